// Builds the program with logging on and off, runs both, and holds the off build against the program that never logged.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

const cwd = fileURLToPath(new URL(".", import.meta.url));
const tacet = fileURLToPath(new URL("dist/cli.js", import.meta.resolve("tacet/package.json")));
const node = (...args) => execFileSync(process.execPath, args, { cwd, encoding: "utf8" });

function buildAndRun(entry, output, ...flags) {
  console.log(`\n$ tacet build ${[entry, "-o", output, ...flags].join(" ")} && node ${output}`);
  node(tacet, "build", entry, "-o", output, ...flags);
  const bundle = readFileSync(new URL(output, import.meta.url));
  console.log(`${node(output)}(${bundle.length} bytes)`);
  return bundle;
}

buildAndRun("main.ts", "out/on.mjs");
const off = buildAndRun("main.ts", "out/off.mjs", "--level", "off");
const neverLogged = buildAndRun("never-logged.ts", "out/never-logged.mjs");

if (!off.equals(neverLogged))
  throw new Error("the off build differs from the program that never logged");
console.log("\nThe off build is, byte for byte, the program that never logged.");
