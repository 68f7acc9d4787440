import { origin } from "../origin.js";
import { fs, sleep } from "../system.js";

/**
 * A lock that nobody has touched for this many milliseconds was left by a process that is gone or
 * stopped.
 */
const STALE_AFTER = 10_000;

/**
 * The same limit for a lock of this very process, where the system cannot say whether its thread is
 * alive.
 */
const OWN_STALE_AFTER = 1000;

const codeOf = (error: unknown): string | undefined => (error as NodeJS.ErrnoException).code;

/**
 * Keeps threads and processes out of each other's way; Node has no `flock`. The lock is a symbolic
 * link, which is made in one step together with its holder's name, and needs no room on a full
 * disk. Where there are no links, it is a folder.
 */
export class FileLock {
  readonly #path: string;
  #links = process.platform !== "win32";
  #held = false;

  constructor(path: string) {
    this.#path = path;
  }

  /**
   * Runs `work` under the lock. Where none can be made, as in a read-only folder, it runs all the
   * same.
   */
  hold(work: () => void): void {
    this.#held = this.#acquire();
    try {
      work();
    } finally {
      if (this.#held) remove(this.#path, this.#links);
      this.#held = false;
    }
  }

  /** Shows that long work is still going on. */
  touch(): void {
    if (this.#held) fs().lutimesSync(this.#path, new Date(), new Date());
  }

  #acquire(): boolean {
    for (let tries = 1; ; tries++) {
      try {
        if (this.#links) fs().symlinkSync(holderName(), this.#path);
        else fs().mkdirSync(this.#path);
        return true;
      } catch (error) {
        if (codeOf(error) === "EEXIST") {
          if (tries % 16 === 0 && !this.#breakIfStale()) return false;
          sleep(Math.random() * Math.min(tries / 4, 2));
        } else if (this.#links && /^(?:EPERM|ENOTSUP|ENOSYS)$/.test(codeOf(error) ?? "")) {
          this.#links = false;
        } else {
          return false;
        }
      }
    }
  }

  /** False if it is stale and cannot be removed. */
  #breakIfStale(): boolean {
    try {
      const seen = fs().lstatSync(this.#path);
      const age = Math.abs(Date.now() - seen.mtimeMs);
      const abandoned = seen.isSymbolicLink() && isGone(fs().readlinkSync(this.#path), age);
      if (age < STALE_AFTER && !abandoned) return true;
      // Its holder may have let go and ended since the first look, and then this is someone else's.
      const again = fs().lstatSync(this.#path);
      return (
        again.ino !== seen.ino ||
        again.ctimeMs !== seen.ctimeMs ||
        remove(this.#path, !seen.isDirectory())
      );
    } catch (error) {
      return codeOf(error) === "ENOENT";
    }
  }
}

let ownName: string | undefined;

/** The system's number for this thread, on Linux. */
function threadNumber(): string {
  try {
    const [pid, , thread = ""] = fs().readlinkSync("/proc/thread-self").split("/");
    // A container may have the /proc of another.
    return Number(pid) === origin().pid ? thread : "";
  } catch {
    return "";
  }
}

function holderName(): string {
  return (ownName ??= `${origin().pid}@${origin().hostname}@${threadNumber()}`);
}

/** `worker.terminate()` stops a thread wherever it is, and runs no `finally`. */
function isGone(holder: string, age: number): boolean {
  const [pid, hostname, thread] = holder.split("@");
  if (hostname !== origin().hostname || !(Number(pid) > 0)) return false;
  if (thread && fs().existsSync(`/proc/${pid}/task`)) {
    return !fs().existsSync(`/proc/${pid}/task/${thread}`);
  }
  if (Number(pid) === origin().pid) return age >= OWN_STALE_AFTER;
  try {
    process.kill(Number(pid), 0);
    return false;
  } catch (error) {
    return codeOf(error) === "ESRCH";
  }
}

function remove(path: string, link: boolean): boolean {
  try {
    if (link) fs().unlinkSync(path);
    else fs().rmdirSync(path);
    return true;
  } catch (error) {
    return codeOf(error) === "ENOENT";
  }
}
