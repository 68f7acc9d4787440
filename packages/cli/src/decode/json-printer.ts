import { type Decoded, type DecodedRecord, safeJson, type Value, withoutColors } from "@tacet/wire";
import { isPrompt, type Printer, type PrintStyle } from "./text-printer.js";

/**
 * A field of one of these names gets an underscore before it, so that a device cannot forge them.
 */
const OWN_KEYS = [
  "kind",
  "level",
  "time",
  "levelName",
  "file",
  "line",
  "func",
  "prefix",
  "suffix",
  "msg",
  "problem",
  "count",
];

/** JSON has no NaN, Infinity or undefined. */
const storable = (value: Value): Value =>
  typeof value === "number" && !Number.isFinite(value) ? `${value}` : (value ?? null);

function recordMembers({
  severity,
  level,
  file,
  line,
  func,
  prefix,
  suffix,
  message,
  fields,
}: DecodedRecord): object {
  const affix = (text: string): string | undefined => withoutColors(text).trim() || undefined;
  const own = Object.entries(fields).map(([key, value]) => {
    let name = key;
    while (OWN_KEYS.includes(name) || (name !== key && Object.hasOwn(fields, name)))
      name = `_${name}`;
    return [name, storable(value)] as const;
  });
  const place = { file, line, func: func || undefined };
  return {
    level: severity,
    levelName: level,
    ...place,
    prefix: affix(prefix),
    suffix: affix(suffix),
    ...Object.fromEntries(own),
    msg: message,
  };
}

function members(item: Decoded): object | undefined {
  if (item.kind === "record") return recordMembers(item);
  if (item.kind === "problem")
    return { level: 40, problem: item.problem, count: item.count, msg: item.message };
  const msg = withoutColors(item.text).replace(/\r{0,2}\n$/, "");
  return msg && !isPrompt(item.text) ? { msg } : undefined;
}

/** `level`, `time` and `msg` are pino's keys, so that its tools read the lines. */
export function jsonPrinter(style: PrintStyle): Printer {
  return (item, time) => {
    const rest = members(item);
    return rest
      ? `${safeJson({ kind: item.kind, time: style.time ? time.getTime() : undefined, ...rest })}\n`
      : "";
  };
}
