// A device's program that throws only errors catches only errors, which need no renderer.
// targets: es5 espruino
import { emit } from "tacet"; // log
for (const address of [7, 300]) {
  try {
    if (address > 127) throw new Error("no such address");
    console.log("ok");
  } catch (error) {
    emit<Error>().put("read failed: ").put(error).endl(); // by hand: console.log("[ ERROR ] read failed: " + error);
  }
}
