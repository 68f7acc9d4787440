// Whether a line is skipped or not, its arguments do what they do, once and in order. Lazy values wait for the line.
import { emit, Info, Warning } from "tacet"; // log

let trail = "";
function mark(name: string, value: number): number {
  trail += name;
  return value;
}
for (let i = 1; i <= 4; i++) {
  emit<Info>().when(mark("c", i) > 1).every(2).put(mark("v", i)).put(() => " lazy").endl(); // log, leaves: mark("c", i); mark("v", i);
  emit<Warning>().put(mark("p", i)).times(mark("n", 1)).endl(); // log, leaves: mark("p", i); mark("n", 1);
  emit(i > 3 ? Warning : Info).after(2).put("level of ").put(i).endl(); // log
}
console.log(trail);
