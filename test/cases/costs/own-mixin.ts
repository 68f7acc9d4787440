// A mixin of the documented form is applied when the program is built.
// allowance: 8
import { ConsoleOutput, createEmit, type Info, type Output, type Warning } from "tacet"; // log
const Named = <V>(base: Output<V>, name: string): Output<V> => ({ // log
  ...base, // log
  write: (line, severity) => base.write(name + ": " + line, severity), // log
}); // log
const emit = createEmit(Named(ConsoleOutput, "pump")); // by hand: const send = (line: string) => console.log("pump: " + line);
for (let bar = 1; bar < 4; bar++) {
  emit<Info>().put("pressure ").put(bar).endl(); // by hand: send("[ INFO  ] pressure " + bar);
  if (bar > 2) emit<Warning>().put("too high").endl(); // by hand: if (bar > 2) send("[Warning] too high");
}
