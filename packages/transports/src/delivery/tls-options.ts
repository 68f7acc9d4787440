import type { ConnectionOptions } from "node:tls";
import { checkOptions, type OptionTable } from "@tacet/node";

/**
 * Whom to trust, and who we are. Certificates and keys are PEM. Files are read for each connection,
 * so renewals are picked up.
 */
export interface TlsOptions {
  /** The authorities to trust, in place of Node's own. */
  ca?: string | Uint8Array | readonly (string | Uint8Array)[];
  caFile?: string;
  /** The client's certificate, for a server that asks for one. */
  cert?: string | Uint8Array;
  certFile?: string;
  key?: string | Uint8Array;
  keyFile?: string;
  passphrase?: string;
  /** The name that the server's certificate must have. The default is the host. */
  servername?: string;
  /** False accepts any certificate. */
  rejectUnauthorized?: boolean;
}

export const tlsOptions = (): OptionTable<TlsOptions> => ({
  ca: "code",
  caFile: ["string", "CaFile"],
  cert: "code",
  certFile: ["string", "CertFile"],
  key: "code",
  keyFile: ["string", "KeyFile"],
  passphrase: ["text", "Passphrase"],
  servername: ["string", "ServerName"],
  rejectUnauthorized: ["boolean", "RejectUnauthorized"],
});

export function checkTls(place: string, options: TlsOptions | undefined): TlsOptions | undefined {
  if (options !== undefined) checkOptions(place, options, tlsOptions());
  return options;
}

export function connectionOptions({
  caFile,
  certFile,
  keyFile,
  ...rest
}: TlsOptions = {}): ConnectionOptions {
  const options = Object.fromEntries(
    Object.entries(rest).filter(([, value]) => value !== undefined),
  );
  for (const [name, path] of Object.entries({ ca: caFile, cert: certFile, key: keyFile })) {
    if (path) options[name] = process.getBuiltinModule("node:fs").readFileSync(path);
  }
  return options as ConnectionOptions;
}
