// `tacet/jest`: a Jest transform, which stands in for ts-jest or babel-jest. It reports no type
// errors.
import { formatProblem, hashOf, type Options } from "@tacet/compiler/light";
import { briefly } from "./brief-errors.js";
import { Driver } from "./driver.js";
import { checkPluginOptions, refuseInterning } from "./options.js";
import type { FileResult } from "./request.js";

/**
 * The part of Jest's `TransformOptions` that is used. It is written out so that these types need no
 * Jest.
 */
export interface JestContext {
  readonly config: { readonly rootDir: string };
  readonly configString: string;
  readonly instrument: boolean;
  readonly supportsStaticESM?: boolean;
  /** Jest makes a new one for each test file, which shows when to look at the disk again. */
  readonly cacheFS?: object;
}

export interface JestTransformer {
  getCacheKey(text: string, file: string, context: JestContext): string;
  process(text: string, file: string, context: JestContext): { code: string; map?: object };
}

const warn = (message: string): void => void process.stderr.write(`${message}\n`);

/**
 * Jest calls this with the options of its configuration, as in `["tacet/jest", { level: "info" }]`.
 */
export function createTransformer(options: Options = {}): JestTransformer {
  checkPluginOptions(options);
  refuseInterning(options, "Jest");
  let created: Driver | undefined;
  let lastTest: object | undefined;
  let namesChecked = false;

  function compile(text: string, file: string, context: JestContext): FileResult {
    const root = options.root ?? context.config.rootDir;
    const driver = (created ??= new Driver(
      { ...options, root },
      { unbundled: true, javascript: true },
    ));
    // Under --watch, one process may see many runs.
    if (context.cacheFS !== lastTest) driver.start();
    lastTest = context.cacheFS;
    const module = context.supportsStaticESM ? "esm" : "jest";
    const result = briefly(() =>
      driver.compileNow(file, { text, erase: "always", module, lower: false }),
    );
    if (!namesChecked) driver.warningsAboutNames().forEach(warn);
    namesChecked = true;
    return result;
  }

  return {
    // Jest's own key is the file's text, but the result also rests on the levels and types that the
    // file imports.
    getCacheKey(text, file, context) {
      const { code, map } = compile(text, file, context);
      const parts = [file, code, map?.mappings, context.instrument, context.configString];
      return Buffer.from(hashOf(JSON.stringify(parts)), "base64url").toString("hex");
    },
    process(text, file, context) {
      const { code, map, notes } = compile(text, file, context);
      notes.map(formatProblem).forEach(warn);
      return { code, map };
    },
  };
}

export default { createTransformer };
