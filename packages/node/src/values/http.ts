// Node's requests and responses hold each header several times: in `rawHeaders`, in `_header` and
// behind their socket, where no redact path could name it. So only a summary is ever logged. It has
// the keys that pino gives them.
import { type Bag, isInstance } from "./kinds.js";

/** A request that a server got, bare or in a framework's wrapper. */
export function isRequest(value: Bag): boolean {
  return Boolean(value.method && value.headers && value.socket);
}

export function isResponse(value: Bag): boolean {
  return typeof value.setHeader === "function";
}

export function requestSummary(request: Bag): Bag {
  const { id, method, originalUrl, path, url, query, params, headers } = request;
  const socket = request.socket as Bag | null | undefined;
  return {
    id,
    method,
    // Express rewrites `url` as it routes.
    url: originalUrl || (typeof path === "string" ? path : url),
    query,
    params,
    headers,
    remoteAddress: socket?.remoteAddress,
    remotePort: socket?.remotePort,
  };
}

export function responseSummary(response: Bag): Bag {
  const headers = typeof response.getHeaders === "function" ? response.getHeaders() : undefined;
  // A request that this process sends has the methods of a response.
  if (typeof response.path === "string") {
    return { method: response.method, host: response.host, url: response.path, headers };
  }
  return { statusCode: response.headersSent ? response.statusCode : null, headers };
}

/** The summary of an instance, if it is one of Node's HTTP messages. */
export function httpSummary(value: Bag): Bag | undefined {
  if (isResponse(value) && typeof value.getHeaders === "function") return responseSummary(value);
  if (!Array.isArray(value.rawHeaders)) return undefined;
  if (value.method) return requestSummary(value);
  return { statusCode: value.statusCode, headers: value.headers };
}

/** The key that one of Node's HTTP messages is logged under when it has none. */
export function httpKey(value: Bag): "req" | "res" | undefined {
  if (!isInstance(value) || httpSummary(value) === undefined) return undefined;
  return value.method ? "req" : "res";
}

/** An object whose members are to be fields. An HTTP message is not taken apart. */
export function asFields(value: object): object {
  const key = httpKey(value as Bag);
  return key === undefined ? value : { [key]: value };
}
