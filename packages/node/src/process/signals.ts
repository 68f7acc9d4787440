// Listens for the signals that end a process, in a way that the application cannot tell.
import { origin } from "../origin.js";
import { pendingSignals, seesPendingSignals } from "./pending-signals.js";
import { processState, rescueAll, finishAll } from "./state.js";

/** The signals that end a process by default, and are sent in order to end it. */
const SIGNALS: readonly NodeJS.Signals[] = ["SIGINT", "SIGTERM", "SIGHUP", "SIGUSR2"];

/**
 * These are sent to a process that hangs, by Ctrl-\ or a watchdog. A listener would keep them from
 * ending it, so buffers get none.
 */
const LAST_RESORTS: readonly NodeJS.Signals[] = ["SIGQUIT", "SIGABRT"];

/** How often, in milliseconds, a program that is too busy for its event loop looks for a signal. */
export const LOOK_INTERVAL = 100;

/** Marks the signal listeners of every copy of tacet, whatever its version. */
const TACET_LISTENER = /*#__PURE__*/ Symbol.for("tacet.listener");

export function isTacetListener(listener: object): boolean {
  return TACET_LISTENER in listener;
}

function wantedSignals(): readonly NodeJS.Signals[] {
  const { signalsAllowed, signalHook, buffers } = processState;
  if (!signalsAllowed || !origin().isMainThread) return [];
  if (signalHook) return [...SIGNALS, ...LAST_RESORTS];
  return buffers.size > 0 ? SIGNALS : [];
}

function applicationHandles(signal: NodeJS.Signals): boolean {
  const ours = processState.signals.get(signal);
  return process.listeners(signal).some((listener) => listener !== ours);
}

function stepAside(signal: NodeJS.Signals): void {
  const ours = processState.signals.get(signal);
  if (ours) process.off(signal, ours);
}

/** Puts the listener for a signal before any of the application's. */
export function listenFirst(signal: NodeJS.Signals): void {
  const ours = processState.signals.get(signal);
  if (!ours || process.listeners(signal)[0] === ours) return;
  process.off(signal, ours).prependListener(signal, ours);
}

function die(signal: NodeJS.Signals): void {
  finishAll();
  // Windows can raise only some signals, and ends the process outright for each.
  process.kill(process.pid, process.platform === "win32" ? "SIGTERM" : signal);
  // The first process of a container outlives a signal that it does not handle.
  processState.mayEnd = processState.willEnd = false;
  processState.fatalSignal = undefined;
}

/** Ends the process as the signal would have, once the lines are safe. */
function endBy(signal: NodeJS.Signals, mayWait: boolean): void {
  stepAside(signal);
  processState.mayEnd = true;
  processState.fatalSignal = signal;
  const wait = processState.signalHook?.(signal);
  if (wait && mayWait) void wait.then(() => die(signal));
  else die(signal);
}

/**
 * This listener runs first, and takes itself off while the others run. So they see what they would
 * have seen without it, which matters to those that raise the signal again only if they are the
 * last.
 */
function onSignal(signal: NodeJS.Signals, code?: number): void {
  // `process.emit("SIGTERM")` gives no code, and ends no process.
  if (code === undefined) return;
  if (!applicationHandles(signal)) return endBy(signal, true);
  const couldEnd = processState.mayEnd;
  stepAside(signal);
  processState.mayEnd = true;
  rescueAll();
  process.nextTick(() => {
    processState.mayEnd = couldEnd;
    listenFirst(signal);
  });
}

/** Ends the process if a signal has come that would have ended it but for our listener. */
function obeyPending(signals: Iterable<NodeJS.Signals>, mayWait: boolean): void {
  if (processState.mayEnd) return;
  const [signal] = pendingSignals([...signals].filter((each) => !applicationHandles(each)));
  if (signal) endBy(signal, mayWait);
}

/** Called with the time of a line that is being held, so that a loop that logs can be stopped. */
export function lookForSignal(time: number): void {
  if (Math.abs(time - processState.lookedAt) < LOOK_INTERVAL) return;
  const first = processState.lookedAt === 0;
  processState.lookedAt = time;
  if (!first) obeyPending(processState.signals.keys(), true);
}

/** The process is about to exit. A signal that came first decides its status. */
export function obeySignalAtExit(): void {
  if (processState.willEnd) return;
  if (processState.fatalSignal) return die(processState.fatalSignal);
  processState.mayEnd = false;
  obeyPending(processState.signals.keys(), false);
}

function stopUnwanted(): void {
  const wanted = wantedSignals();
  const unwanted = [...processState.signals.keys()].filter((signal) => !wanted.includes(signal));
  for (const signal of unwanted) {
    stepAside(signal);
    processState.signals.delete(signal);
  }
  obeyPending(unwanted, true);
}

/** Listens to the signals that are needed now, and to no others. */
export function updateSignals(): void {
  const wanted = wantedSignals();
  for (const signal of wanted) {
    if (processState.signals.has(signal)) continue;
    processState.signals.set(signal, Object.assign(onSignal, { [TACET_LISTENER]: true }));
    listenFirst(signal);
  }
  if (processState.signals.size === wanted.length) return;
  if (seesPendingSignals()) stopUnwanted();
  // A signal that has already come needs its listener for one more whole turn of the event loop.
  else setImmediate(() => setImmediate(stopUnwanted));
}
