// `--console`, on the engines themselves.
import { beforeEach, describe, expect, test } from "vitest";
import { Decoder, parseTable } from "../../packages/wire/src/decode.js";
import { build, decoded, printed } from "../support/build.js";
import { engine, TARGETS } from "../support/engines.js";

const LEVELS = {
  "main.js": `var queue = [3, 4, 5], sent = 0;
    function note(text) { if (sent >= 0) console.log("note: " + text); }
    console.debug("next is " + queue.shift());
    if (!sent) console.info("sent", ++sent); else sent = -1;
    note("wrapped");
    [1].forEach(console.debug);
    (typeof print === "function" ? print : function (s) { process.stdout.write(s + "\\n"); })("left " + queue.join() + " " + sent);`,
};

/** Values of every kind, between and after words, and words next to what could be taken for a frame's part. */
const TEXT = {
  "main.js": `var reading = { celsius: 21.5, name: "porch", list: [1, 2] };
    console.log("the sensor answered with", reading.celsius, "degrees Celsius");
    console.log("whole object", reading, "and afterwards", reading.list, null, undefined);
    console.log(reading.name, "starts the line");
    console.log("temperature" + 18 + "followed" + ',"quoted"' + "stars*" + "abcdefg");
    console.log(\`battery of \${reading.name} is \${reading.celsius > 30 ? "overheated" : "comfortable"}\`);
    console.log("first line\\nsecond \\"line\\" with a \\\\ backslash");
    console.log("progress at %d percent of %s", 50, reading.name);`,
};

describe.for(TARGETS)("on %s", (target) => {
  beforeEach((context) => void engine(context, target));
  const options = { entry: "main.js", target, console: true };

  test("off, the calls go and their arguments' effects stay", async () => {
    const off = await build(LEVELS, { ...options, level: "off" });
    expect(await off.run()).toBe("left 4,5 1\n");
    expect(off.code).not.toMatch(/next is|wrapped|console/);
  });

  test("on, the program is what it is without the flag", async () => {
    const plain = await build(LEVELS, { ...options, console: false, level: "off" });
    expect((await build(LEVELS, options)).code).toBe(plain.code);
  });

  test("interned, the text leaves and decodes to what was printed", async () => {
    const { code } = await build(TEXT, { ...options, intern: "table.json" });
    expect(code).not.toMatch(/sensor|afterwards|temperature|battery|overheated|second|progress/);
    const decodedText = (await decoded(TEXT, options)).replaceAll("\r", "");
    expect(decodedText).toBe(await printed(TEXT, options));
  });

  test("with a checksum, what it cannot cover stays plain", async () => {
    const files = { "main.js": 'console.log("constant words");\nconsole.log("an object", {});' };
    const built = await build(files, { ...options, intern: "table.json", checksum: true });
    expect(built.code).not.toContain("constant words");
    expect(built.notes).toMatchObject([{ kind: "plain", place: { line: 2 } }]);
    expect(await decoded(files, { ...options, checksum: true })).toBe(
      await printed(files, options),
    );
  });
});

test("an interned call is one record, with its level, its place and its whole text", async () => {
  const files = { "main.js": '\nconsole.debug(7, "sensors read", 21.5, "degrees Celsius");' };
  const built = await build(files, { entry: "main.js", console: true, intern: "table.json" });
  const decoder = new Decoder(parseTable(built.table));
  const items = [...(await built.run())].flatMap((character) => decoder.push(character));
  expect(items).toMatchObject([
    { kind: "record", level: "Debug", line: 2, message: "7 sensors read 21.5 degrees Celsius" },
  ]);
});

test("the console call within an output carries the lines of every level", async () => {
  const source = `import { createEmit, OutputStream, Warning } from "tacet";
    const send = (line: string) => console.log("<" + line + ">");
    createEmit(OutputStream((line) => send(line)))(Warning).put("low").endl();
    console.log("chatter");`;
  expect(await printed(source, { console: true, level: "warning" })).toBe("<[Warning] low>\n");
});
