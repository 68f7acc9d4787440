import type { AsyncLocalStorage } from "node:async_hooks";
import { attempt } from "@tacet/core/shared";
import { type LineContext, SharedFields } from "../record.js";
import { shared } from "../shared-state.js";
import { isSimple } from "../values/kinds.js";
import type { Policy } from "../values/policy.js";
import { fieldsData, ownValues } from "../values/snapshot.js";

type Entries = Readonly<Record<string, unknown>>;

/**
 * The MDC and the NDC are separate objects. `NDC.run` keeps the MDC's, so that an `MDC.put` inside
 * it lasts to the end of the `MDC.run` around it.
 */
interface Store {
  readonly mdc: { entries: Entries };
  readonly ndc: { labels: readonly string[] };
  /** What the last line took, for the next one to reuse if nothing has changed. */
  seen?: { readonly policy: Policy; readonly entries: Entries; readonly view: LineContext };
}

interface Stores {
  /** It is made on first use, since a running AsyncLocalStorage slows every promise. */
  storage: AsyncLocalStorage<Store> | undefined;
  /** The context of what runs outside every `run`. */
  outside: Store | undefined;
}

const stores = /*#__PURE__*/ shared<Stores>("context", () => ({
  storage: undefined,
  outside: undefined,
}));

function current(): Store {
  return (
    stores.storage?.getStore() ?? (stores.outside ??= { mdc: { entries: {} }, ndc: { labels: [] } })
  );
}

const labelText = (label: unknown): string => attempt(() => String(label));

function within<T>(store: Store, work: () => T): T {
  stores.storage ??= new (process.getBuiltinModule("node:async_hooks").AsyncLocalStorage)();
  return stores.storage.run(store, work);
}

/** The context of the caller, if it has any. */
export function callerContext(policy: Policy): LineContext | undefined {
  const unused = stores.storage === undefined && stores.outside === undefined;
  return unused ? undefined : currentContext(policy);
}

function currentContext(policy: Policy): LineContext {
  const store = current();
  const { entries } = store.mdc;
  const { labels } = store.ndc;
  if (
    store.seen?.policy === policy &&
    store.seen.entries === entries &&
    store.seen.view.ndc === labels
  ) {
    return store.seen.view;
  }
  const view = { mdc: SharedFields.of(fieldsData(policy, entries)), ndc: labels };
  // An object may change between lines, so it is copied anew for each.
  if (Object.values(entries).every(isSimple)) store.seen = { policy, entries, view };
  return view;
}

/**
 * The mapped diagnostic context: named values that go with every line of a piece of work, across
 * `await`s and callbacks.
 */
export const MDC = {
  /** Runs `work` with these entries added to the current ones, and returns its result. */
  run<T>(entries: object, work: () => T): T {
    const { mdc, ndc } = current();
    return within(
      { mdc: { entries: { ...mdc.entries, ...ownValues(entries) } }, ndc: { labels: ndc.labels } },
      work,
    );
  },
  /**
   * Sets an entry until the innermost `MDC.run` ends. Outside any, it is set for the whole thread.
   */
  put(key: string, value: unknown): void {
    const { mdc } = current();
    mdc.entries = { ...mdc.entries, [key]: value };
  },
  remove(key: string): void {
    const { mdc } = current();
    const { [key]: _removed, ...rest } = mdc.entries;
    mdc.entries = rest;
  },
  clear(): void {
    current().mdc.entries = {};
  },
  /** @tacet pure */
  get(key: string): unknown {
    const { entries } = current().mdc;
    return Object.hasOwn(entries, key) ? entries[key] : undefined;
  },
  /**
   * A copy of all entries.
   * @tacet pure
   */
  getAll(): Record<string, unknown> {
    return { ...current().mdc.entries };
  },
};

/**
 * The nested diagnostic context: a stack of labels that says what a piece of work is in the middle
 * of.
 */
export const NDC = {
  /** Runs `work` with one more label, and returns its result. */
  run<T>(label: string, work: () => T): T {
    const { mdc, ndc } = current();
    return within({ mdc, ndc: { labels: [...ndc.labels, labelText(label)] } }, work);
  },
  /**
   * Adds a label until `pop`, or the end of the innermost `run`. Work that runs in parallel needs
   * `run`.
   */
  push(label: string): void {
    const { ndc } = current();
    ndc.labels = [...ndc.labels, labelText(label)];
  },
  pop(): string | undefined {
    const { ndc } = current();
    const label = ndc.labels.at(-1);
    ndc.labels = ndc.labels.slice(0, -1);
    return label;
  },
  clear(): void {
    current().ndc.labels = [];
  },
  /**
   * The innermost label.
   * @tacet pure
   */
  peek(): string | undefined {
    return current().ndc.labels.at(-1);
  },
  /**
   * All labels, outermost first.
   * @tacet pure
   */
  getAll(): string[] {
    return [...current().ndc.labels];
  },
};
