import pino from "pino";
import { file } from "./measure.mjs";

/** pino at its fastest. `flushSync` would add an fsync, which tacet is not asked for. */
export function openPino({ redact } = {}) {
  const destination = pino.destination({ dest: file, sync: true, minLength: 4096 });
  return { log: pino({ name: "http", redact }, destination), finish: () => destination.flush() };
}
