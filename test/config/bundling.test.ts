import { join } from "node:path";
import commonjs from "@rollup/plugin-commonjs";
import { nodeResolve } from "@rollup/plugin-node-resolve";
import { build } from "esbuild";
import { rollup } from "rollup";
import { expect, test } from "vitest";
import { project } from "../support/project.js";
import { node } from "../support/run.js";

const BUNDLERS = {
  async esbuild(entry) {
    const { outputFiles } = await build({
      entryPoints: [entry],
      bundle: true,
      minify: true,
      platform: "node",
      format: "esm",
      write: false,
    });
    return outputFiles[0].text;
  },
  async rollup(input) {
    const bundle = await rollup({
      input,
      plugins: [nodeResolve(), commonjs()],
      logLevel: "silent",
    });
    return (await bundle.generate({ inlineDynamicImports: true })).output[0].code;
  },
};

test.each(Object.keys(BUNDLERS))(
  "an application that %s bundles into one file reads XML",
  async (bundler) => {
    const dir = project({
      "main.mjs": `import { getLogger } from "tacet/node"; getLogger("").warn("hi");`,
    });
    const input = await BUNDLERS[bundler](join(dir, "main.mjs"));
    const env = { TACET_CONFIG: join(import.meta.dirname, "cases/log4j/xml-hierarchy.xml") };
    expect(await node(["--input-type=module"], { cwd: "/", input, env })).toMatchObject({
      out: "A WARN root - hi\n",
      err: "",
    });
  },
);
