import { dateFormat, dateSource, escapeRegExp } from "../layouts/date.js";
import { fs, paths } from "../system.js";

const GZIP_CHUNK = 1 << 22;
const CONVERSION = /%(?:d(?:ate)?(?:\{([^}]*)\})?(?:\{([^}]*)\})?|(0\d+)?i(?:ndex)?|%)/g;

type NamePart =
  string | { date(time: number): string; readonly source: string } | { readonly digits: number };

/**
 * The names of rolled files: a path with `%i` for an index, `%d{...}` for a date, and `.gz` at its
 * end for compression.
 */
export class ArchiveNames {
  readonly indexed: boolean;
  readonly dated: boolean;
  readonly gzip: boolean;
  readonly #parts: NamePart[] = [];

  constructor(pattern: string, timeZone: string | undefined) {
    if (pattern.endsWith(".zip")) {
      throw new TypeError(
        `tacet: the fileNamePattern "${pattern}" asks for zip, but rolled files are compressed as .gz.`,
      );
    }
    this.gzip = pattern.endsWith(".gz");
    const plain = this.gzip ? pattern.slice(0, -3) : pattern;
    if (!paths().isAbsolute(plain)) this.#parts.push(process.cwd() + paths().sep);
    let end = 0;
    for (const match of plain.matchAll(CONVERSION)) {
      this.#parts.push(plain.slice(end, match.index));
      end = match.index + match[0].length;
      const format = match[1] || "yyyy-MM-dd";
      if (match[0] === "%%") this.#parts.push("%");
      else if (match[0][1] === "d") {
        this.#parts.push({
          date: dateFormat(format, match[2] ?? timeZone),
          source: dateSource(format),
        });
      } else this.#parts.push({ digits: Number(match[3] ?? 0) });
    }
    this.#parts.push(plain.slice(end));
    this.indexed = this.#parts.some((part) => typeof part === "object" && "digits" in part);
    this.dated = this.#parts.some((part) => typeof part === "object" && "date" in part);
    if (!this.indexed && !this.dated) {
      throw new TypeError(`tacet: the fileNamePattern "${pattern}" needs %i or %d.`);
    }
  }

  /** Text that is the same for two times only if their lines belong in one file. */
  period(time: number): string {
    let period = "";
    for (const part of this.#parts) {
      if (typeof part === "object" && "date" in part) period += part.date(time) + "\n";
    }
    return period;
  }

  /** The name without `.gz`. */
  plain(time: number, index: number): string {
    const spell = (part: NamePart): string => {
      if (typeof part === "string") return part;
      return "date" in part ? part.date(time) : String(index).padStart(part.digits, "0");
    };
    return paths().resolve(this.#parts.map(spell).join(""));
  }

  name(time: number, index: number): string {
    return this.plain(time, index) + (this.gzip ? ".gz" : "");
  }

  /**
   * The files that fit the pattern, newest first. A conversion may be in the name of a folder too.
   */
  existing(compressed = this.gzip): string[] {
    const first = this.#parts.findIndex((part) => typeof part !== "string");
    const { dir, base } = paths().parse((this.#parts.slice(0, first) as string[]).join("") + "_");
    const sourceOf = (part: NamePart): string => {
      if (typeof part === "string") return escapeRegExp(part);
      return "date" in part ? part.source : "\\d+";
    };
    const source = [base.slice(0, -1), ...this.#parts.slice(first), compressed ? ".gz" : ""]
      .map(sourceOf)
      .join("");
    let found = [paths().resolve(dir)];
    for (const step of source.split(paths().sep === "/" ? "/" : /\/|\\\\/).filter((each) => each)) {
      const fits = new RegExp(`^${step}$`);
      found = found
        .filter((path) => fs().statSync(path, { throwIfNoEntry: false })?.isDirectory())
        .flatMap((folder) =>
          fs()
            .readdirSync(folder)
            .filter((name) => fits.test(name))
            .map((name) => paths().join(folder, name)),
        );
    }
    const changed = new Map(found.map((path) => [path, fs().statSync(path).mtimeMs]));
    const newer = (a: string, b: string): number =>
      (changed.get(b) as number) - (changed.get(a) as number);
    // Of two that were written in the same millisecond, the lower index is the newer.
    return found.sort((a, b) => newer(a, b) || a.length - b.length || (a < b ? -1 : 1));
  }
}

/**
 * Moves the bytes of one file to the end of another, through a filter, a chunk at a time. On a
 * failure the target is as it was, so that no line is in both.
 */
function pour(from: string, to: string, filter: (chunk: Buffer) => Buffer): void {
  const { mode, atime, mtime } = fs().statSync(from);
  const size = fs().statSync(to, { throwIfNoEntry: false })?.size;
  const source = fs().openSync(from, "r");
  try {
    const chunk = Buffer.allocUnsafeSlow(GZIP_CHUNK);
    for (let read; (read = fs().readSync(source, chunk)) > 0;) {
      fs().appendFileSync(to, filter(chunk.subarray(0, read)), { mode });
    }
    fs().utimesSync(to, atime, mtime);
    fs().unlinkSync(from);
  } catch (error) {
    if (size === undefined) fs().rmSync(to, { force: true });
    else fs().truncateSync(to, size);
    throw error;
  } finally {
    fs().closeSync(source);
  }
}

export function gzip(bytes: Buffer): Buffer {
  return process.getBuiltinModule("node:zlib").gzipSync(bytes);
}

/**
 * Moves a file to its archive, adding to one that is there. A run of gzip members is itself a gzip
 * file.
 */
export function archive(from: string, to: string, compress: boolean, progress: () => void): void {
  fs().mkdirSync(paths().dirname(to), { recursive: true });
  if (!compress && !fs().existsSync(to)) {
    try {
      return fs().renameSync(from, to);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "EXDEV") throw error;
    }
  }
  pour(from, to, (chunk) => {
    progress();
    return compress ? gzip(chunk) : chunk;
  });
}
