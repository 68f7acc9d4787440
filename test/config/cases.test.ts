// Each NAME.out is what log4j 1.2.17, log4cxx 1.0 or Easylogging++ 9.97 prints for that file, given events.json.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { project } from "../support/project.js";
import { node } from "../support/run.js";

const REPLAY = `
import { readFileSync, writeSync } from "node:fs";
import { Debug, Fatal, Info, setVerbosity, Trace, Verbose, Warning } from "tacet";
import { configureFromFile, getLogger, MDC, NDC, shutdown } from "tacet/node";

const LEVELS = { TRACE: Trace, DEBUG: Debug, INFO: Info, WARN: Warning, WARNING: Warning, ERROR: Error, FATAL: Fatal };
const [events, ...files] = process.argv.slice(2);
setVerbosity(2);
for (const file of files) {
  configureFromFile(file);
  for (const { logger, level, vlevel, message, ndc = [], mdc = {} } of JSON.parse(readFileSync(events, "utf8"))) {
    const log = () => getLogger(logger).emit(LEVELS[level] ?? Verbose(vlevel)).put(message).endl();
    MDC.run(mdc, ndc.reduceRight((inner, label) => () => NDC.run(label, inner), log));
  }
  await shutdown();
  writeSync(1, "\\f");
}`;

describe.each(["log4j", "easylogging"])("%s", (library) => {
  const folder = join(import.meta.dirname, "cases", library);
  const files = readdirSync(folder).filter((file) => /\.(properties|xml|conf)$/.test(file));
  let outputs;

  beforeAll(async () => {
    const paths = ["events.json", ...files].map((file) => join(folder, file));
    const { code, out, err } = await node(["replay.mjs", ...paths], {
      cwd: project({ "replay.mjs": REPLAY }),
    });
    expect(code, err).toBe(0);
    outputs = out.split("\f");
  });

  test.each(files)("%s prints what the library prints", (file) => {
    expect(outputs[files.indexOf(file)]).toBe(
      readFileSync(join(folder, file.replace(/\.\w+$/, ".out")), "utf8"),
    );
  });
});
