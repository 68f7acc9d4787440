import { ConfigurationError, type ConfigurationWarning } from "./errors.js";
import { LIMITS } from "./limits.js";
import { nearestName } from "./nearest-name.js";

export const quoted = (text: string): string =>
  `"${text.length > 120 ? `${text.slice(0, 117)}...` : text}"`;

/** Collects what is wrong with one file. */
export class Problems {
  /**
   * The warnings that mean that log lines will be lost, such as for an appender that is left out. A
   * reload is refused if it adds one.
   */
  readonly losses: ConfigurationWarning[] = [];
  private readonly listed = new Map<string, ConfigurationWarning>();
  private readonly differences = new Set<string>();
  private unlisted = 0;
  private searches = 0;

  constructor(readonly file: string) {}

  /** In the order of their lines. */
  get warnings(): ConfigurationWarning[] {
    const sorted = [...this.listed.values()].sort((a, b) => (a.line ?? 0) - (b.line ?? 0));
    return this.unlisted
      ? [...sorted, { file: this.file, message: `and ${this.unlisted} more warnings` }]
      : sorted;
  }

  warn(line: number | undefined, message: string): void {
    if (this.listed.size >= LIMITS.warnings) this.unlisted++;
    else this.listed.set(`${line}:${message}`, { file: this.file, line, message });
  }

  /** The warnings that `strict` refuses a file for. */
  get faults(): ConfigurationWarning[] {
    return this.warnings.filter(({ message }) => !this.differences.has(message));
  }

  /** Warns that tacet treats something otherwise than the file's own library does. The file is not at fault. */
  differ(line: number | undefined, message: string): void {
    this.differences.add(message);
    this.warn(line, message);
  }

  /** Warns of a fault that makes log lines go missing. */
  lose(line: number | undefined, message: string): void {
    const known = this.losses.some((loss) => loss.line === line && loss.message === message);
    if (!known && this.losses.length < LIMITS.warnings)
      this.losses.push({ file: this.file, line, message });
    this.warn(line, message);
  }

  /** A sentence to end a warning with, or nothing if no known name is close. */
  suggest(name: string, known: Iterable<string>, reach?: number): string {
    const best = this.nearest(name, known, reach);
    return best === undefined ? "" : ` Did you mean ${quoted(best)}?`;
  }

  /**
   * Like `suggest`, for a name out of a fixed set: it gives the nearest even if that is not close.
   */
  choose(name: string, known: Iterable<string>): string {
    const names = [...known];
    const best = this.nearest(name, names, 1);
    return (
      this.suggest(name, names) ||
      (best === undefined ? "" : ` The nearest known name is ${quoted(best)}.`)
    );
  }

  fail(line: number | undefined, reason: string): never {
    throw new ConfigurationError(this.file, line, reason);
  }

  /** Refuses the file if `depth` is past the limit. */
  nest(depth: number, line: number | undefined, what: string): void {
    if (depth > LIMITS.depth)
      this.fail(line, `${what} are nested more than ${LIMITS.depth} deep, which is the limit.`);
  }

  /** Refuses the file if it has too many of something. */
  count(count: number, line: number | undefined, what: string): void {
    if (count > LIMITS.names)
      this.fail(line, `has more than ${LIMITS.names} ${what}, which is the limit.`);
  }

  /**
   * Each search compares with every known name, so a file of nothing but faults gets only so many.
   */
  nearest(name: string, known: Iterable<string>, reach?: number): string | undefined {
    return ++this.searches > 3 * LIMITS.warnings ? undefined : nearestName(name, known, reach);
  }
}
