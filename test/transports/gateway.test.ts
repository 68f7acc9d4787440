import { cpSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ENGINES, execute } from "../support/engines.js";
import { ROOT } from "../support/paths.js";
import { project } from "../support/project.js";
import { node, tacet } from "../support/run.js";
import { rsyslog } from "./rigs/rsyslog.js";

test("the gateway example takes a device's frames to rsyslog with their levels and locations", async (context) => {
  const daemon = await rsyslog(context, "tcp");
  const cwd = project();
  cpSync(join(ROOT, "examples/gateway"), cwd, { recursive: true });
  const target = ENGINES.espruino ? "espruino" : "node";
  for (const command of [`firmware.ts -o out/firmware.js --target ${target} --intern out/table.json`, "gateway.ts -o out/gateway.mjs"]) {
    const { code, err } = await tacet(["build", ...command.split(" ")], { cwd });
    expect(code, err).toBe(0);
  }
  const input = await execute(target, cwd, "out/firmware.js");
  expect(input).not.toContain("too warm");

  const args = ["out/gateway.mjs", "out/table.json", "--port", String(daemon.options.port), "--device", "boiler"];
  expect(await node(args, { cwd, input })).toMatchObject({ code: 0, err: "" });
  const records = await daemon.records(6);
  const summary = ({ severity, text, data: { "tacet@32473": { logger, file, line, func } } }) => [severity, logger, file, line, func, text];
  expect(records.map(summary)).toEqual([
    ["info", "firmware", "firmware.ts", "11", undefined, "boiler started"],
    ["debug", "firmware", "firmware.ts", "7", "sample", "sampled 21.5 °C"],
    ["debug", "firmware", "firmware.ts", "7", "sample", "sampled 34 °C"],
    ["warning", "firmware", "firmware.ts", "8", "sample", "too warm"],
    ["err", "firmware", "firmware.ts", "13", undefined, "sensor 2 does not answer"],
    ["info", "console", undefined, undefined, undefined, "watchdog reset"],
  ]);
  expect(records[3]).toMatchObject({ app: "boiler", facility: "local0", data: { "fields@32473": { celsius: "34" } } });
});
