import type { Appender } from "../appenders/appender.js";
import { reachable } from "../appenders/graph.js";
import { origin } from "../origin.js";

/** The signals that end a process by default, and are sent in order to end it. */
const SIGNALS: readonly NodeJS.Signals[] = ["SIGINT", "SIGTERM", "SIGHUP", "SIGUSR2"];

/** These are sent to a process that hangs, by Ctrl-\ or a watchdog. A listener would keep them from ending it, so buffers get none. */
const LAST_RESORTS: readonly NodeJS.Signals[] = ["SIGQUIT", "SIGABRT"];

/** Runs before a signal ends the process. If it returns a promise, the end waits for that. */
export type LastWords = (signal: NodeJS.Signals) => void | Promise<void>;

const open = /*#__PURE__*/ new Set<Appender>();
const holders = /*#__PURE__*/ new Set<object>();
let lastWords: LastWords | undefined;
let signalsAllowed = true;
let listening: readonly NodeJS.Signals[] = [];

/** Set while the process may end at any moment, when nothing may wait in a buffer. */
export let ending = false;

/** Set once it surely will, so that this is the last chance to wait for a reader or to tell of a loss. */
export let dying = false;

/** Every appender that is open, each before those that it feeds. */
export function openAppenders(): Appender[] {
  return reachable(open).filter((appender) => appender.$opened);
}

/** Writes out what can be written without waiting. */
export function rescue(): void {
  // An appender that hands over its events may open the one that it feeds.
  for (const appender of reachable(open)) if (appender.$opened) appender.$rescue();
}

function onExit(): void {
  ending = dying = true;
  rescue();
}

export function track(appender: Appender): void {
  if (open.size === 0) process.on("exit", onExit);
  // A listener that is added during `exit` is never called.
  if ((process as { _exiting?: boolean })._exiting) ending = dying = true;
  open.add(appender);
}

export function untrack(appender: Appender): void {
  open.delete(appender);
  if (open.size === 0) process.off("exit", onExit);
}

/**
 * It runs first, and is off the list while the others run. So they see what they would have seen without it, which matters to
 * those that raise the signal again only if they are the last listener.
 */
function onSignal(signal: NodeJS.Signals): void {
  const wasEnding = ending;
  process.off(signal, onSignal);
  const handled = process.listenerCount(signal) > 0;
  ending = true;
  dying ||= !handled;
  rescue();
  if (handled) {
    process.nextTick(() => {
      ending = wasEnding;
      if (listening.includes(signal) && !process.listeners(signal).includes(onSignal))
        process.prependListener(signal, onSignal);
    });
    return;
  }
  // Windows can raise only some signals, and ends the process outright for each.
  const die = (): void =>
    void process.kill(process.pid, process.platform === "win32" ? "SIGTERM" : signal);
  const wait = lastWords?.(signal);
  if (wait) void wait.then(die);
  else die();
}

/** A signal reaches its listener on the next turn of the event loop, so one that came during the last turn needs one more. */
function onIdle(): void {
  if (process.listenerCount("beforeExit") === 0) setImmediate(() => {});
}

function listen(): void {
  const wanted = lastWords
    ? [...SIGNALS, ...LAST_RESORTS]
    : signalsAllowed && holders.size > 0
      ? SIGNALS
      : [];
  if (wanted.length === listening.length || !origin().isMainThread) return;
  for (const signal of listening) if (!wanted.includes(signal)) process.off(signal, onSignal);
  for (const signal of wanted)
    if (!listening.includes(signal)) process.prependListener(signal, onSignal);
  listening = wanted;
  process.off("beforeExit", onIdle);
  if (wanted.length > 0) process.once("beforeExit", onIdle);
}

/** Says whether an appender holds lines in memory. Signals are listened to only while one does. */
export function holdsLines(appender: object, holds: boolean): void {
  if (holds) holders.add(appender);
  else holders.delete(appender);
  listen();
}

export function allowSignals(allowed: boolean): void {
  signalsAllowed = allowed;
  listen();
}

export function setLastWords(words: LastWords | undefined): void {
  lastWords = words;
  listen();
}
