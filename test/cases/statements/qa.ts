// QA is off unless the build enables it, and what its arguments do still happens.
import { emit, Info, QA } from "tacet"; // log

let runs = 0;
emit<QA>().put("run ").put(++runs).endl(); // log, leaves: ++runs;
emit(QA).put("for testers").endl(); // log
emit<Info>().put("enabled: ").put(emit.enabled<QA>()).endl(); // log
console.log("runs " + runs);
