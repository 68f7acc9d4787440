// Components built by Vue's and Svelte's own plugins, and rendered.
import { join } from "node:path";
import { svelte } from "@sveltejs/vite-plugin-svelte";
import vue from "@vitejs/plugin-vue";
import { build } from "vite";
import { expect, test } from "vitest";
import { project } from "../support/project.js";
import { node } from "../support/run.js";
import { plugins } from "./bundlers.js";
import { TSCONFIG } from "./fixture.js";

const FRAMEWORKS = {
  vue: {
    plugin: vue,
    main: `import { createSSRApp } from "vue"; import { renderToString } from "vue/server-renderer"; import Panel, { shared } from "./Panel.vue";
      for (const size of [1, 2]) console.log(await renderToString(createSSRApp(Panel, { size })));
      shared();`,
  },
  svelte: {
    plugin: () => svelte({ configFile: false }),
    main: `import { render } from "svelte/server"; import Panel, { shared } from "./Panel.svelte";
      for (const size of [1, 2]) console.log(render(Panel, { props: { size } }).body.replace(/<!--.*?-->/g, ""));
      shared();`,
  },
};

async function rendered(framework, component, options) {
  const { plugin, main } = FRAMEWORKS[framework];
  const files = {
    "package.json": '{ "type": "module" }',
    "tsconfig.json": JSON.stringify(TSCONFIG),
    "main.js": main,
    [`Panel.${framework}`]: component,
  };
  const root = project(files, [framework]);
  await build({
    root,
    configFile: false,
    logLevel: "silent",
    plugins: [plugin(), plugins.vite(options)],
    build: { ssr: join(root, "main.js"), outDir: "out" },
  });
  const { out, err } = await node(["out/main.js"], { cwd: root });
  return out + err;
}

const ONCE = `import { type Debug, emit as log, here, type Warning } from "tacet";
export function shared() { log<Warning>().times(1).put("shared ").put({ at: 1 }).endl(); }`;
const EACH = `const label = "size " + size;
log<Debug>().put(label).endl();
log<Warning>().times(1).put(here).put(" ").put(size).endl(); // The last line is a comment.`;
const VUE_SETUP = `<script setup lang="ts">\nconst { size } = defineProps<{ size: number }>();\n${EACH}\n</script>`;
const VUE_PLAIN = `<script lang="ts">\n${ONCE}\n</script>`;
const TEMPLATE = "<template><p>{{ label }}</p></template>";

test.for([
  ["vue", "Panel.vue:9", `${VUE_PLAIN}\n${VUE_SETUP}\n${TEMPLATE}`],
  ["vue", "Panel.vue:5", `${VUE_SETUP}\n${TEMPLATE}\n${VUE_PLAIN}`],
  [
    "svelte",
    "Panel.svelte:10",
    `<script\n  module lang="ts">\n${ONCE}\n</script>\n<script lang="ts">\nconst { size }: { size: number } = $props();\n${EACH}\n</script>\n<p>{label}</p>`,
  ],
])("%s: both scripts are compiled, as one, at %s", async ([framework, place, component]) => {
  const pages = "<p>size 1</p>\n<p>size 2</p>\n";
  expect(await rendered(framework, component, { level: "warning" })).toBe(
    `[Warning] ${place} 1\n${pages}[Warning] shared {"at":1}\n`,
  );
  expect(await rendered(framework, component, { level: "off" })).toBe(pages);
});

test.for([
  ["vue", `<template>\n<a @focus="log(Verbose(2)).put('x').endl()" /></template>`, "2:12"],
  ["vue", `<template>\n<a>{{ log(Debug).endl() }}</a></template>`, "2:7"],
  ["svelte", `\n<a onfocus={() => { use({}); log(Debug).put("x").endl(); }}>x</a>`, "2:30"],
])(
  "%s: a statement in markup is refused under any name: %s",
  async ([framework, markup, place]) => {
    const script = `<script>import { Debug, emit as log } from "tacet"; export const shared = 1;</script>`;
    await expect(rendered(framework, script + markup, {})).rejects.toThrow(
      `Panel.${framework}:${place}: a statement in a component's markup`,
    );
  },
);
