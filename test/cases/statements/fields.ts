// Fields follow the text wherever they stand, and are evaluated where they stand.
import { emit, here, hex, Info } from "tacet"; // log

let id = 0;
emit<Info>().field("status", 200).put("done").field("ok", true).endl(); // log
emit<Info>().field("first", ++id).put("then ").put(++id).endl(); // log, leaves: ++id; ++id;
emit<Info>().put(hex).put(255).field("n", 253 + id).field("tags", ["a"]).field("lazy", () => "x y").endl(); // log
emit<Info>().put("at ").put(here).endl(); // log
console.log("id " + id);
