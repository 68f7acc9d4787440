import { spawn } from "node:child_process";
import { onTestFinished, vi } from "vitest";
import { TACET } from "../../support/paths.js";
import { project } from "../../support/project.js";

export const until = (condition) => vi.waitUntil(condition, { timeout: 60_000, interval: 10 });

export const range = (count, from = 0) => Array.from({ length: count }, (_, i) => from + i);

/** Where `numbers` first leaves the sequence 0 to `count - 1`. A diff of two long arrays would take minutes. */
export function firstFault(numbers, count) {
  const at = range(Math.max(count, numbers.length)).find((i) => i >= count || numbers[i] !== i);
  return at === undefined
    ? undefined
    : { at, found: numbers.slice(at, at + 3), length: numbers.length };
}

/** Starts a command whose output can be watched. It is killed when the test ends. */
export function launch(command, args, cwd = undefined) {
  const child = spawn(command, args, { cwd });
  const running = {
    child,
    out: "",
    err: "",
    ended: new Promise((done) => child.on("close", (code, signal) => done(code ?? signal))),
    /** Lets the program past its next `await cue()`. */
    cue: () => child.stdin.write("\n"),
    /** Waits for a match on standard output or error. */
    async says(pattern) {
      let over = false;
      void running.ended.then(() => (over = true));
      const match = await until(
        () => pattern.exec(running.out) ?? pattern.exec(running.err) ?? over,
      );
      if (match === true) throw new Error(`it ended without saying ${pattern}:\n${running.err}`);
      return match;
    },
    stop: () => (child.kill(), running.ended),
  };
  child.stdin.on("error", () => {});
  child.stdout.setEncoding("utf8").on("data", (text) => (running.out += text));
  child.stderr.setEncoding("utf8").on("data", (text) => (running.err += text));
  onTestFinished(() => void child.kill("SIGKILL"));
  return running;
}

const PRELUDE = `
import * as tacet from "tacet/node";
const { configure, dispatch, flush, getLogger, MDC, NDC, shutdown } = tacet;
const use = (...appenders) => (configure({ root: { appenders } }), appenders[0]);
const log = getLogger("app");
const cue = () => new Promise((done) => process.stdin.ref().once("data", () => done(process.stdin.unref())));
const sleep = (ms) => new Promise((done) => setTimeout(done, ms));
`;

/** Runs a program against the installed package. `packages` are the ones that it may import besides. */
export function program(source, packages = [], files = {}) {
  return launch(
    process.execPath,
    ["--expose-gc", "main.js"],
    project({ ...files, "main.js": PRELUDE + source }, packages),
  );
}

/** Runs `tacet listen` until it is listening. */
export async function listener(args = [], files = {}) {
  const running = launch(
    TACET,
    ["listen", ...(args.includes("--port") ? [] : ["--port", "0"]), ...args],
    project(files),
  );
  return Object.assign(running, {
    port: Number((await running.says(/listening on \S+:(\d+)/))[1]),
  });
}

/** A log4j file that prints each event in a pattern. */
export const printing = (pattern, more = "") => `
log4j.rootLogger=ALL, out
log4j.appender.out=ConsoleAppender
log4j.appender.out.layout=PatternLayout
log4j.appender.out.layout.ConversionPattern=${pattern}
${more}`;
