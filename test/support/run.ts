import { spawn } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { TACET } from "./paths.js";

/** At the end of its input, Espruino for Linux reads junk for ever, and may report FIFO_FULL. */
const needsOpenInput = (command) =>
  ["ESPRUINO", "ESPRUINO_NO_UNICODE", "ESPRUINO_SAVE_ON_FLASH"].some(
    (variable) => process.env[variable] === command,
  );

/** Runs a command to its end. `code` is the exit code, or the name of the signal that ended it. */
export function run(
  command,
  args,
  { cwd = undefined, input = "", env = {}, timeout = 100_000 } = {},
) {
  return new Promise((done, fail) => {
    const child = spawn(command, args, {
      cwd,
      timeout,
      killSignal: "SIGKILL",
      env: { ...process.env, ...env },
    });
    const [out, err] = [[], []];
    child.stdout.on("data", (chunk) => out.push(chunk));
    child.stderr.on("data", (chunk) => err.push(chunk));
    child.stdin.on("error", () => {});
    if (input || !needsOpenInput(command)) child.stdin.end(input);
    child.on("error", fail);
    child.on("close", (code, signal) => {
      const raw = Buffer.concat(out);
      done({ code: code ?? signal, raw, out: raw.toString(), err: Buffer.concat(err).toString() });
    });
  });
}

export const node = (args, options = {}) => run(process.execPath, args, options);

/** The installed command. */
export const tacet = (args, options = {}) => run(TACET, args, options);

/** The path of a program, if the machine has it. */
export const which = (name) =>
  [...process.env.PATH.split(delimiter), "/usr/sbin"]
    .map((dir) => join(dir, name))
    .find((path) => existsSync(path));

/** The path of a program, or skips the test and says why. */
export function need(context, name, path = which(name)) {
  if (!path) context.skip(`${name} is not installed`);
  return path;
}
