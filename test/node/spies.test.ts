import { expect, test } from "vitest";
import { Compiler } from "../../packages/compiler/src/index.js";
import { execute } from "../support/engines.js";
import { project, write } from "../support/project.js";

const PROGRAM = `import { CallbackAppender, configure, getLogger, type Logger } from "tacet/node";
declare const console: { log(text: string): void };
configure({ root: { appenders: [new CallbackAppender({ callback: ({ message }) => console.log("wrote " + message) })] } });
const real = getLogger("pay");
let count = 0;
function work(log: Logger) {
  const pick = () => (count++, log);
  log.warn("plain " + ++count)
  log.warn({ amount: ++count }, "fields")
  log.warn({ order: { id: 1 } }, "%s", ++count)
  pick().warn("picked")
  log["warn"](...["spread"] as [string])
  log.debug("off")
}
const spy = function (this: unknown, ...args: unknown[]) { console.log((this === real) + " " + JSON.stringify(args)); };
const prototype = Object.getPrototypeOf(real), original = prototype.warn;
work({ warn: spy } as unknown as Logger);
prototype.warn = new Proxy(original, { apply: (_, self, args) => spy.apply(self, args) });
work(real);
prototype.warn = original;
work(real);`;

test("a stand-in and a spy get each call as it was written, and the logger gets them again after", async () => {
  const root = project({ "main.ts": PROGRAM });
  const { code } = new Compiler({ root, level: "info" }).javascript(`${root}/main.ts`);
  expect(code).toMatch(/\.record\([^]*\.callAt\(/);
  const calls = (n) => [
    `["plain ${n + 1}"]`,
    `[{"amount":${n + 2}},"fields"]`,
    `[{"order":{"id":1}},"%s",${n + 3}]`,
    '["picked"]',
    '["spread"]',
  ];
  expect(
    (await execute("node", write(root, { "main.mjs": code }), "main.mjs")).split("\n"),
  ).toEqual([
    ...calls(0).map((call) => `false ${call}`),
    ...calls(4).map((call) => `true ${call}`),
    ...["plain 9", "fields", "11", "picked", "spread"].map((message) => `wrote ${message}`),
    "",
  ]);
});

test("where modules may be mocked, a stand-in gets the chains on its emit", async () => {
  const source = `import { Debug, Warning } from "tacet";
    import { CallbackAppender, configure, getLogger, type Logger } from "tacet/node";
    configure({ root: { appenders: [new CallbackAppender({ callback: ({ message }) => console.log("wrote " + message) })] } })
    let count = 0
    function work(log: Logger) {
      log.emit(Warning).put(++count).endl()
      if (log.emit.enabled(Warning)) log.emit(Warning).field(String(count), 1).put("keyed").endl()
      log.emit(Debug).put("off").endl()
    }
    const line: any = { put: (value: unknown) => (console.log("put " + value), line), field: () => line, endl() {} };
    const emit = Object.assign((level: unknown) => (console.log(level === Warning), line), { enabled: () => true });
    work({ emit } as unknown as Logger);
    work(getLogger("pay"));`;
  const root = project({ "main.ts": source });
  const compiler = new Compiler({ root, level: "info" }, { unbundled: true });
  const { code } = compiler.javascript(`${root}/main.ts`);
  expect(code).toMatch(/\.record\(/);
  const printed = await execute("node", write(root, { "main.mjs": code }), "main.mjs");
  expect(printed).toBe("true\nput 1\ntrue\nput keyed\nwrote 2\nwrote keyed\n");
});
