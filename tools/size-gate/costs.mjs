// Each kind of value and stack, against the same lines written by hand. The programs are in
// test/cases/costs.
import {
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { byHand } from "./twins.mjs";

const CASES = fileURLToPath(new URL("../../test/cases", import.meta.url));
const TARGETS = ["node", "es5", "espruino"];

/** How much larger than its hand-written twin a whole firmware may be. */
const FIRMWARE_SHARE = 0.15;

/**
 * For each program and target: its bytes, those by hand, and how many more are allowed. `only`
 * picks by name and target.
 */
export async function measureCosts(cli, only) {
  const { Builder } = await import(pathToFileURL(join(dirname(realpathSync(cli)), "builder.js")));
  const root = mkdtempSync(join(tmpdir(), "tacet-costs-"));
  const bytesOf = async (source, target) => {
    writeFileSync(join(root, "main.ts"), source);
    const { bytes } = await new Builder("main.ts", { root, target, level: "all" }).build();
    return bytes.length;
  };
  const rows = [];
  const compare = async (name, source, target, allowanceOf) => {
    if (!only.test(`${name}.${target}`)) return;
    const bytes = await bytesOf(source, target);
    const hand = await bytesOf(byHand(source), target);
    rows.push({ name, target, bytes, hand, allowance: allowanceOf(hand) });
  };
  try {
    for (const file of readdirSync(join(CASES, "costs"))) {
      const source = readFileSync(join(CASES, "costs", file), "utf8");
      const allowance = Number(/^\/\/ allowance: (\d+)$/m.exec(source)?.[1] ?? 0);
      const targets = /^\/\/ targets: (.*)$/m.exec(source)?.[1].split(" ") ?? TARGETS;
      for (const target of targets)
        await compare(file.slice(0, -3), source, target, () => allowance);
    }
    const firmware = readFileSync(join(CASES, "sensor-node.ts"), "utf8");
    await compare("sensor-node", firmware, "espruino", (hand) => Math.floor(FIRMWARE_SHARE * hand));
    return rows;
  } finally {
    rmSync(root, { recursive: true });
  }
}
