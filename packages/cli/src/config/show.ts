import {
  assumeRegistered,
  type ConfigurationFormat,
  formatWarning,
  Problems,
  readBytes,
  readConfiguration,
  refuseAny,
} from "@tacet/config";
import { listOf } from "../list-flags.js";
import { toJson } from "./json.js";
import { toTree } from "./tree.js";

export interface ConfigFlags {
  json?: boolean;
  strict?: boolean;
  define?: Record<string, string>;
  registered?: string[];
  encoding?: string;
  format?: ConfigurationFormat;
}

export function showConfig(file: string, flags: ConfigFlags): void {
  for (const name of listOf(flags.registered)) assumeRegistered(name);
  const problems = new Problems(file);
  const resolved = readConfiguration(readBytes(file, file), problems, {
    format: flags.format,
    encoding: flags.encoding,
    variables: flags.define,
  });
  if (flags.strict) refuseAny(problems.faults);
  for (const warning of problems.warnings) process.stderr.write(`${formatWarning(warning)}\n`);
  process.stdout.write(flags.json ? toJson(resolved.description) : toTree(resolved));
}
