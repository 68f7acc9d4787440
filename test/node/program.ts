import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { onTestFinished } from "vitest";
import { project } from "../support/project.js";

const PRELUDE = `
import * as fs from "node:fs";
import * as tacet from "tacet/node";
const { configure, ConsoleAppender, FileAppender, getLogger, JsonLayout, PatternLayout } = tacet;
const layout = new PatternLayout("%m%n");
const log = getLogger("app");
const use = (...appenders) => configure({ root: { appenders } });
const count = (from, to, padding = "") => { for (let i = from; i < to; i++) log.info(i + padding); };
`;

/** A project whose main.mjs is `body`, after the names that most of these programs need. */
export const program = (body, files = {}, packages = []) =>
  project({ "main.mjs": PRELUDE + body, ...files }, packages);

export const lines = (text) => text.split("\n").slice(0, -1);
export const linesOf = (dir, name) => lines(readFileSync(join(dir, name), "utf8"));
export const numbers = (from, to) => Array.from({ length: to - from }, (_, i) => String(from + i));

/** Starts main.mjs, and leaves its standard output unread until `finish`. `said` waits for a text on standard error. */
export function start(cwd, args = []) {
  const child = spawn(process.execPath, ["main.mjs", ...args], { cwd });
  onTestFinished(() => void child.kill("SIGKILL"));
  const closed = once(child, "close");
  let err = "";
  child.stderr.on("data", (chunk) => (err += chunk));
  return {
    child,
    async said(text) {
      while (!err.includes(text)) {
        const ended = await Promise.race([once(child.stderr, "data").then(() => false), closed]);
        if (ended && !err.includes(text))
          throw new Error(`it ended without saying "${text}":\n${err}`);
      }
      return err;
    },
    async finish(pause = 0) {
      const chunks = [];
      if (!child.stdout.destroyed) {
        for await (const chunk of child.stdout) {
          chunks.push(chunk);
          if (pause) await new Promise((resolve) => setTimeout(resolve, pause));
        }
      }
      const [code, signal] = await closed;
      return { code: code ?? signal, out: Buffer.concat(chunks).toString(), err };
    },
  };
}
