// Plays a board in a context of Node's, for machines that have no Espruino interpreter.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createContext, runInContext } from "node:vm";
import { STORAGE_BYTES, storageOver } from "./storage.js";

/** Of what ES5 and the later standards have, what firmware built with SAVE_ON_FLASH leaves out. */
export const LACKING_ON_SMALL_BOARDS = [
  ..."includes find findIndex reduce shift unshift sort concat fill reverse"
    .split(" ")
    .map((name) => `Array.prototype.${name}`),
  ..."concat startsWith endsWith includes repeat padStart padEnd"
    .split(" ")
    .map((name) => `String.prototype.${name}`),
  ..."Object.values Object.entries Object.fromEntries global.RegExp global.Promise".split(" "),
];

/**
 * A string of Espruino's holds either bytes or text. Here a character up to U+00FF is a byte, so
 * text in that range is kept among the private characters.
 */
const PRIVATE = 0xf700;
const shifted = (char, by) => String.fromCharCode(char.charCodeAt(0) + by);
const asText = (source) => source.replace(/[\x80-\xff]/g, (char) => shifted(char, PRIVATE));
const utf8Of = (text) => Buffer.from(text).toString("latin1");
const fromUTF8 = (text) =>
  text.replace(/[^\0-\xff]+/g, (run) =>
    utf8Of(run.replace(/[\uf780-\uf7ff]/g, (char) => shifted(char, -PRIVATE))),
  );
const toBytes = (text) => Buffer.from(fromUTF8(text), "latin1");

/** How each kind of board reads source, and what its `E`, `process.memory()` and Storage have. */
const KINDS = {
  unicode: { load: asText, E: { fromUTF8 }, tx: true, lacks: [] },
  "no-unicode": { load: utf8Of, E: { fromUTF8: () => undefined }, tx: true, lacks: [] },
  small: { load: utf8Of, E: {}, tx: false, lacks: ["compact", "getFree", "getStats"] },
};

/** Timers on a clock that jumps to the next one, and that moves a little whenever it is read. */
function eventLoop() {
  let [now, timers] = [1e12, []];
  return {
    now: () => (now += 0.05),
    setTimeout: (work, ms) => void timers.push({ work, at: now + ms }),
    clearTimeout: () => void (timers = []),
    run() {
      for (let turns = 0; timers.length; turns++) {
        if (turns > 100_000) throw new Error("the board never goes idle");
        const timer = timers.sort((a, b) => a.at - b.at).shift();
        now = Math.max(now, timer.at);
        timer.work();
      }
    },
  };
}

/** Runs a script until no timer is left, and gives what it printed. Its flash is a file in `dir`. */
export function runOnStandIn(kind, source, dir) {
  const { load, E, tx, lacks } = KINDS[kind];
  const image = join(dir, "espruino.flash");
  const flash = existsSync(image) ? readFileSync(image) : Buffer.alloc(STORAGE_BYTES, 0xff);
  const modules = { Storage: storageOver(flash, { toBytes, lacks }) };
  const { now, run, ...timers } = eventLoop();
  let printed = "";
  const context = createContext({
    ...timers,
    E: { ...E },
    console: { log: (...values) => (printed += `${values.map(String).join(" ")}\n`) },
    process: {
      env: { BOARD: "STANDIN" },
      memory: () => (tx ? { tx: { used: 0, total: 256 } } : {}),
    },
    require: (name) => modules[name],
  });
  runInContext("var global = this; Date", context).now = now;
  if (kind === "small")
    runInContext(LACKING_ON_SMALL_BOARDS.map((path) => `delete ${path};`).join(""), context);
  runInContext(load(source), context, { timeout: 60_000 });
  run();
  writeFileSync(image, flash);
  return toBytes(printed).toString();
}
