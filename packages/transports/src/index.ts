export * from "./public.js";
export { LOOPBACK, parseAddress, showAddress } from "./address.js";
export { backOff, reason } from "./delivery/back-off.js";
export { DEFAULT_PORT } from "./socket/encoding.js";
export { fromEventLine } from "./socket/event-line.js";
