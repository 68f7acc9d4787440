import fc from "fast-check";
import { expect, test } from "vitest";
import { origin } from "../origin.js";
import { LogRecord, SharedFields } from "../record.js";
import { ByteBuffer } from "../values/byte-buffer.js";
import { makePolicy } from "../values/policy.js";
import { encodeLine } from "./layout.js";
import { PatternLayout } from "./pattern.js";

test("a pattern's bytes are the text that its format gives", () => {
  const unit = fc.constantFrom(
    "a",
    " ",
    "=",
    "\n",
    "\t",
    "\x1b",
    "\x85",
    "é",
    "世",
    "\u202e",
    "😀",
  );
  const text = fc.oneof(fc.string({ unit }), fc.string({ minLength: 60, maxLength: 70 }));
  const key = fc.oneof(fc.constantFrom("a", "b", "err", "1", "secret"), text);
  const value = fc.oneof(
    text,
    fc.double(),
    fc.integer(),
    fc.constantFrom(true, null, undefined, [1]),
  );
  const fields = (maxKeys) => fc.dictionary(key, value, { maxKeys });
  const line = fc.record({
    time: fc.constantFrom(0, 1, 1e12),
    level: fc.constantFrom("INFO", "AUDITED"),
    name: fc.constantFrom("", "a.b.c", "\n"),
    message: text,
    own: fields(3),
    bindings: fields(1),
  });
  const layouts = ["%d %-5p %c - %m%n", "%m|%.3p|%8c{1}|%d{ss.SSS}{UTC}%%"].map(
    (each) => new PatternLayout(each),
  );
  const policy = makePolicy({ redact: ["secret"] });
  fc.assert(
    fc.property(line, ({ time, level, name, message, own, bindings }) => {
      const source = { name, origin: origin(), bindings: SharedFields.of(bindings) };
      for (const layout of layouts) {
        const [keys, values] = [Object.keys(own).reverse(), Object.values(own).reverse()];
        const record = new LogRecord(
          { severity: 30, level },
          source,
          time,
          undefined,
          message,
          keys,
          values,
          policy,
        );
        const out = new ByteBuffer();
        encodeLine(layout, record, out, false);
        expect(out.takeText()).toBe(layout.format(record.event));
      }
    }),
    { seed: 14, numRuns: 400 },
  );
});
