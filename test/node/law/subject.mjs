// The program under test. It gives every line to every kind of appender, and does as it is told on
// standard input, one step to a line. Standard output stands for a place that never fails.
import { once } from "node:events";
import * as fs from "node:fs";
import { createInterface } from "node:readline";
import { Writable } from "node:stream";
import { setImmediate, setTimeout } from "node:timers/promises";
import { isMainThread, parentPort, Worker, workerData } from "node:worker_threads";
import * as tacet from "tacet/node";

const log = tacet.getLogger("app");
const layout = { type: "PatternLayout", pattern: "%m%n" };
const printed = (name) => ({
  type: "ConsoleAppender",
  layout: { ...layout, pattern: `${name} %m%n` },
});
const fallingBackTo = (name) => ({ type: "FallbackErrorHandler", appenders: [name] });

/** `edition` changes an option that makes no difference, so that a reload makes the appender anew. */
function files(edition) {
  const file = (name, more) => ({
    type: "FileAppender",
    path: `${name}.log`,
    layout,
    maxBacklog: 4000 + edition,
    ...more,
  });
  return {
    plain: file("plain"),
    buffered: file("buffered", { buffered: true, bufferSize: 3000 }),
    rolling: file("rolling", {
      type: "RollingFileAppender",
      fileNamePattern: "rolling.log.%d.%i.gz",
      maxFileSize: 10_000,
      buffered: true,
    }),
    spared: file("spared", { buffered: true, errorHandler: fallingBackTo("sparedOut") }),
  };
}

function others(edition) {
  const { ports, ca } = JSON.parse(fs.readFileSync("places.json", "utf8"));
  const queue = { layout, maxQueueSize: 8000 + edition, reconnectionDelay: 20 };
  const socket = { type: "SocketAppender", ...queue };
  return {
    async: {
      type: "AsyncAppender",
      bufferSize: 100 + edition,
      blocking: false,
      appenders: ["asyncOut"],
    },
    callback: { type: "Callback" },
    stream: { type: "Stream", layout, edition },
    socket: { ...socket, port: ports.socket },
    sparedSocket: { ...socket, port: ports.sparedSocket, errorHandler: fallingBackTo("socketOut") },
    syslog: {
      type: "SyslogAppender",
      ...queue,
      port: ports.syslog,
      framing: "newline",
      tls: { ca },
    },
    hub: { type: "SocketHubAppender", port: 0, layout },
    mail: {
      type: "SMTPAppender",
      port: ports.mail,
      to: "ops@example.org",
      layout,
      trigger: "info",
      minInterval: 0,
      bufferSize: 100,
    },
  };
}

function configure(level, edition) {
  const used = { ...files(edition), ...(isMainThread && others(edition)) };
  const fed = {
    sparedOut: printed("spared"),
    asyncOut: printed("async"),
    socketOut: printed("sparedSocket"),
  };
  const settings = {
    root: { level, appenders: Object.keys(used) },
    appenders: { ...used, ...fed },
  };
  tacet.configureFromString(JSON.stringify(settings), { strict: true });
}

function count({ from, to }) {
  for (let i = from; i < to; i++) log.info(`<${i}${"x".repeat(i % 50)}>`);
}

function registerOwn() {
  tacet.registerAppender("Callback", ({ name }) => {
    const callback = ({ message }) => fs.appendFileSync("callback.log", `${message}\n`);
    return new tacet.CallbackAppender({ name, callback });
  });
  const write = (bytes, _encoding, done) => {
    let failure;
    try {
      fs.appendFileSync("stream.log", bytes);
    } catch (error) {
      failure = error;
    }
    done(failure);
  };
  tacet.registerAppender(
    "Stream",
    ({ name, layout }) =>
      new tacet.StreamAppender({ name, layout, stream: new Writable({ write }) }),
  );
}

let edition = 0;

const STEPS = {
  async start() {
    registerOwn();
    configure("info", edition);
    return (await tacet.getLogger().getAppender("hub").address()).port;
  },
  async awaitClient() {
    while (tacet.getLogger().getAppender("hub").connections === 0) await setTimeout(1);
  },
  log: count,
  pause: () => setTimeout(30),
  roll: () => tacet.getLogger().getAppender("rolling").rollOver(),
  reload: ({ changed }) => configure("debug", changed ? ++edition : edition),
  async worker(step) {
    const worker = new Worker(new URL(import.meta.url), { workerData: step });
    const ended = once(worker, "exit");
    if (step.how === "terminate") await once(worker, "message").then(() => worker.terminate());
    await ended;
  },
  async handledSignal(step) {
    const handled = once(process, "SIGHUP");
    count(step);
    process.kill(process.pid, "SIGHUP");
    await handled;
  },
};

const ENDINGS = {
  natural: () => {},
  shutdown: () => tacet.shutdown(),
  exit: () => process.exit(3),
  error: () => process.nextTick(() => null.x),
  rethrow() {
    process.on("uncaughtException", (error) => {
      throw error;
    });
    ENDINGS.error();
  },
  signal() {
    process.kill(process.pid, "SIGTERM");
    return setTimeout(60_000);
  },
  signalThenExit() {
    process.kill(process.pid, "SIGTERM");
    process.exit(0);
  },
};

if (isMainThread) {
  for await (const line of createInterface({ input: process.stdin })) {
    const step = JSON.parse(line);
    if (step.name === "end") {
      process.stdin.destroy();
      count(step);
      await ENDINGS[step.how]();
      break;
    }
    const answer = await STEPS[step.name](step);
    await setImmediate();
    fs.writeSync(1, `done ${answer ?? ""}\n`);
  }
} else {
  configure("info", 0);
  count(workerData);
  parentPort.postMessage("logged");
  if (workerData.how === "exit") process.exit();
  // It is ended in the middle of this task.
  if (workerData.how === "terminate") Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);
}
