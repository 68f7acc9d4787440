import { setModuleVerbosity, setVerbosity } from "@tacet/core";
import { report } from "../report.js";

const MAX_VERBOSITY = 9;

/**
 * Reads Easylogging++'s flags: `-v` or `--verbose` for the most, `--v=2`, and
 * `-vmodule=main*=3,net=1`. As there, the first of these three kinds that is given wins, whatever
 * their order. Other arguments, and all after `--`, are left alone.
 * @tacet switch verbosity
 */
export function readVerbosityFlags(argv: readonly string[] = process.argv): void {
  const args = argv.includes("--") ? argv.slice(0, argv.indexOf("--")) : argv;
  const valueOf = (flag: RegExp): string | undefined =>
    args.find((arg) => flag.test(arg))?.replace(flag, "");
  const verbosityOf = (text: string, flag: string): number | undefined => {
    if (/^\d+$/.test(text)) return Math.min(Number(text), MAX_VERBOSITY);
    report(`${flag} is ignored, since "${text}" is no verbosity. Use 0 to ${MAX_VERBOSITY}.`);
    return undefined;
  };

  if (args.some((arg) => /^(?:-v|--verbose)$/i.test(arg))) return setVerbosity(MAX_VERBOSITY);
  const level = valueOf(/^--v=/i);
  const verbosity = level === undefined ? undefined : verbosityOf(level, `--v=${level}`);
  if (verbosity !== undefined) return setVerbosity(verbosity);
  const modules = valueOf(/^--?vmodule=/i);
  if (modules === undefined) return;
  const rules = modules
    .split(",")
    .filter((rule) => rule)
    .flatMap((rule) => {
      const equals = rule.lastIndexOf("=");
      const n = verbosityOf(rule.slice(equals + 1), `"${rule}" in -vmodule`);
      return n === undefined || equals < 1 ? [] : [[rule.slice(0, equals), n] as const];
    });
  setModuleVerbosity(Object.fromEntries(rules));
}
