// An error of a class of one's own brings a small part of the renderer.
// allowance: 160
import { emit } from "tacet"; // log
class LinkError extends Error {
  name = "LinkError";
}
for (const error of [new LinkError("no carrier"), new LinkError("busy")]) {
  emit<Error>().put(error).endl(); // by hand: console.log("[ ERROR ] " + error.name + ": " + error.message);
}
