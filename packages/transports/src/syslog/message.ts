import { MONTH_NAMES } from "@tacet/node";
import { truncate } from "../truncate.js";
import { syslogSeverity } from "./priority.js";

export type SdParameters = readonly (readonly [name: string, value: string])[];

export interface SyslogMessage {
  severity: number;
  time: number;
  hostname: string;
  appName: string;
  pid: number;
  /** RFC 5424 only. */
  messageId: string;
  /** RFC 5424 only. */
  elements: readonly (readonly [id: string, parameters: SdParameters])[];
  text: string;
}

export interface SyslogStyle {
  format: "rfc5424" | "rfc3164";
  facility: number;
  framing: "octet-counting" | "newline" | "datagram";
  bom: boolean;
  maxMessageSize: number;
}

const BOM = "\ufeff";

const headerField = (text: string, limit: number): string =>
  text.slice(0, limit).replace(/[^!-~]/g, "_") || "-";

const MAX_NAME_LENGTH = 32;

export const sdName = (text: string): string =>
  text.slice(0, MAX_NAME_LENGTH).replace(/[^!-~]|[="\]]/g, "_") || "_";

/** The start of a name, and a hash of all of it (32-bit FNV-1a). */
function hashedName(name: string): string {
  let hash = 0x811c9dc5;
  for (const byte of Buffer.from(name)) hash = Math.imul(hash ^ byte, 0x01000193);
  const suffix = "~" + (hash >>> 0).toString(16).padStart(8, "0");
  return sdName(name).slice(0, MAX_NAME_LENGTH - suffix.length) + suffix;
}

/** A receiver keeps one value for each name, so names that differ must not go out the same. */
function parameterName(name: string, all: SdParameters): string {
  const plain = sdName(name);
  if (plain === name) return name;
  const losesText = name.length > MAX_NAME_LENGTH || /[^\0-\x7f]/.test(name);
  const clashes = (): boolean => all.some(([other]) => other !== name && sdName(other) === plain);
  return losesText || clashes() ? hashedName(name) : plain;
}

/**
 * Spells control characters as rsyslog does, as in `#033`. A line feed stays, unless the framing
 * uses it to end a message.
 */
function escapeControls(text: string, { framing }: SyslogStyle): string {
  const controls = framing === "newline" ? /[\0-\x08\n-\x1f\x7f]/g : /[\0-\x08\v-\x1f\x7f]/g;
  return text.replace(
    controls,
    (control) => "#" + control.charCodeAt(0).toString(8).padStart(3, "0"),
  );
}

function header5424({ time, hostname, appName, pid, messageId }: SyslogMessage): string {
  const stamp = new Date(time).toISOString();
  const fields = `${headerField(hostname, 255)} ${headerField(appName, 48)} ${pid} ${headerField(messageId, 32)}`;
  // The year must have four digits.
  return `1 ${stamp.length === 24 ? stamp : "-"} ${fields} `;
}

function header3164({ time, hostname, appName, pid }: SyslogMessage): string {
  const date = new Date(time);
  const month = MONTH_NAMES[date.getMonth()]!.slice(0, 3);
  const stamp = `${month} ${String(date.getDate()).padStart(2)} ${date.toTimeString().slice(0, 8)}`;
  // The RFC wants a host's name without its domain, and daemons end the tag at a bracket or a
  // colon.
  const host = /^[\d.]+$|:/.test(hostname) ? hostname : hostname.split(".")[0]!;
  return `${stamp} ${headerField(host, 255)} ${headerField(appName, 32).replace(/[[\]:]/g, "_")}[${pid}]: `;
}

const quote = (value: string): string => value.replace(/["\\\]]/g, "\\$&");

/**
 * RFC 5424's structured data, in at most `room` bytes. No value takes more than about half of what
 * is left, and a parameter that still does not fit is left out.
 */
function structuredData({ elements }: SyslogMessage, style: SyslogStyle, room = Infinity): string {
  let data = "";
  for (const [id, parameters] of elements) {
    let element = "";
    let left = room - id.length - 2;
    for (const [name, value] of parameters) {
      const parameter = ` ${parameterName(name, parameters)}="${quote(truncate(escapeControls(value, style), Math.floor(left / 2)))}"`;
      const size = room === Infinity ? 0 : Buffer.byteLength(parameter);
      if (size > left) continue;
      element += parameter;
      left -= size;
    }
    if (!element) continue;
    data += `[${id}${element}]`;
    room = left;
  }
  return data || "-";
}

/**
 * One message with its framing, no larger than the style allows: rsyslog reads the excess as a
 * message of its own.
 */
export function formatSyslog(message: SyslogMessage, style: SyslogStyle): string {
  const limit = style.maxMessageSize;
  const text = escapeControls(message.text, style);
  let head = `<${style.facility * 8 + syslogSeverity(message.severity)}>`;
  if (style.format === "rfc3164") head += header3164(message);
  else {
    head += header5424(message);
    const mark = style.bom ? BOM : "";
    const separator = text ? " " + mark : "";
    const room = limit - head.length - Buffer.byteLength(separator);
    const dataRoom = Math.max(room - Buffer.byteLength(text), Math.floor(room / 2));
    const data = structuredData(message, style);
    head +=
      (Buffer.byteLength(data) <= dataRoom ? data : structuredData(message, style, dataRoom)) +
      separator;
  }
  const record = head + truncate(text, limit - Buffer.byteLength(head));
  if (style.framing === "octet-counting") return `${Buffer.byteLength(record)} ${record}`;
  return style.framing === "newline" ? record + "\n" : record;
}
