import { spawn } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { vi } from "vitest";
import { need } from "../support/run.js";

export const until = (condition) => vi.waitUntil(condition, { timeout: 60_000, interval: 10 });

/** Starts a process that ends with the test. `out` and `err` grow as it prints, and `closed` gives its exit code. */
export function start(context, command, args, options = {}) {
  const child = spawn(command, args, options);
  const started = {
    child,
    out: "",
    err: "",
    closed: new Promise((done) => child.on("close", (code, signal) => done(code ?? signal))),
  };
  child.stdout.setEncoding("utf8").on("data", (text) => (started.out += text));
  child.stderr.setEncoding("utf8").on("data", (text) => (started.err += text));
  child.stdin.on("error", () => {});
  context.onTestFinished(() => child.kill("SIGKILL"));
  return started;
}

/** Two pseudo-terminals joined like the ends of a serial cable. */
export async function cable(context, dir) {
  const [device, host] = [join(dir, "device"), join(dir, "host")];
  const socat = start(
    context,
    need(context, "socat"),
    [device, host].map((path) => `pty,raw,echo=0,link=${path}`),
  );
  await until(() => existsSync(device) && existsSync(host));
  const unplug = () => {
    socat.child.kill();
    return socat.closed;
  };
  return { device, host, unplug };
}
