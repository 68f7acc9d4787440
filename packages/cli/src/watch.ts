import { statSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import type { Compiler } from "@tacet/compiler";
import { stampOf } from "@tacet/compiler/light";
import { printFailure } from "./failure.js";

const SHORTEST_PAUSE = 100;

/** The pause grows with the project, so that polling takes at most this share of a core. */
const DUTY = 0.05;

/** A stamp that cannot match, for a file that changed while it was being built from. */
const UNSETTLED = "unsettled";

/**
 * Builds, and builds again after each change, until the process is ended. It polls, because events
 * get lost on network drives, in containers, and when an editor replaces a file or a branch is
 * checked out.
 *
 * `build` gives the files that it bundled. The compiler knows of the others that matter: types, and
 * tsconfig files.
 */
export async function watch(
  compiler: Compiler,
  entry: string,
  build: () => Promise<readonly string[]>,
): Promise<never> {
  let stamps = new Map([[entry, ""]]);
  for (;;) {
    const started = Date.now();
    const { revision } = compiler;
    const before = new Map([...stamps.keys()].map((path) => [path, stampOf(path)]));
    const firstStamp = (path: string): string => {
      const changed = statSync(path, { throwIfNoEntry: false })?.ctimeMs ?? 0;
      return changed >= started && changed <= Date.now() ? UNSETTLED : stampOf(path);
    };
    const files = await build().catch((error: unknown) => {
      printFailure(error);
      process.stderr.write("The build failed. Waiting for a change.\n");
      return [...before.keys()];
    });
    stamps = new Map([entry, ...files].map((path) => [path, before.get(path) ?? firstStamp(path)]));

    for (let pause = SHORTEST_PAUSE, changed = false; !changed;) {
      await sleep(pause);
      const start = performance.now();
      changed = [...stamps].some(([path, stamp]) => stampOf(path) !== stamp);
      try {
        compiler.refresh();
      } catch (error) {
        printFailure(error);
      }
      changed ||= compiler.revision !== revision;
      pause = Math.max(SHORTEST_PAUSE, (performance.now() - start) / DUTY);
    }
  }
}
