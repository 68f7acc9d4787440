// A module may have a verbosity of its own, and the value form of a verbose level means what the type form does.
import { emit, setModuleVerbosity, setVerbosity, Verbose } from "tacet"; // log

function round(n: number): void {
  emit(Verbose(2)).put("two in ").put(n).endl(); // log
  if (emit.enabled<Verbose<5>>()) emit<Verbose<5>>().put("five in ").put(n).endl(); // log
  console.log("round " + n);
}
setVerbosity(2); // log
round(1);
setModuleVerbosity({ "other*": 0, "m?i*": 5 }); // log
round(2);
setModuleVerbosity({ main: 1 }); // log
round(3);
