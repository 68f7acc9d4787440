import { once } from "node:events";
import pino from "pino";
import { file, lines, measure, mode, PATHS } from "./measure.mjs";

// By default a destination is asynchronous: it gathers a burst in memory, and writes it once the event loop turns.
const DESTINATIONS = {
  buffered: { dest: file, sync: true, minLength: 4096 },
  sync: { dest: file, sync: true },
};
const destination = pino.destination(DESTINATIONS[mode] ?? file);
await once(destination, "ready");
const log = pino({ name: "http" }, destination);

function on() {
  for (let i = 0; i < lines; i++)
    log.info({ id: i, path: PATHS[i & 3], ms: (i % 4000) / 8 }, "request done");
}

function off() {
  for (let i = 0; i < lines; i++) log.debug({ id: i, status: 200, size: i & 1023 }, "request done");
}

await measure(async () => {
  (mode === "off" ? off : on)();
  // `end` and `flushSync` would add an fsync, which no other contender is asked for.
  if (mode === "default") await once(destination, "drain");
  else destination.flush();
});
