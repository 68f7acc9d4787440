// Automatic spacing, a time stamp, and color by level.
import { AutoSpacing, Color, ColorByLevel, Colorizer, ConsoleOutput, createEmit, hex, Info, tab, Timestamp, Warning } from "tacet"; // log

const spaced = createEmit(AutoSpacing(Colorizer(ConsoleOutput))); // log
const stamped = createEmit(ColorByLevel(Timestamp(ConsoleOutput, () => "12.5"))); // log

function show(n: number): void {
  spaced<Info>().put("n").put(n).put(hex).put(n).put(tab).put(Color.red).put(`is ${n}`).put(Color.reset).put("end").endl(); // log
  stamped<Info>().put("plain ").put(n).endl(); // log
  stamped<Warning>().put("loud ").put(n).endl(); // log
  console.log("shown " + n);
}
show(10);
