// Writes docs/benchmarks.md and its chart: `npm run bench -- [SECTION...] [--quick]`.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { conditions } from "./page/markdown.mjs";
import { prepare } from "./prepare.mjs";

/** The file in page/ that measures each section, and its heading. */
const SECTIONS = {
  size: "Size",
  removal: "Removal",
  throughput: "Node throughput",
  "build-time": "Build time",
  rebuilds: "Rebuilds and large projects",
  espruino: "Espruino",
};
const NAMES = Object.keys(SECTIONS);

const HEAD = `# Benchmarks

[A script](../bench/run.mjs) measures everything here, and writes this page.

\`\`\`sh
cd bench
npm run bench                   # installs and builds what it needs, then measures everything
npm run bench -- size removal   # some of: ${NAMES.join(", ")}
npm run bench -- --quick        # a short trial, which prints its figures and writes nothing
\`\`\`

Bytes are the same on any machine, but compare times only within a table. The last section needs \`ESPRUINO\` to name
Espruino's interpreter for Linux.
`;

const inDocs = (name) => new URL(`../docs/${name}`, import.meta.url);
const PAGE = inDocs("benchmarks.md");

function replaceSection(heading, text) {
  const standing = existsSync(PAGE)
    ? readFileSync(PAGE, "utf8")
        .replaceAll("\r\n", "\n")
        .split(/^(?=## )/m)
    : [];
  const sections = Object.values(SECTIONS).map((each) => {
    const start = `## ${each}\n\n`;
    return each === heading
      ? start + text
      : (standing.find((section) => section.startsWith(start)) ?? `${start}Not measured.`);
  });
  writeFileSync(PAGE, `${[HEAD, ...sections].map((part) => part.trim()).join("\n\n")}\n`);
}

const args = process.argv.slice(2);
const quick = args.includes("--quick");
const asked = args.filter((arg) => arg !== "--quick");
const unknown = asked.find((name) => !NAMES.includes(name));
if (unknown !== undefined) {
  console.error(
    `There is no section "${unknown}". Use: npm run bench -- [${NAMES.join("] [")}] [--quick]`,
  );
  process.exit(2);
}

prepare();
for (const name of asked.length > 0 ? asked : NAMES) {
  const measurer = await import(`./page/${name}.mjs`);
  if (measurer.missing) {
    console.error(`${name}: kept as it stands, since ${measurer.missing}.`);
    continue;
  }
  console.error(`${name}: measuring`);
  const start = performance.now();
  const { text, files = {} } = await measurer.section({ quick });
  const section = `${text.trim()}\n\n${conditions(measurer)}`;
  if (quick) {
    console.log(`## ${SECTIONS[name]}\n\n${section}\n`);
  } else {
    // Each section is written as it ends, so that a later failure loses none.
    for (const [file, content] of Object.entries(files)) writeFileSync(inDocs(file), content);
    replaceSection(SECTIONS[name], section);
  }
  const missed = text.split("\n").filter((line) => line.endsWith("| **no** |"));
  console.error(
    [`${name}: done in ${Math.round((performance.now() - start) / 1000)} s`, ...missed].join(
      "\n  missed: ",
    ),
  );
}
