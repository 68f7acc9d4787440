import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { write } from "../support/project.js";
import { FOLDER, toolchainProject } from "./install.js";

const audit = (desc) =>
  `export class Audit { static level() { return 45; } static desc() { return "${desc} "; } }`;
const IMPORTS = `import { type Debug, emit } from "tacet"; import type { Audit } from "@/levels";`;
const logs = (text) =>
  `emit<Debug>().put("only for debugging").endl(); emit<Audit>().put("${text} ").put({ n: 1 }).endl();`;

const PROGRAM = {
  "package.json": JSON.stringify({ type: "module" }),
  "tsconfig.json": JSON.stringify({
    compilerOptions: {
      target: "es2022",
      module: "preserve",
      types: [],
      skipLibCheck: true,
      paths: { "@/*": ["./*"] },
    },
  }),
  "levels.ts": audit("[A]"),
  "main.ts": `${IMPORTS} ${logs("main")}`,
};
const PRINTED = '[A] main {"n":1}\n';

function scriptsIn(folder) {
  const names = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith(".js"));
  return names.map((name) => readFileSync(join(folder, name), "utf8")).join("\n");
}

test.for([["--turbopack"], ["--webpack"]])(
  "next build %s compiles server and client components, and follows a level that is only a type",
  async ([bundler]) => {
    const { cwd, sh } = toolchainProject({
      ...PROGRAM,
      "next.config.mjs": `import tacet from "tacet/webpack";
        const options = { level: "warning" };
        export default {
          turbopack: {
            root: ${JSON.stringify(FOLDER)},
            rules: { "*.{ts,tsx}": { condition: { not: "foreign" }, loaders: [{ loader: "tacet/loader", options }] } },
          },
          webpack: (config) => ({ ...config, plugins: [...config.plugins, tacet(options)] }),
          typescript: { ignoreBuildErrors: true },
          experimental: { cpus: 1 },
        };`,
      "app/layout.tsx": `export default ({ children }: { children: React.ReactNode }) => <html><body>{children}</body></html>;`,
      "app/page.tsx": `${IMPORTS} import Button from "./button";
        export default function Page() { ${logs("server")} return <Button />; }`,
      "app/button.tsx": `"use client"\n${IMPORTS} import { useState } from "react";
        export default function Button() { const [n] = useState<number>(0); ${logs("client")} return <b>{n}</b>; }`,
    });
    for (const desc of ["[A]", "[B]"]) {
      write(cwd, { "levels.ts": audit(desc) });
      const printed = await sh("next", "build", bundler);
      expect(printed).toContain(`${desc} server {"n":1}`);
      expect(printed).not.toMatch(/only for debugging|tacet:/);
      const client = scriptsIn(join(cwd, ".next/static"));
      expect(client.includes(`${desc} client`)).toBe(true);
      expect(client.includes("only for debugging")).toBe(false);
    }
  },
);

test.for([
  ["before its own", '["builtin:swc-loader", tacet]'],
  ["alone", "[tacet]"],
])("Rspack runs the loader %s", async ([, use]) => {
  const { sh } = toolchainProject({
    ...PROGRAM,
    "build.mjs": `import { rspack } from "@rspack/core";
      const tacet = { loader: "tacet/loader", options: { level: "warning" } };
      const rules = [{ test: /\\.ts$/, use: ${use} }];
      rspack({ entry: "./main.ts", module: { rules }, output: { filename: "main.cjs" } }, (error, stats) => {
        if (error || stats.hasErrors()) throw error ?? new Error(stats.toString());
      });`,
  });
  await sh("node", "build.mjs");
  expect(await sh("node", "dist/main.cjs")).toBe(PRINTED);
});

const BUN_BUILD = `import tacet from "tacet/esbuild";
  const other = { name: "other", setup: (build) => build.onLoad({ filter: /taken\\.ts$/ }, async ({ path }) => ({ contents: await Bun.file(path).text() })) };
  await Bun.build({ entrypoints: [Bun.argv[2]], outdir: "dist", sourcemap: "linked", plugins: [other, tacet({ level: "warning" })] });`;

test("Bun.build takes the esbuild plugin, and fails for a bad statement or one that another plugin took", async () => {
  const { sh } = toolchainProject({
    ...PROGRAM,
    "build.mjs": BUN_BUILD,
    "bad.ts": `import { emit } from "tacet";\nemit().put(1);`,
    "taken.ts": PROGRAM["main.ts"],
  });
  await sh("bun", "build.mjs", "main.ts");
  expect(await sh("bun", "dist/main.js")).toBe(PRINTED);
  await expect(sh("bun", "build.mjs", "bad.ts")).rejects.toThrow(
    "bad.ts:2:1: this line is never ended",
  );
  await expect(sh("bun", "build.mjs", "taken.ts")).rejects.toThrow(/taken\.ts.*not compiled/);
});

test("Bun compiles as it runs, with the esbuild plugin preloaded", async () => {
  const { sh } = toolchainProject({
    ...PROGRAM,
    "preload.mjs": `import tacet from "tacet/esbuild"; Bun.plugin(tacet({ level: "warning" }));`,
    "plain.cjs": "exports.n = 1;",
    "start.ts": 'import "./plain.cjs"; import "./main";',
  });
  expect(await sh("bun", "--preload", "./preload.mjs", "start.ts")).toBe(PRINTED);
});

test.for([["bun"], ["deno", "run", "--allow-all"]])(
  "%s runs what tacet compile writes, and the value form as it is",
  async (command) => {
    const { sh } = toolchainProject({
      ...PROGRAM,
      "package.json": JSON.stringify({ type: "module", dependencies: { tacet: "*" } }),
      "values.ts": `import { Warning } from "tacet"; import { getLogger } from "tacet/node";
        getLogger("api").emit(Warning).put("listening").endl();`,
    });
    await sh("tacet", "compile", "--outDir", "dist", "--level", "warning");
    expect(await sh(...command, "dist/main.js")).toBe(PRINTED);
    expect(await sh(...command, "values.ts")).toMatch(/WARN.*listening/);
  },
);
