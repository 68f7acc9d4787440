// Uploads a bundle with the `espruino` tool to the interpreter's console, over a pseudo-terminal, and prints what the board answers.
// Arguments: the bundle, the tool's options as JSON, and the text with which the program ends.
import { spawn } from "node:child_process";
import { readFileSync, writeSync } from "node:fs";
import tool from "espruino";

const [file, config, lastWords] = process.argv.slice(2);
const board = spawn("socat", ["-", `exec:${process.env.ESPRUINO},pty,raw,echo=0`], {
  stdio: ["pipe", "pipe", "ignore"],
  detached: true,
});
// The interpreter outlives socat, and ignores gentler signals.
process.on("exit", () => process.kill(-board.pid, "SIGKILL"));
for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => process.exit(1));
setTimeout(() => process.exit(1), 60_000);

let heard = "";
board.stdout.on("data", (bytes) => {
  writeSync(1, bytes);
  heard += bytes;
  if (new RegExp(`(${lastWords}|Uncaught)[^]*\n`).test(heard)) process.exit();
});

// The tool's own drivers open only the ports that the system lists, and a pseudo-terminal is not among them.
const driver = {
  name: "pseudo-terminal",
  getPorts: (callback) => callback([{ path: "board" }], true),
  open(_path, opened, received) {
    board.stdout.on("data", (bytes) => received(new Uint8Array(bytes).buffer));
    opened({});
  },
  write: (data, done) => board.stdin.write(Buffer.from(data, "latin1"), done),
  close() {},
};

console.log = () => {};
tool.init(() => {
  const { Config, Core, callProcessor } = globalThis.Espruino;
  Core.Serial.devices.splice(0, Infinity, driver);
  // Told what the board is, the tool has no need to look it up on the web.
  Object.assign(
    Config,
    { ENV_ON_CONNECT: false, MODULE_URL: "", BOARD_JSON_URL: "", SET_TIME_ON_WRITE: false },
    JSON.parse(config),
  );
  Object.assign(Core.Env.getData(), { MODULES: "Storage" });
  Core.Env.setFirmwareVersion("2v29");
  Core.Serial.startListening(() => {});
  Core.Serial.open("board", () => {
    Core.Serial.setSlowWrite(false);
    callProcessor("transformForEspruino", readFileSync(file, "utf8"), (code) =>
      Core.CodeWriter.writeToEspruino(code),
    );
  });
});
