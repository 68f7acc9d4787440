// Decides how each value of a draft becomes text, once it is known where the line goes.
import { targetNamed } from "@tacet/targets";
import { ownerOf } from "../analyze/occurrences.js";
import { tagOfType } from "../analyze/tags.js";
import { constrained } from "../analyze/values.js";
import { excerpt } from "../diagnostics.js";
import { ts } from "../typescript.js";
import { type Draft, type Formatter, nodeOf, type DraftSlot } from "./draft.js";
import { type Inputs, valueCodeOf } from "./inputs.js";
import { type Rendering, renderingOf } from "./renderings.js";
import { endsInLogger, type Route } from "./routes.js";
import { rendersColors } from "./stack-traits.js";

/**
 * With one of these, an object is shown otherwise than its JSON tells. `get` stands for a getter.
 */
const BEYOND_JSON = ["toLog", "toJSON", "toString", "stack", "get"];

function formatOf(inputs: Inputs, route: Route): Formatter {
  const { renderer } = valueCodeOf(inputs);
  if (!route.usesRenderer) return { kind: "own", renderer };
  return { kind: rendersColors(route.stack) ? "colors" : "renderer", renderer };
}

function isColor({ analysis: { semantics } }: Inputs, node: ts.Expression): boolean {
  const types = constrained(semantics.checker, semantics.typeOf(node));
  return types.every((type) => tagOfType(type)?.kind === "color");
}

function renderingIn(inputs: Inputs, slot: DraftSlot, format: Formatter): Rendering {
  const node = nodeOf(slot);
  const general = (because: string): Rendering => ({ kind: "general", because });
  if (!node || slot.wrap) return general("A check shows its operands whatever they are");
  if (slot.kind === "other" && format.kind === "own") {
    return general("Its stack may have a format of its own");
  }
  if (format.kind === "colors" && isColor(inputs, node)) return { kind: "color" };
  const rendering = renderingOf(inputs, node, excerpt(node));
  const mayBeNumber =
    slot.kind !== "other" ||
    (rendering.kind === "call" && !rendering.method) ||
    rendering.kind === "primitive";
  return slot.radix && mayBeNumber
    ? general(`${excerpt(node)} is to be shown in a base`)
    : rendering;
}

/**
 * The member by which the program may show an object otherwise than its JSON tells, if it has one.
 */
function memberBeyondJson({ analysis }: Inputs): string | undefined {
  const definesIt = (node: ts.Node): boolean => ts.isGetAccessor(node) || !!ownerOf(node);
  const isGetter = (node: ts.Node): boolean =>
    ts.isGetAccessor(node) || (definesIt(node) && ts.isObjectLiteralExpression(node.parent.parent));
  const namesError = (node: ts.Node): boolean =>
    /\.prototype$/.test(ownerOf(node)?.getText() ?? "");
  if (analysis.occurrencesOf("name").some(namesError)) return "name on a prototype";
  const found = BEYOND_JSON.find((word) =>
    analysis.occurrencesOf(word).some(word === "get" ? isGetter : definesIt),
  );
  return found === "get" ? "getter" : found;
}

/** Code for `es5` may also run on an engine that has these, and JSON tells nothing of them. */
function kindBeyondJson({ analysis }: Inputs): string | undefined {
  const isUsed = (name: string): boolean => analysis.occurrencesOf(name).length > 0;
  return ["Map", "Set", "BigInt", "Symbol", "Proxy", "AggregateError", "errors"].find(isUsed);
}

/** An interned value goes to the host as JSON, where the engine's JSON is fit for a frame. */
function interned(inputs: Inputs, slot: DraftSlot): DraftSlot {
  const { rendering, format, wrap } = slot;
  const { pack, hasAsciiJson } = targetNamed(inputs.options.target).frames;
  if (rendering?.kind === "json" && hasAsciiJson) return { ...slot, sentAs: "json" };
  if (!pack || rendering?.kind !== "general" || format?.kind !== "renderer" || wrap) return slot;
  const member = memberBeyondJson(inputs);
  const kind = pack === "pack" ? kindBeyondJson(inputs) : undefined;
  if (!member && !kind) return { ...slot, sentAs: hasAsciiJson ? "value" : "escaped-value" };
  const found = member ? `defines a ${member}` : `uses ${kind}`;
  const because = `${rendering.because}, and the program ${found}, which only the device can show`;
  return { ...slot, rendering: { kind: "general", because } };
}

function withRendering(inputs: Inputs, route: Route, slot: DraftSlot): DraftSlot {
  const needsRendering =
    slot.kind === "other" || slot.kind === "lazy" || (slot.kind === "bigint" && slot.radix);
  if (!needsRendering) return slot;
  const format =
    slot.kind === "other"
      ? formatOf(inputs, route)
      : { kind: "renderer" as const, renderer: valueCodeOf(inputs).renderer };
  const rendering = renderingIn(inputs, slot, format);
  // A function that gives a primitive needs no renderer, only a guard.
  if (slot.kind === "lazy" && !slot.radix && (rendering.kind !== "call" || rendering.mayThrow))
    return slot;
  return { ...slot, rendering, format };
}

/** A logger renders by its own rules, so its drafts stay as they are. */
export function withRenderings(
  inputs: Inputs,
  route: Route,
  draft: Draft,
  isInterned = false,
): Draft {
  if (endsInLogger(route)) return draft;
  const complete = (given: DraftSlot): DraftSlot => {
    const slot = withRendering(inputs, route, given);
    return isInterned ? interned(inputs, slot) : slot;
  };
  return {
    ...draft,
    pieces: draft.pieces.map((piece) => (typeof piece === "string" ? piece : complete(piece))),
    fields: draft.fields.map(({ key, value }) => ({
      key,
      value: "constant" in value ? value : complete(value),
    })),
  };
}
