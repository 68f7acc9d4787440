// Makes the mistakes that the manual describes, and holds its quotations against what tacet prints.
import { expect, test } from "vitest";
import { blocksOf, MANUAL, read, runCommands } from "./support/manual.js";
import { project } from "./support/project.js";

const IMPORT = 'import { Debug, emit, Info } from "tacet";';

const FILES = {
  "tsconfig.json": JSON.stringify({ compilerOptions: { lib: ["es2022"], types: [] } }),
  "main.ts": `${IMPORT}
declare const sensor: { read(): number };

emit<Debug>().put(sensor.read()).endl();
export function parse(text: string) {
  const parsed = JSON.parse(text);
  emit<Debug>().put(parsed).endl();
}
export class Radio {
  note(text: string) { emit<Debug>().put(text).endl(); }
  send() { this.note("sent"); }
}
export const loose: any = emit;`,
  "refused.ts": `${IMPORT}
    emit<Info>().put("no end");
    emit<Debug | Info>().endl();`,
  "device.ts": `${IMPORT}
    const text = String(Date.now());
    emit(text ? Debug : Info).put(JSON.parse(text)).endl();
    emit<Info>().put("ready").put(text.length).endl();`,
  "missing.js": 'import "./nowhere.js";',
  "modern.js": "console.log(import.meta);",
  "empty.js": "export const idle = 1;",
  "first.ts": `${IMPORT} emit<Info>().put("ready").endl();`,
  "second-plugin.mjs": `import { readFileSync } from "node:fs";
    import { build } from "esbuild";
    import tacet from "tacet/esbuild";
    const load = ({ path }) => ({ contents: readFileSync(path), loader: "ts" });
    const greedy = { name: "greedy", setup: (build) => build.onLoad({ filter: /first/ }, load) };
    await build({ entryPoints: ["first.ts"], bundle: true, write: false, plugins: [greedy, tacet()] });`,
  "server.mjs": `import { emit } from "tacet";
    import { CallbackAppender, configure, FileAppender, getLogger, shutdown, StreamAppender } from "tacet/node";
    import { Writable } from "node:stream";
    emit().put("uncompiled").endl();
    try {
      configure({ root: { appenders: [new FileAppender({ path: "." })] } });
    } catch (error) {
      console.log(error.message);
    }
    const stuck = new StreamAppender({ stream: new Writable({ write() {} }), maxBacklog: 100 });
    const slow = new CallbackAppender(() => new Promise((done) => setTimeout(done, 500)));
    const broken = new CallbackAppender(() => { throw new Error("away"); });
    configure({ root: { appenders: [stuck, slow, broken] } });
    for (let i = 0; i < 10; i++) getLogger().info("a line that waits");
    await shutdown({ timeout: 10 });`,
};

const COMMANDS = `set +e
  tacet build main.ts -o out.js --level off --strict
  tacet build refused.ts -o out.js
  tacet build missing.js -o out.js
  tacet build modern.js -o out.js --target es5
  tacet build empty.js -o out.js --target es5
  tacet build device.ts -o interned.js --target es5 --intern table.json
  node second-plugin.mjs
  node server.mjs
  printf '\\036AAAA0\\n' | tacet decode table.json
  node interned.js | sed 's/,.*//' | tacet decode table.json
  sed s/ready/steady/ table.json > edited.json
  tacet decode edited.json
  true`;

/** Only a bug in the compiler brings this one out, so it is looked for in the source. */
const ON_A_BUG = "tacet failed while it was reading this";

test("the manual quotes messages as tacet prints them", async () => {
  const printed = await runCommands(project(FILES, ["esbuild"]), COMMANDS);
  const rows = [...read("docs/guides/troubleshooting.md").matchAll(/^\| `(.*?)` \|/gm)];
  const blocks = MANUAL.flatMap(blocksOf).filter(({ kind }) => kind === "text message");
  const quoted = [...rows.map(([, quote]) => quote), ...blocks.map(({ body }) => body.trim())];
  expect(
    quoted.filter((quote) => !printed.includes(quote)),
    printed,
  ).toEqual([ON_A_BUG]);
  expect(read("packages/compiler/src/diagnostics.ts")).toContain(ON_A_BUG);
});
