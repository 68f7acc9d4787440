import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { compiled } from "../node/compile.js";
import { build } from "../support/build.js";
import { ENGINES } from "../support/engines.js";
import { ROOT } from "../support/paths.js";
import { write } from "../support/project.js";
import { node } from "../support/run.js";
import { rsyslog } from "./rigs/rsyslog.js";

test("the gateway example takes a device's frames to rsyslog with their levels and locations", async (context) => {
  const daemon = await rsyslog(context, "tcp");
  const example = (name) => readFileSync(join(ROOT, "examples/gateway", name), "utf8");
  const target = ENGINES.espruino ? "espruino" : "node";
  const firmware = await build(
    { "firmware.ts": example("firmware.ts") },
    { entry: "firmware.ts", target, intern: "table.json" },
  );
  const cwd = write(compiled("gateway.ts", example("gateway.ts")), {
    "table.json": firmware.table,
  });
  const input = await firmware.run();
  expect(input).not.toContain("too warm");

  const args = [
    "main.mjs",
    "table.json",
    "--port",
    String(daemon.options.port),
    "--device",
    "boiler",
  ];
  expect(await node(args, { cwd, input })).toMatchObject({ code: 0, err: "" });
  const records = await daemon.records(6);
  const summary = ({
    severity,
    text,
    data: {
      "tacet@32473": { logger, file, line, func },
    },
  }) => [severity, logger, file, line, func, text];
  expect(records.map(summary)).toEqual([
    ["info", "firmware", "firmware.ts", "11", undefined, "boiler started"],
    ["debug", "firmware", "firmware.ts", "7", "sample", "sampled 21.5 °C"],
    ["debug", "firmware", "firmware.ts", "7", "sample", "sampled 34 °C"],
    ["warning", "firmware", "firmware.ts", "8", "sample", "too warm"],
    ["err", "firmware", "firmware.ts", "13", undefined, "sensor 2 does not answer"],
    ["info", "console", undefined, undefined, undefined, "watchdog reset"],
  ]);
  expect(records[3]).toMatchObject({
    app: "boiler",
    facility: "local0",
    data: { "fields@32473": { celsius: "34" } },
  });
});
