// A check evaluates each operand once, wherever it stands, and calls none that is a function.
import { check } from "tacet"; // log

let calls = 0;
const next = (): number => ++calls;
function attempt(work: () => void): void {
  try {
    work();
  } catch (error) {
    console.log((error as Error).message + " after " + calls);
  }
}
attempt(() => {
  check(next() > next()); // log, leaves: if (!(next() > next())) throw Error("Check failed");
});
attempt(() => {
  if (calls > 0) check(calls === 0 || calls > 5); // log, leaves: if (calls > 0) { if (!(calls === 0 || calls > 5)) throw Error("Check failed"); }
  else console.log("never");
});
attempt(() => {
  check(next === (attempt as unknown)); // log, leaves: if (!(next === (attempt as unknown))) throw Error("Check failed");
});
