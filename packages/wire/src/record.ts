import { inBase } from "@tacet/core/shared";
import type { DecodedRecord, Value } from "./items.js";
import type { Token } from "./read-frame.js";
import { safeValue, withoutColors } from "./terminal.js";
import type { Entry } from "./unit.js";

/**
 * A statement with its values filled in. `text` is its line alone. The table is the program's own
 * text, so only values are made safe.
 */
export function fillIn(
  entry: Entry,
  file: string,
  tokens: readonly Token[],
): Omit<DecodedRecord, "prefix" | "suffix"> {
  const { severity, level, desc, line, func } = entry;
  let taken = 0;
  let text = desc;
  let message = "";
  for (const part of entry.parts) {
    if (typeof part === "string") {
      text += part;
      message += withoutColors(part);
    } else {
      const token = tokens[taken++] as Token;
      const shown =
        part.radix && Number.isInteger(token.value)
          ? inBase(token.value as number, part.radix)
          : token.text;
      text += safeValue(shown);
      message += shown;
    }
  }
  const fields = (entry.fields ?? []).map(({ key, value }): [string, Value] => {
    const token = value === undefined ? tokens[taken++] : undefined;
    text += ` ${key}=${token ? safeValue(token.text) : value}`;
    return [key, token ? token.value : value];
  });
  const values = tokens.map((token) => token.value);
  return {
    kind: "record",
    text,
    message,
    values,
    fields: Object.fromEntries(fields),
    severity,
    level,
    desc,
    file,
    line,
    func,
  };
}
