// What runs on the device. Built with --intern, it sends an id and the values for each statement, and none of the text.
import { Debug, emit, Info, Warning } from "tacet";

const LIMIT = 30;

function sample(celsius: number): void {
  emit<Debug>().put("sampled ").put(celsius).put(" °C").endl();
  if (celsius > LIMIT) emit<Warning>().put("too warm").field("celsius", celsius).endl();
}

emit<Info>().put("boiler started").endl();
[21.5, 34].forEach(sample);
emit<Error>().put("sensor ").put(2).put(" does not answer").endl();
console.log("watchdog reset");
