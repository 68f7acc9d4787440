import { LIMITS } from "../limits.js";
import { type Problems, quoted } from "../problems.js";
import { lineFinder } from "./line-finder.js";

/**
 * The width and byte order of UTF-16 or UTF-32, from a byte-order mark or from the zeros around a
 * first ASCII character.
 */
function wideEncoding(bytes: Buffer): { width: 2 | 4; littleEndian: boolean } | undefined {
  const head = bytes.toString("hex", 0, 4);
  if (/^(fffe|(?!00)..00)0000/.test(head)) return { width: 4, littleEndian: true };
  if (/^0000(feff|00(?!00))/.test(head)) return { width: 4, littleEndian: false };
  if (/^(fffe|(?!00)..00)/.test(head)) return { width: 2, littleEndian: true };
  if (/^(feff|00(?!00))/.test(head)) return { width: 2, littleEndian: false };
  return undefined;
}

function decodeWide(bytes: Buffer, width: 2 | 4, littleEndian: boolean): string {
  if (width === 2) return new TextDecoder(littleEndian ? "utf-16le" : "utf-16be").decode(bytes);
  let text = "";
  for (let at = 0; at + 4 <= bytes.length; at += 4) {
    const point = littleEndian ? bytes.readUInt32LE(at) : bytes.readUInt32BE(at);
    text += String.fromCodePoint(point > 0x10ffff ? 0xfffd : point);
  }
  return text;
}

/**
 * Some Node releases take windows-1252 for Latin-1, and lose the euro sign, unless they decode it
 * as a stream.
 */
const decodeLegacy = (bytes: Buffer, encoding: string): string =>
  new TextDecoder(encoding).decode(bytes, { stream: true });

function decodeNamed(bytes: Buffer, encoding: string): string | undefined {
  try {
    return decodeLegacy(bytes, encoding.replace(/^latin-1$/i, "latin1"));
  } catch {
    return undefined;
  }
}

function decodeBytes(bytes: Buffer, problems: Problems, encoding: string | undefined): string {
  const wide = wideEncoding(bytes);
  if (wide) return decodeWide(bytes, wide.width, wide.littleEndian);
  if (encoding !== undefined && bytes.toString("hex", 0, 3) !== "efbbbf") {
    return (
      decodeNamed(bytes, encoding) ??
      problems.fail(undefined, `the encoding ${quoted(encoding)} is unknown.`)
    );
  }
  // A byte-order mark keeps this from matching, and so wins over a declaration that the editor left
  // as it was.
  const declared = /^\s*<\?xml\s[^>]*?encoding\s*=\s*["']([\w.:-]+)["']/i.exec(
    bytes.toString("latin1", 0, 300),
  )?.[1];
  if (declared && !/^(utf|ucs|unicode|(us-)?ascii)/i.test(declared)) {
    const text = decodeNamed(bytes, declared);
    if (text !== undefined) return text;
    problems.warn(
      1,
      `the encoding ${quoted(declared)} is unknown, so the file is read as UTF-8 or Latin-1.`,
    );
  }
  const { isUtf8 } = process.getBuiltinModule("node:buffer");
  if (isUtf8(bytes)) return bytes.toString();
  // A file that has been through several editors may have lines of both kinds.
  return bytes
    .toString("latin1")
    .replace(/^\xef\xbb\xbf/, "")
    .split("\n")
    .map((line, index) => {
      if (!/[\x80-\xff]/.test(line)) return line;
      const raw = Buffer.from(line, "latin1");
      if (isUtf8(raw)) return raw.toString();
      // Four high bytes in a row suggest a script such as Chinese, and a pair such as C3 A9 is
      // UTF-8. Neither is likely in Latin-1. A comment may hold anything, so it is left out.
      if (
        /[\x80-\xff]{4}|[\xc2\xc3][\x80-\xbf]/.test(
          line.split(/^\s*[#!]|##|\/\/|<!--/, 1)[0] as string,
        )
      ) {
        const advice = "Save the file as UTF-8, or name its encoding.";
        problems.warn(
          index + 1,
          `this line is not UTF-8, so it is read as Latin-1, which it does not look like. ${advice}`,
        );
      }
      return decodeLegacy(raw, "windows-1252");
    })
    .join("\n");
}

/** The text of a file however it was saved, with `\n` ending its lines. */
export function decodeText(source: Buffer | string, problems: Problems, encoding?: string): string {
  if (source.length > LIMITS.size)
    problems.fail(undefined, `is larger than ${LIMITS.size / 1_048_576} MiB, which is the limit.`);
  const saved = typeof source === "string" ? source : decodeBytes(source, problems, encoding);
  const text = saved.replace(/^\ufeff+|\x1a$/g, "").replace(/\r{1,2}\n|\r/g, "\n");
  const zero = text.indexOf("\0");
  if (zero >= 0)
    problems.fail(lineFinder(text)(zero), "holds a zero byte, so it is not a text file.");
  return text;
}
