// Reading the clock is no effect, but a loop that watches it is there to pass time.
//
//   Date.now() - started                       no effect
//   while (millis() - started < 200);          waits
import { contains } from "../analyze/syntax.js";
import { ts } from "../typescript.js";
import type { Effect, Judge, Root } from "./effect.js";

/** A loop that counts its rounds does not wait, unless its head reads the clock. */
function waitsOn(loop: ts.Node, read: ts.Node): boolean {
  if (ts.isForStatement(loop)) return !loop.incrementor || !contains(loop.statement, read);
  return ts.isWhileStatement(loop) || ts.isDoStatement(loop);
}

/** @param read A call that reads the clock, itself or through other functions. */
export function ofReadingClock(judge: Judge, read: ts.Node, root: Root): Effect | undefined {
  if (!root) return undefined;
  for (let node = read; node.parent && node !== root;) {
    node = node.parent;
    if (waitsOn(node, read)) return { node: read, why: "waits" };
    if (ts.isFunctionLike(node)) judge.summaries.timed.add(node);
  }
  return undefined;
}
