// Containers, errors and users' classes; what cannot be rendered becomes a placeholder.
import { emit } from "tacet"; // log

class Point { // log
  constructor(private x: number, private y: number) {} // log
  toLog() { return "(" + this.x + ", " + this.y + ")"; } // log
} // log
function caused(): Error { // log
  const outer: Error & { cause?: unknown } = new Error("no link"); // log
  outer.cause = new TypeError("bad port"); // log
  return outer; // log
} // log
function loop(): object { // log
  const node: { name: string; next?: object } = { name: "a" }; // log
  node.next = node; // log
  return node; // log
} // log

emit().put(new Uint8Array([1, 2])).put(" ").put([[1], { a: null }, undefined]).endl(); // log
emit().put(new Point(1, 2)).put(" ").put({ at: new Point(3, 4) }).endl(); // log
emit().put(caused()).endl(); // log
emit().put(loop()).endl(); // log
emit().put({ ok: 1, get bad() { throw new Error("x"); } }).endl(); // log
emit().put((): string => { throw new Error("x"); }).endl(); // log
console.log("done");
