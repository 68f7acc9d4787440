// A value of no known type brings the renderer, once.
// allowance: 800
// targets: espruino
import { emit, type Info } from "tacet"; // log
for (const text of ['{"on":true}', "[1,2]"]) {
  emit<Info>().put("got ").put(JSON.parse(text)).endl(); // by hand: console.log("[ INFO  ] got " + JSON.stringify(JSON.parse(text)));
}
