import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import * as esbuild from "esbuild";
import { rollup } from "rollup";
import { build as viteBuild } from "vite";
import { describe, expect, test } from "vitest";
import webpack from "webpack";
import { Decoder, parseTable } from "../../packages/wire/src/decode.js";
import { twinOf } from "../support/build.js";
import { project, write } from "../support/project.js";
import { node } from "../support/run.js";
import {
  BUNDLERS,
  esbuildOptions,
  execute,
  plugins,
  runWebpack,
  viteOptions,
  webpackOptions,
  WITH_TYPESCRIPT,
} from "./bundlers.js";
import { ALL_LINES, PROGRAM, TSCONFIG, WARNING_LINES } from "./fixture.js";

const small = (files) => project({ "tsconfig.json": JSON.stringify(TSCONFIG), ...files });
const level = (name, severity) =>
  `export class ${name} { static level() { return ${severity}; } static desc() { return "${name}${severity} "; } }`;
const USES_AUDIT = `import { emit } from "tacet"; import type { Audit } from "./levels.js"; emit<Audit>().put("x").endl();`;
const WARNS = `import { emit, Warning } from "tacet";\nemit<Warning>().put("x").endl();`;

test.for(Object.entries({ ...BUNDLERS, ...WITH_TYPESCRIPT }))(
  "%s keeps the levels asked for, and maps a throw to its line",
  async ([, bundle]) => {
    const root = project(PROGRAM, ["typescript", "tslib"]);
    const built = await bundle(root, { level: "warning" });
    const { out, err } = await execute(root, built);
    expect(out).toBe(WARNING_LINES);
    expect(err).toMatch(/main\.ts:22:\d+/);
    expect(await built.minified()).not.toMatch(/library reads|five|not compiled/);
    expect(built.warnings).toEqual([expect.stringContaining("main.ts:15:32: send() stays")]);
  },
);

test.for([...Object.entries(BUNDLERS), Object.entries(WITH_TYPESCRIPT)[0]])(
  "%s, with every level off, gives the program without logging",
  async ([, bundle]) => {
    const root = project(PROGRAM, ["typescript", "tslib"]);
    const off = await (await bundle(root, { level: "off" })).minified();
    write(root, twinOf(PROGRAM));
    expect(off).toBe(await (await bundle(root, {})).minified());
  },
);

describe.for(Object.entries(BUNDLERS))("%s", ([name, bundle]) => {
  test("prints every line by default", async () => {
    const root = project(PROGRAM);
    expect((await execute(root, await bundle(root, {}))).out).toBe(ALL_LINES);
  });

  test("finds a level behind an alias, in a .cts file and under an id with a query", async () => {
    const root = small({
      "deep/levels.ts": level("Audit", 45),
      "old.cts": USES_AUDIT.replace("./levels.js", "#levels").replace('"x"', '"cts"'),
      "asked.ts": USES_AUDIT.replace("./levels.js", "#levels").replace('"x"', '"query"'),
      "main.ts": `import "./old.cts"; import "${name === "rollup" ? "./asked.ts" : "./asked.ts?v=1"}";`,
    });
    const built = await bundle(root, {}, { alias: { "#levels": join(root, "deep/levels.ts") } });
    expect((await execute(root, built)).out).toBe("Audit45 cts\nAudit45 query\n");
  });

  test("resolves each file by its own project under a tsconfig of references", async () => {
    const config = (folder) =>
      JSON.stringify({
        compilerOptions: { ...TSCONFIG.compilerOptions, paths: { "@/*": [`./${folder}/*`] } },
        include: [folder],
      });
    const root = project({
      "tsconfig.json": JSON.stringify({
        files: [],
        references: [{ path: "./tsconfig.app.json" }, { path: "./tsconfig.node.json" }],
      }),
      "tsconfig.app.json": config("src"),
      "tsconfig.node.json": config("server"),
      "src/levels.ts": level("Audit", 41),
      "server/levels.ts": level("Audit", 42),
      "src/main.ts": `import "../server/part.js"; ${USES_AUDIT.replace("./levels.js", "@/levels")}`,
      "server/part.ts": USES_AUDIT.replace("./levels.js", "@/levels"),
    });
    expect((await execute(root, await bundle(root, {}, { entry: "src/main.ts" }))).out).toBe(
      "Audit42 x\nAudit41 x\n",
    );
  });

  test("writes to a sink, and interns into a table that decodes", async () => {
    const root = small({
      "main.ts": WARNS,
      "sink.ts": `import { OutputStream } from "tacet"; export default OutputStream((line) => console.log("sunk " + line));`,
    });
    expect((await execute(root, await bundle(root, { sink: "sink.ts" }))).out).toBe(
      "sunk [Warning] x\n",
    );
    const interned = await bundle(root, { intern: "tables/table.json" });
    expect(interned.code).not.toContain("Warning]");
    const decoder = new Decoder([
      parseTable(readFileSync(join(root, "tables/table.json"), "utf8"), "table.json"),
    ]);
    expect(decoder.push((await execute(root, interned)).raw)).toMatchObject([
      { kind: "record", desc: "[Warning] ", message: "x", file: "main.ts" },
    ]);
  });

  test("leaves the whole runtime out if tacet is external", async () => {
    const root = small({
      "main.ts": `${WARNS} emit<Warning>().put({ a: [1] } as unknown).endl();`,
    });
    const built = await bundle(root, {}, { external: ["tacet"] });
    expect(built.code).toMatch(/from ?["']tacet\/internal["']/);
    expect((await execute(root, built)).out).toBe('[Warning] x\n[Warning] {"a":[1]}\n');
  });

  test("fails at the place of a bad statement, and on a name that matches nothing", async () => {
    const root = small({
      "main.ts": WARNS,
      "bad.ts": `import { emit } from "tacet";\nexport function f<L extends object>() { emit<L>().put(1).endl(); }`,
    });
    await expect(bundle(root, {}, { entry: "bad.ts" })).rejects.toThrow(
      /bad\.ts:2:4[56]:.* the level L is a type parameter/,
    );
    await expect(bundle(root, { disable: "Warnin" })).rejects.toThrow("Did you mean Warning?");
    await expect(async () => bundle(root, { levle: "off" })).rejects.toThrow(
      "no option levle. Did you mean level?",
    );
  });
});

test.for(Object.entries(WITH_TYPESCRIPT).slice(1, 3))(
  "%s still reports the type errors of a file that logs, and lowers it",
  async ([, bundle]) => {
    const tsconfig = JSON.stringify({
      compilerOptions: { ...TSCONFIG.compilerOptions, target: "es2018" },
    });
    const root = project(
      { "tsconfig.json": tsconfig, "main.ts": `${WARNS}\n(globalThis as any).a?.b();` },
      ["typescript", "tslib"],
    );
    expect((await bundle(root, {})).code).not.toContain("?.");
    const wrong = project(
      { "tsconfig.json": tsconfig, "main.ts": `${WARNS}\nexport const n: number = "";` },
      ["typescript", "tslib"],
    );
    expect(
      await bundle(wrong, {}).then(
        ({ warnings }) => warnings.join(),
        ({ message }) => message,
      ),
    ).toContain("TS2322");
  },
);

describe("a chain that would survive fails the build and names its file", () => {
  const erase = (text) => esbuild.transformSync(text, { loader: "ts" }).code;
  const files = { "main.ts": `import "./part.ts";`, "part.ts": WARNS };

  test.for(["rollup", "vite"])("%s: another plugin erases the types first", async (name) => {
    const eager = {
      name: "eager",
      load: {
        order: "pre",
        handler: (id) => (id.endsWith("part.ts") ? erase(readFileSync(id, "utf8")) : null),
      },
    };
    await expect(BUNDLERS[name](small(files), {}, { before: [eager] })).rejects.toThrow(
      "part.ts:1:1: another tool erased the types",
    );
  });

  test.for(["rollup", "vite"])("%s: a later plugin reads the file again", async (name) => {
    const late = {
      name: "late",
      transform: (_code, id) => (id.endsWith("part.ts") ? erase(readFileSync(id, "utf8")) : null),
    };
    await expect(BUNDLERS[name](small(files), {}, { before: [late] })).rejects.toThrow(
      "part.ts:1:1: another plugin put its own reading",
    );
  });

  test.for(["rollup", "vite"])(
    "%s: a file of another kind has one, though the same text in a string is harmless",
    async (name) => {
      const kind = {
        name: "kind",
        transform: (code, id) =>
          id.endsWith(".odd")
            ? erase(code)
            : id.endsWith(".md")
              ? `console.log(${JSON.stringify(code)})`
              : null,
      };
      const root = small({
        "main.ts": `import "./page.odd";`,
        "page.odd": WARNS,
        "docs.ts": `import "./page.md";`,
        "page.md": WARNS,
      });
      await expect(BUNDLERS[name](root, {}, { before: [kind] })).rejects.toThrow(
        "page.odd:1:1: tacet cannot read a module of this kind",
      );
      expect((await BUNDLERS[name](root, {}, { before: [kind], entry: "docs.ts" })).code).toContain(
        "emit<Warning>",
      );
    },
  );

  test("esbuild: another plugin loads it, and nothing is left to ship", async () => {
    const eager = {
      name: "eager",
      setup: (build) =>
        build.onLoad({ filter: /\.ts$/ }, ({ path }) => ({
          contents: erase(readFileSync(path, "utf8")),
        })),
    };
    const root = small(files);
    await expect(
      esbuild.build({ ...esbuildOptions(root, {}, { before: [eager] }), write: true }),
    ).rejects.toThrow(/part\.ts:1:0: .*the plugin was not given this file/);
    expect(existsSync(join(root, "out/out.mjs"))).toBe(false);
  });

  test("esbuild: it comes from standard input", async () => {
    const root = small({});
    const stdin = { contents: WARNS, loader: "ts", resolveDir: root };
    await expect(
      esbuild.build({ ...esbuildOptions(root, {}), entryPoints: [], stdin }),
    ).rejects.toThrow("<stdin>:1:0");
  });

  test("webpack: a loader makes it from a file of another kind", async () => {
    const root = small({
      "main.ts": `import "./page.odd";`,
      "page.odd": WARNS,
      "loader.cjs": `module.exports = (text) => text.replace("<Warning>", "");`,
    });
    await expect(
      BUNDLERS.webpack(root, {}, { rules: [{ test: /\.odd$/, loader: join(root, "loader.cjs") }] }),
    ).rejects.toThrow("page.odd:1:1: tacet cannot read");
  });
});

describe("the script of a component", () => {
  const scriptOf = (text) =>
    esbuild.transformSync(/<script[^>]*>([^]*?)<\/script>/.exec(text)[1], { loader: "ts" }).code;
  const component = {
    name: "component",
    transform: (text, id) => (/\.(vue|svelte)$/.test(id) ? scriptOf(text) : null),
  };
  const bundle = (text, name = "App.vue") => {
    const root = small({
      "main.ts": `import "./${name}";`,
      [name]: text,
      "levels.ts": level("Audit", 45),
    });
    return BUNDLERS.vite(root, {}, { before: [component] }).then((built) => execute(root, built));
  };

  test.for(["App.vue", "App.svelte"])("%s is compiled", async (name) => {
    expect(
      (await bundle(`<p>é</p>\n<script setup lang="ts">\n${USES_AUDIT}\n</script>\n<b/>`, name))
        .out,
    ).toBe("Audit45 x\n");
  });

  test("is refused at its own line", async () => {
    await expect(
      bundle(`<p/>\n<script lang="ts">\n${USES_AUDIT.replace("<Audit>", "<string>")}\n</script>`),
    ).rejects.toThrow(/App\.vue:3:\d+: the level string/);
    await expect(
      bundle(
        `<script lang="ts">\n${WARNS}\n</script>\n<a @click="emit<Warning>().put(1).endl()"/>`,
      ),
    ).rejects.toThrow(/App\.vue:5:12: .* markup/);
  });
});

describe("after a change to a file that is only imported for its types, a rebuild equals a cold build", () => {
  const start = () => small({ "main.ts": USES_AUDIT, "levels.ts": level("Audit", 45) });
  const edit = (root) => write(root, { "levels.ts": level("Audit", 46) });

  test("rollup", async () => {
    const root = start();
    const options = { input: join(root, "main.ts"), plugins: [plugins.rollup({ root })] };
    const first = await rollup(options);
    expect(first.watchFiles).toContain(join(root, "levels.ts"));
    edit(root);
    const { output } = await (await rollup({ ...options, cache: first.cache })).generate({});
    expect(output[0].code).toContain("Audit46");
    expect(output[0].code).toBe((await BUNDLERS.rollup(root, {})).code);
  });

  test("esbuild", async () => {
    const root = start();
    const context = await esbuild.context({ ...esbuildOptions(root, {}), write: true });
    const output = () => readFileSync(join(root, "out/out.mjs"), "utf8");
    try {
      await context.watch();
      await expect.poll(output, { timeout: 60_000 }).toContain("Audit45");
      edit(root);
      await expect.poll(output, { timeout: 60_000 }).toContain("Audit46");
      expect(output()).toBe((await BUNDLERS.esbuild(root, {})).code);
    } finally {
      await context.dispose();
    }
  });

  test("vite", async () => {
    const root = start();
    const options = viteOptions(root, {});
    const watcher = await viteBuild({
      ...options,
      build: {
        ...options.build,
        write: true,
        watch: {},
        rollupOptions: { input: join(root, "main.ts"), output: { entryFileNames: "out.mjs" } },
      },
    });
    const output = () => readFileSync(join(root, "out/out.mjs"), "utf8");
    try {
      await expect.poll(output, { timeout: 60_000 }).toContain("Audit45");
      // The watcher starts some time after the bundle is written, so the edit is repeated until it is seen.
      await expect
        .poll(() => output() + edit(root), { timeout: 60_000, interval: 500 })
        .toContain("Audit46");
    } finally {
      await watcher.close();
    }
  });

  test("webpack, from its cache on disk, which a change of level gets past too", async () => {
    const root = start();
    const cached = async (options) => {
      const compiler = webpack({
        ...webpackOptions(root, options),
        cache: { type: "filesystem", cacheDirectory: join(root, "cache") },
      });
      let watched;
      compiler.hooks.done.tap(
        "test",
        ({ compilation }) => void (watched = [...compilation.fileDependencies]),
      );
      return {
        ...(await runWebpack(compiler).finally(() => new Promise((done) => compiler.close(done)))),
        watched,
      };
    };
    expect((await cached({})).watched).toContain(join(root, "levels.ts"));
    edit(root);
    expect((await cached({})).code).toContain("Audit46");
    expect((await cached({ level: "off" })).code).not.toContain("Audit");
  });
});

test("a published library logs in an application that has no plugin", async () => {
  const cwd = project({ ...PROGRAM, "app.mjs": `import { read } from "sensor"; read();` });
  expect(await node(["app.mjs"], { cwd })).toMatchObject({
    out: "[ DEBUG ] the library reads\n",
    err: "",
  });
});

test("esbuild emits one file for each source in place of tsc", async () => {
  const cwd = small({
    "package.json": '{ "type": "module" }',
    "src/levels.ts": level("Audit", 45),
    "src/deep/main.ts": `${USES_AUDIT.replace("./", "../")} emit<Audit>().put({ a: 1 }).endl();`,
  });
  await esbuild.build({
    absWorkingDir: cwd,
    entryPoints: ["src/**/*.ts"],
    outdir: "dist",
    format: "esm",
    sourcemap: true,
    plugins: [plugins.esbuild()],
  });
  expect(await node(["dist/deep/main.js"], { cwd })).toMatchObject({
    out: 'Audit45 x\nAudit45 {"a":1}\n',
    err: "",
  });
});
