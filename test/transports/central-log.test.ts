// examples/central-log, run from its own files with two real rsyslog daemons on loopback.
import { existsSync, readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "../support/paths.js";
import { project, write } from "../support/project.js";
import { need } from "../support/run.js";
import { launch, until } from "./rigs/program.js";
import { freePort } from "./rigs/receiver.js";
import { rsyslogModule } from "./rigs/rsyslog.js";

const EXAMPLE = join(ROOT, "examples/central-log");
const LINES = 100_000;
/** The `windowSize` of shipper.conf. */
const WINDOW = 1000;

/** A copy of the example under a folder of ours, on a free port, that rolls each second. */
async function install() {
  const dir = project();
  const port = await freePort();
  for (const name of readdirSync(EXAMPLE)) {
    const text = readFileSync(join(EXAMPLE, name), "utf8")
      .replaceAll('"/var/', `"${dir}/`)
      .replaceAll('"2514"', `"${port}"`)
      .replace("yyyy-MM-dd-HH", "yyyy-MM-dd-HH-mm-ss");
    write(dir, { [name]: text });
  }
  const folders = ["spool/shop-shipper", "spool/shop-collector", "log/shop"];
  write(dir, Object.fromEntries(folders.map((folder) => [`${folder}/.keep`, ""])));
  return write(dir, { "log/central/shop.jsonl": "" });
}

async function daemon(program, dir, name) {
  const pid = join(dir, `${name}.pid`);
  rmSync(pid, { force: true });
  const running = launch(program, ["-n", "-f", join(dir, `${name}.conf`), "-i", pid]);
  await until(() => existsSync(pid) || running.child.exitCode !== null);
  expect(running.child.exitCode, running.err).toBeNull();
  return running;
}

function kill(running) {
  running.child.kill("SIGKILL");
  return running.ended;
}

const linesOf = (path) => readFileSync(path, "utf8").split("\n").slice(0, -1);

async function setUp(context) {
  const rsyslogd = need(context, "rsyslogd");
  need(context, "rsyslog-relp", rsyslogModule("omrelp"));
  const dir = await install();
  const central = join(dir, "log/central/shop.jsonl");
  const files = () =>
    readdirSync(join(dir, "log/shop"))
      .filter((name) => name.endsWith(".jsonl"))
      .map((name) => join(dir, "log/shop", name));
  const sizeOf = (paths) => paths.reduce((sum, path) => sum + statSync(path).size, 0);
  const grows = (paths) => {
    const goal = sizeOf(paths()) + 200_000;
    return until(() => sizeOf(paths()) >= goal);
  };
  let firstOrder = 0;
  return {
    dir,
    files,
    start: (name) => daemon(rsyslogd, dir, name),
    /** Starts the application, which logs so many orders that no other run has. */
    shop: (count) =>
      launch(process.execPath, ["shop.mjs", `${firstOrder}`, `${(firstOrder += count)}`], dir),
    moreIsWritten: () => grows(files),
    moreArrives: () => grows(() => [central]),
    /** Waits until every line of the files is at the collector, byte for byte, and counts the repeats. */
    async allArrive() {
      const written = files().flatMap(linesOf);
      let size = 0;
      const arrived = await until(() => {
        const before = size;
        size = sizeOf([central]);
        if (size !== before || size < sizeOf(files())) return false;
        const lines = linesOf(central);
        const found = new Set(lines);
        return written.every((line) => found.has(line)) && lines;
      });
      return { written: written.length, repeats: arrived.length - new Set(arrived).size };
    },
  };
}

test("every line that was written reaches the collector, through rolls, kills and restarts", async (context) => {
  const { files, start, shop, moreIsWritten, moreArrives, allArrive } = await setUp(context);
  const collector = await start("collector");
  const shipper = await start("shipper");

  // The collector is killed in mid-stream, and the application during the outage.
  let app = shop(1e6);
  await moreArrives();
  await kill(collector);
  await moreIsWritten();
  await kill(app);
  await start("collector");

  // The shipper is stopped in mid-stream, and the file rolls three times while it is away.
  app = shop(1e6);
  await moreIsWritten();
  await moreArrives();
  await shipper.stop();
  await kill(app);
  for (const goal = files().length + 3; files().length < goal;) await shop(100).ended;
  await start("shipper");

  app = shop(Math.max(1000, LINES - files().flatMap(linesOf).length));
  expect([await app.ended, app.err]).toEqual([0, ""]);
  const { written, repeats } = await allArrive();
  await context.annotate(`${written} lines in ${files().length} files, ${repeats} repeats`);
  expect(written).toBeGreaterThanOrEqual(LINES);
  // Only what was on its way at the kill and at the stop can come twice.
  expect(repeats).toBeLessThanOrEqual(2 * WINDOW);
});

test("a shipper that was stopped during an outage sends all again once its state is removed", async (context) => {
  const { dir, start, shop, moreIsWritten, moreArrives, allArrive } = await setUp(context);
  const collector = await start("collector");
  const shipper = await start("shipper");
  const app = shop(1e6);
  await moreArrives();
  await kill(collector);
  await moreIsWritten();
  await kill(app);
  await kill(shipper);

  const spool = join(dir, "spool/shop-shipper");
  for (const name of readdirSync(spool)) rmSync(join(spool, name));
  await start("collector");
  await start("shipper");
  expect((await allArrive()).repeats).toBeGreaterThan(0);
});
