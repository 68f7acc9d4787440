// A toLog that cannot throw is called as it is.
import { emit, type Info } from "tacet"; // log
class Point {
  constructor(private x: number, private y: number) {}
  toLog() { return this.x + "/" + this.y; }
}
for (const point of [new Point(1, 2), new Point(3, 4)]) {
  emit<Info>().put("at ").put(point).endl(); // by hand: console.log("[ INFO  ] at " + point.toLog());
}
