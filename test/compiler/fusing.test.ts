// A fused line passes through a minifier, which must not change what it says.
import { expect, test } from "vitest";
import { decoded, printed } from "../support/build.js";
import { engine, TARGETS, uncompiled } from "../support/engines.js";

const VALUES = [
  "n",
  "-n",
  "FIVE",
  "YES",
  "NOTHING",
  "(n ? 1 : 2)",
  "(n | 0)",
  "bump()",
  "(calls++, 4)",
  "() => FIVE",
];

test.for(TARGETS)(
  "values with no text between them are joined and never added up, on %s",
  async (target, context) => {
    engine(context, target);
    const lines = VALUES.flatMap((first) =>
      VALUES.map((second) => `emit().put("=").put(${first}).put(${second}).put(FIVE).endl();`),
    );
    const program = `import { emit } from "tacet";
    const FIVE = 5, YES = true, NOTHING = null, n = JSON.parse("3") as number;
    let calls = 0;
    function bump() { calls++; return 7; }
    ${lines.join("\n")}
    emit().put(FIVE).put(FIVE).put(\`\${n}\${FIVE}\${FIVE}\`).put("+" + n + FIVE + FIVE).put(calls).endl();`;
    const expected = await uncompiled(program);
    expect(expected).toMatch(/^=335\n[^]*\n55355\+35540\n$/);
    expect(await printed(program, { target })).toBe(expected);
    expect(await decoded(program, { target })).toBe(expected);
  },
);
