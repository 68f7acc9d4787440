import type { Socket } from "node:net";
import { connectionOptions, type TlsOptions } from "../delivery/tls-options.js";
import { loadPeer } from "../peer.js";

/** A mail, in the form that nodemailer's `sendMail` takes. */
export interface Mail {
  from: string;
  to?: string[];
  cc?: string[];
  bcc?: string[];
  replyTo?: string[];
  subject: string;
  text?: string;
  html?: string;
  headers: Record<string, string>;
  /** Set when the mail is sent again to those recipients only whom the server had put off. */
  envelope?: { from: string; to: string[] };
}

/** What tacet needs of a nodemailer transport. */
export interface MailTransport {
  sendMail(mail: Mail): Promise<unknown>;
}

export interface ServerSettings {
  host: string;
  port: number;
  secure: boolean;
  requireTLS: boolean;
  ignoreTLS: boolean;
  auth: { user: string; pass: string } | undefined;
  tls: TlsOptions | undefined;
  connectTimeout: number;
}

/** How long a server that has accepted the connection may stay silent. */
const SILENCE_LIMIT = 60_000;

/**
 * Sends by nodemailer, over sockets made here so that they do not keep the process alive and can be
 * cut. nodemailer gets one only once the server has begun its greeting, because it waits for that
 * on a referenced timer.
 */
export function smtpTransport(settings: ServerSettings): MailTransport & { abort(): void } {
  const nodemailer = loadPeer<{ createTransport(options: object): MailTransport }>(
    "nodemailer",
    "SMTPAppender",
    "pass it a transport",
  );
  const { host, port, secure, connectTimeout } = settings;
  let socket: Socket | undefined;

  const greeted = (tls: object): Promise<Socket> =>
    new Promise((resolve, reject) => {
      const net = process.getBuiltinModule("node:net");
      const servername = net.isIP(host) ? undefined : host;
      const made = (socket = secure
        ? process.getBuiltinModule("node:tls").connect({ host, port, servername, ...tls })
        : net.connect({ host, port }));
      const expire = (): void => void made.destroy(new Error("no answer in time"));
      made.unref().setTimeout(connectTimeout).on("timeout", expire).on("error", reject);
      made.once("connect", () => made.unref().setTimeout(SILENCE_LIMIT));
      made.once("close", () => reject(new Error("it hung up before its greeting")));
      made.once("data", (greeting) => {
        made.off("timeout", expire).pause().unshift(greeting);
        resolve(made);
      });
    });

  return {
    async sendMail(mail) {
      const tls = connectionOptions(settings.tls);
      const connection = await greeted(tls);
      const getSocket = (_options: unknown, give: (error: null, socket: object) => void): void =>
        give(null, { connection, secured: secure });
      try {
        return await nodemailer
          .createTransport({ ...settings, tls, getSocket, socketTimeout: SILENCE_LIMIT })
          .sendMail(mail);
      } finally {
        connection.destroy();
      }
    },
    abort: () => socket?.destroy(),
  };
}
