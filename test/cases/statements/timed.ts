// Timed work gives its result, passes its error on, and is only the work when it is off.
import { Debug, Info, timed } from "tacet"; // log

function load(): number {
  console.log("loading");
  return 4;
}
function fail(): number {
  throw new Error("no disk");
}
const size = timed<Info>("load", load); // log, leaves: const size = load();
const total = timed<Debug>("sum " + size, (checkpoint) => { // log, leaves: const total = (() => {
  const half = size / 2;
  checkpoint("half"); // log
  return half + size;
}); // log, leaves: })();
try {
  timed(Info, "save", fail); // log, leaves: fail();
} catch (error) {
  console.log((error as Error).message + " " + total);
}
