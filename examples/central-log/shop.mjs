// Stands for your application. It logs the orders from the first number up to the second.
import { setTimeout } from "node:timers/promises";
import { configureFromFile, getLogger } from "tacet/node";

configureFromFile(new URL("logging.json", import.meta.url), { strict: true });
const log = getLogger("shop");

const [from = 0, to = 1000] = process.argv.slice(2).map(Number);
for (let order = from; order < to; order++) {
  log.info({ order }, "order taken");
  if (order % 100 === 0) await setTimeout(1);
}
