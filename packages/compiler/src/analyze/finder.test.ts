import { expect, test } from "vitest";
import { inputsFor } from "../../../../test/support/snippets.js";

function foundIn(snippet) {
  const { analysis, source } = inputsFor(snippet);
  const { statements, refusals } = analysis.found(source);
  const summary = ({ kind, level }) => [kind, level?.name].filter(Boolean).join(" ");
  return [...[...statements.values()].map(summary), ...refusals.map(({ reason }) => reason)];
}

test.for([
  ["emit<Warning>().put(1).endl();", ["chain Warning"]],
  ["const say = emit; say(Debug).endl();", ["chain Debug"]],
  ["function f(to: Emit) { to().endl(); }", ["chain Normal"]],
  ["function f(emit: () => { endl(): void }) { emit().endl(); }", []],
  ["const line = emit<Info>(); line.put(1).endl();", ["continuation", "chain Info"]],
  ["emit.enabled<Debug>(); check(1);", ["guard Debug", "check Fatal"]],
  ['timed<Info>("a", (mark) => mark("b"));', ["timed Info", "checkpoint"]],
  ["console.log(1);", []],
  ["emit().put(1);", ["this line is never ended, so it would be lost."]],
  ["emit().put(1, 2).endl();", ["put takes one argument, and is given 2."]],
])("%s", ([snippet, found]) => {
  expect(foundIn(snippet)).toEqual(found);
});
