// The one owner of the end of the process: every way out leads to `finishAll`.
import { isTacetListener, listenFirst, obeySignalAtExit, updateSignals } from "./signals.js";
import { type Holder, type SignalHook, processState, rescueAll, finishAll } from "./state.js";

/** A program that logs in its own `beforeExit` listener would never end without a limit. */
const MAX_LAST_CALLS = 3;

type Method = (...args: unknown[]) => unknown;

/** The members of `process` that Node's types leave out. */
interface ProcessInternals {
  _exiting?: boolean;
  /** Calls the `uncaughtException` listeners. If one of them throws, no `exit` is emitted. */
  _fatalException?: Method;
  /** The last step of `process.exit`, and the only one when an `exit` listener calls that. */
  reallyExit?: Method;
}

const internals = (): ProcessInternals => process as ProcessInternals;

function onExit(): void {
  obeySignalAtExit();
  finishAll();
}

/** Runs the application's handlers for an uncaught error, any of which may end the process. */
function duringUncaughtError(handle: () => unknown): unknown {
  const couldEnd = processState.mayEnd;
  let returned = false;
  processState.mayEnd = true;
  rescueAll();
  try {
    const handled = handle();
    returned = true;
    return handled;
  } finally {
    // Not `catch`, since Node would then show this line as the place of the error.
    if (returned) processState.mayEnd = couldEnd || processState.willEnd;
    else onExit();
  }
}

function beforeReallyExit(exit: () => unknown): unknown {
  onExit();
  return exit();
}

/** Node has no event for these two ways out. Returns the function that undoes the wrapping. */
function wrap(
  name: "_fatalException" | "reallyExit",
  around: (original: () => unknown) => unknown,
): () => void {
  const original = internals()[name];
  if (typeof original !== "function") return () => {};
  const wrapper: Method = (...args) => around(() => original.apply(process, args));
  internals()[name] = wrapper;
  return () => {
    // If another library has wrapped it since, ours stays inside theirs, where it does no harm.
    if (internals()[name] === wrapper) internals()[name] = original;
  };
}

function lastCalls(onlyForLines: boolean): void {
  for (const [holder, calls] of processState.holders) {
    if (calls < MAX_LAST_CALLS && holder.lastCall?.(onlyForLines)) {
      processState.holders.set(holder, calls + 1);
    }
  }
}

/**
 * Keeps our listener first. A `once` listener that ran before it would be gone when it looks for
 * the application's.
 */
function onNewListener(event: string | symbol, listener: object): void {
  // Two copies of tacet that share no set-up would take the first place from each other for ever.
  if (isTacetListener(listener)) return;
  const signal = event as NodeJS.Signals;
  if (processState.signals.has(signal)) process.nextTick(listenFirst, signal);
}

function hook(): () => void {
  let waitedForSignal = false;
  const onBeforeExit = (): void => {
    const applicationListens = process.listenerCount("beforeExit") > 1;
    lastCalls(applicationListens);
    if (applicationListens || waitedForSignal || processState.signals.size === 0) return;
    // A signal that came during the last turn of the event loop needs one more.
    waitedForSignal = true;
    setImmediate(() => {});
  };
  process.prependListener("exit", onExit);
  process.prependListener("beforeExit", onBeforeExit);
  process.on("newListener", onNewListener);
  const unwraps = [
    wrap("_fatalException", duringUncaughtError),
    wrap("reallyExit", beforeReallyExit),
  ];
  return () => {
    process.off("exit", onExit).off("beforeExit", onBeforeExit).off("newListener", onNewListener);
    for (const unwrap of unwraps) unwrap();
  };
}

function update(): void {
  // A listener that is added during `exit` is never called.
  if (internals()._exiting) finishAll();
  updateSignals();
  if (processState.holders.size > 0 || processState.signalHook) {
    processState.unhook ??= hook();
  } else {
    processState.unhook?.();
    processState.unhook = undefined;
  }
}

/** Has a holder told of the end of the process, until `unwatchEnding`. */
export function watchEnding(holder: Holder): void {
  processState.holders.set(holder, 0);
  update();
}

export function unwatchEnding(holder: Holder): void {
  if (processState.holders.delete(holder)) update();
}

/** Says whether an appender holds lines in memory. Signals are listened to only while one does. */
export function holdsLines(appender: object, holds: boolean): void {
  if (holds) processState.buffers.add(appender);
  else processState.buffers.delete(appender);
  update();
}

export function allowSignals(allowed: boolean): void {
  processState.signalsAllowed = allowed;
  update();
}

export function setSignalHook(words: SignalHook | undefined): void {
  processState.signalHook = words;
  update();
}
