// Cuts a failing program down, by edits that each replace one node with something smaller.
import { check } from "./check.js";
import { nodesIn, textOf } from "./code.js";

const SIMPLEST = {
  line: "",
  declaration: "",
  statement: "{}",
  action: "0",
  number: "1",
  string: '"a"',
  boolean: "true",
  list: "[1]",
  data: "1",
  output: "ConsoleOutput",
};

/** How many edits are tried in one build. A program that stops a build or a run must be alone in it. */
const atOnce = (symptom) => (symptom === "prints" ? 24 : 1);

function* walk(piece, edits) {
  for (let level = nodesIn(piece, edits); level.length;) {
    yield* level;
    level = level.flatMap((node) => nodesIn(node.content, edits));
  }
}

/** Edits that make the program shorter, the outermost first. A node may give way to one inside it. */
function* editsOf({ modules, edits }) {
  for (const node of walk(modules, edits)) {
    const inner = [...walk(node.content, edits)].filter(({ kind }) => kind === node.kind);
    const smaller = [SIMPLEST[node.kind], node.kind === "boolean" && "false", ...inner.slice(0, 3)];
    for (const replacement of smaller) {
      if (replacement === undefined || replacement === false) continue;
      const gain = textOf(node, edits).length - textOf(replacement, edits).length;
      if (gain > 0) yield { node, replacement };
    }
  }
}

const edited = (program, { node, replacement }) => ({
  ...program,
  edits: new Map(program.edits).set(node, replacement),
});

/** Whether the program would use a name whose declaration the edit removes. */
function losesName(program, edit) {
  const within = (id, [first, end] = [0, 0]) => id >= first && id < end;
  const { modules, edits } = edited(program, edit);
  return [...textOf(modules, edits).matchAll(/(\d+)§/g)].some(
    ([, id]) => within(id, edit.node.declares) && !within(id, edit.replacement.declares),
  );
}

export async function reduce(program, profile, { variant, symptom }) {
  const stillFailing = async (candidates) => {
    const { faults } = await check(candidates, profile, [variant]);
    return faults.filter((fault) => fault.symptom === symptom).map(({ index }) => index);
  };
  const tried = new Map();
  const isNew = ({ node, replacement }) => !tried.get(node)?.includes(replacement);

  for (;;) {
    const batch = [];
    for (const edit of editsOf(program)) {
      if (isNew(edit) && !losesName(program, edit) && batch.push(edit) === atOnce(symptom)) break;
    }
    if (!batch.length) break;
    const harmless = await stillFailing(batch.map((edit) => edited(program, edit)));
    for (const [index, { node, replacement }] of batch.entries())
      if (!harmless.includes(index)) tried.set(node, [...(tried.get(node) ?? []), replacement]);

    // Edits that keep the fault one by one may not do so together, so each longer run of them is tried.
    const runs = [];
    for (const edit of batch.filter((_, index) => harmless.includes(index))) {
      const before = runs.at(-1) ?? program;
      const isLive = [...walk(before.modules, before.edits)].includes(edit.node);
      if (isLive && !losesName(before, edit)) runs.push(edited(before, edit));
    }
    const failing = runs.length > 1 ? await stillFailing(runs) : [];
    program = runs[Math.max(0, ...failing)] ?? program;
  }

  for (const plainer of [{ isJavaScript: false }, { semicolons: true }, { imports: "named" }]) {
    const [[key, value]] = Object.entries(plainer);
    const candidate = { ...program, ...plainer };
    if (program[key] !== value && (await stillFailing([candidate])).length) program = candidate;
  }
  return program;
}
