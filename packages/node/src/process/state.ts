import { shared } from "../shared-state.js";

/** Something that holds lines which the end of the process would lose. */
export interface Holder {
  /** The process may end at any moment: writes out what can be written without waiting. */
  rescue?(): void;
  /**
   * The program has run out of work. This may start more, to deliver what is left, and says
   * whether it did. Node then emits `beforeExit` again, which an application's listener would
   * notice. So with `onlyForLines`, work is started only if lines are waiting.
   */
  lastCall?(onlyForLines: boolean): boolean;
  /** The event loop will not turn again: delivers what it can, and accounts for the rest. */
  exit?(): void;
}

/** Runs before a signal ends the process. If it returns a promise, the end waits for that. */
export type SignalHook = (signal: NodeJS.Signals) => void | Promise<void>;

interface ProcessState {
  /** Set while the process may end at any moment, when nothing may wait in a buffer. */
  mayEnd: boolean;
  /** Set once the process is certain to end. It is the last chance to wait, or to report a loss. */
  willEnd: boolean;
  /** Each holder, and how often it has kept a finished program alive. */
  readonly holders: Map<Holder, number>;
  /** The appenders for whose sake signals are listened to. */
  readonly buffers: Set<object>;
  signalsAllowed: boolean;
  signalHook: SignalHook | undefined;
  /** The signal that will end the process, once `signalHook` has finished. */
  fatalSignal: NodeJS.Signals | undefined;
  /** When a busy program last looked for a signal that waits. */
  lookedAt: number;
  /** The signals that are listened to, each with its listener. */
  readonly signals: Map<NodeJS.Signals, (signal: NodeJS.Signals, code?: number) => void>;
  /** Set while the hooks on the process are in place. It takes them off. */
  unhook: (() => void) | undefined;
}

function newState(): ProcessState {
  return {
    mayEnd: false,
    willEnd: false,
    holders: new Map(),
    buffers: new Set(),
    signalsAllowed: true,
    signalHook: undefined,
    fatalSignal: undefined,
    lookedAt: 0,
    signals: new Map(),
    unhook: undefined,
  };
}

export const processState: ProcessState = /*#__PURE__*/ shared("process", newState);

/** Has every holder write out what it can without waiting. */
export function rescueAll(): void {
  for (const holder of processState.holders.keys()) holder.rescue?.();
}

/** Has every holder deliver what it can and account for the rest. Later lines are not held. */
export function finishAll(): void {
  if (processState.willEnd) return;
  processState.mayEnd = processState.willEnd = true;
  rescueAll();
  for (const holder of processState.holders.keys()) holder.exit?.();
}
