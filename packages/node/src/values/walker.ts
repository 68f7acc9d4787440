// The one walk over users' values. Whatever the layout and however a value came in, this applies
// serializers, renderers, redaction and the limits. It never changes the value.
import { errorHeadline, type MemberWalk, writeErrorMembers } from "./error-parts.js";
import {
  type Bag,
  entriesOf,
  isCollection,
  isError,
  isInstance,
  isList,
  isLiteral,
  read,
} from "./kinds.js";
import { PLAIN_POLICY, type Policy } from "./policy.js";
import type { Redaction } from "./redaction.js";
import { ownText, substitute } from "./substitute.js";
import { LONGEST_QUOTED, TextWriter } from "./text-writer.js";
import type { Key, ValueWriter } from "./value-writer.js";

const MAX_DEPTH = 32;
/** How many values one field may hold, and one object in a message. */
const MAX_VALUES = 100_000;
const MAX_VALUES_IN_TEXT = 9_999;
/** Once a long list has used up a field's values, this many more go to the short parts after it. */
const SPARE_VALUES = 1000;
/** How many members or items of each such part are written. */
const SHORT = 100;
/** In place of Infinity, since V8 counts quickest with small integers. */
const NO_LIMIT = 2 ** 30 - 1;

/** An object that the walk is inside of. */
interface Ancestor {
  readonly object: object;
  readonly parent: Ancestor | undefined;
  /** The outermost has 1. */
  readonly depth: number;
}

export class Walker implements MemberWalk {
  #policy: Policy;
  #writer: ValueWriter;
  /** The same object as `#writer` while the text of a message is being written. */
  #text: TextWriter | undefined;
  #redacts: boolean;
  /** How many more values may be written. */
  #budget = 0;
  #ancestor: Ancestor | undefined;
  /** The keys that lead to the current object. They are kept only while it redacts. */
  readonly #path: string[] = [];

  constructor(policy: Policy, writer: ValueWriter) {
    this.#policy = policy;
    this.#writer = writer;
    this.#redacts = policy.redactions.length > 0;
  }

  /** Writes a field of a line, with its key. It writes nothing for one that is left out. */
  field(key: string, given: unknown): void {
    const policy = this.#policy;
    this.#budget = policy.copied ? NO_LIMIT : MAX_VALUES + 1;
    const serializer = given === undefined ? undefined : policy.serializers?.get(key);
    let value = given;
    if (serializer !== undefined && !this.isSecret(key)) {
      try {
        value = serializer(given);
      } catch {
        value = "[Unreadable]";
      }
    }
    this.member(key, value);
  }

  /** Writes a value that has no key. */
  root(value: unknown): void {
    this.#budget = MAX_VALUES;
    this.#value(undefined, value);
  }

  /** The text of a value in a message. Redact paths take it to be under `name`, if it has one. */
  rootText(value: unknown, name: string | undefined): string {
    this.#budget = MAX_VALUES_IN_TEXT;
    if (name === undefined) return this.#textOf(true, () => this.#value(undefined, value));
    this.#budget++;
    return this.memberText(name, value) ?? "";
  }

  member(name: string, value: unknown, key: string = name): boolean {
    return this.#found(name, value, key);
  }

  memberText(name: string, value: unknown, bare = true): string | undefined {
    let written = false;
    const text = this.#textOf(bare, () => (written = this.#found(name, value, undefined)));
    return written || !this.isSecret(name) ? text : undefined;
  }

  isSecret(name: string): boolean {
    return this.#redacts && this.#policy.redactionOf(name, this.#path) !== undefined;
  }

  finished(key: string, text: string): void {
    this.#budget--;
    this.#string(key, text);
  }

  members(owner: object, skips?: (key: string) => boolean): void {
    let count = 0;
    let omitted = 0;
    for (const key in owner) {
      if (!Object.prototype.hasOwnProperty.call(owner, key)) continue;
      if (skips !== undefined && skips(key)) continue;
      if (!this.#hasRoom(count++)) {
        omitted++;
        continue;
      }
      // `read` would be slower: V8 needs no look-up for a member that the loop itself reads.
      let value: unknown;
      try {
        value = (owner as Bag)[key];
      } catch {
        value = "[Unreadable]";
      }
      this.#found(key, value, key);
    }
    if (omitted > 0) this.#string("...", `[${omitted} more]`);
  }

  #hasRoom(index: number): boolean {
    if (this.#budget > 0) return true;
    return index < SHORT && this.#budget > -SPARE_VALUES && this.#text === undefined;
  }

  /**
   * Writes a value under `key`. Redact paths know it by `name`. This and the methods below return
   * false for a value that is left out.
   */
  #found(name: string | number, value: unknown, key: Key): boolean {
    this.#budget--;
    if (!this.#redacts) return this.#value(key, value);
    return this.#guarded(typeof name === "string" ? name : "" + name, value, key);
  }

  #guarded(name: string, value: unknown, key: Key): boolean {
    const redaction = this.#policy.redactionOf(name, this.#path);
    if (redaction === undefined && typeof value !== "object") return this.#value(key, value);
    this.#path.push(name);
    const written = redaction ? this.#mask(redaction, value, key) : this.#value(key, value);
    this.#path.pop();
    return written;
  }

  #mask(redaction: Redaction, secret: unknown, key: Key): boolean {
    const mask = redaction.mask(() => secret, this.#path);
    if (typeof mask !== "object") return this.#value(key, mask);
    // An object that a censor returns is written with no further redaction or rendering.
    const policy = this.#policy;
    this.#policy = PLAIN_POLICY;
    this.#redacts = false;
    try {
      return this.#value(key, mask);
    } finally {
      this.#policy = policy;
      this.#redacts = true;
    }
  }

  #string(key: Key, text: string): true {
    this.#writer.string(key, text);
    return true;
  }

  #value(key: Key, value: unknown): boolean {
    if (typeof value === "string") {
      // Each hundred characters count as one more value, which bounds a text at about a million.
      if (this.#text !== undefined) {
        this.#budget -= (Math.min(value.length, LONGEST_QUOTED) / 100) | 0;
      }
      return this.#string(key, value);
    }
    if (typeof value === "number") {
      this.#writer.number(key, value);
      return true;
    }
    if (typeof value === "object" && value !== null) return this.#object(key, value as Bag);
    return this.#otherValue(key, value);
  }

  #otherValue(key: Key, value: unknown): boolean {
    if (value === undefined) return false;
    if (typeof value === "symbol") return this.#string(key, String(value));
    if (typeof value === "function") return !!this.#text?.bare && this.#string(key, "[Function]");
    if (typeof value === "bigint") this.#writer.bigint(key, value);
    else this.#writer.literal(key, value as boolean | null);
    return true;
  }

  #object(key: Key, value: Bag): boolean {
    const parent = this.#ancestor;
    for (let ancestor = parent; ancestor !== undefined; ancestor = ancestor.parent) {
      if (ancestor.object === value) return this.#string(key, "[Circular]");
    }
    const depth = parent === undefined ? 1 : parent.depth + 1;
    if (depth > MAX_DEPTH) return this.#string(key, "[Too deep]");
    this.#ancestor = { object: value, parent, depth };
    let written = true;
    try {
      if (this.#policy.renderers !== undefined) written = this.#anyObject(key, value);
      else if (Array.isArray(value) && !("toLog" in value)) this.#container(key, value, "list");
      else if (isLiteral(value)) this.#container(key, value, "members");
      else written = this.#anyObject(key, value);
    } catch {
      this.#string(key, "[Unreadable]");
    }
    this.#ancestor = parent;
    return written;
  }

  #anyObject(key: Key, value: Bag): boolean {
    const text = this.#text;
    const other = substitute(this.#policy, this.#path, value);
    if (other !== value) {
      // A plain object's `toJSON` gives JSON, so a string from it keeps its quotes.
      if (text && typeof value.toLog !== "function" && !isInstance(value)) text.bare = false;
      this.#budget--;
      return this.#value(key, other);
    }
    if (isList(value)) return this.#container(key, value, "list");
    const error: boolean = isError(value);
    if (error && !text) return this.#container(key, value, "error");
    if (!isInstance(value)) return this.#container(key, value, "members");
    if (text && (error || (typeof value.stack === "string" && "message" in value))) {
      return this.#string(key, errorHeadline(this, value));
    }
    if (isCollection(value)) return this.#container(key, value, "get" in value ? "map" : "set");
    const own = ownText(this.#policy, this.#path, value);
    return own === undefined ? this.#container(key, value, "members") : this.#string(key, own);
  }

  #container(key: Key, value: object, kind: "members" | "list" | "error" | "map" | "set"): true {
    const writer = this.#writer;
    const isArray = kind === "list" || kind === "set";
    const mark = writer.open(key, isArray);
    try {
      if (kind === "members") this.members(value);
      else if (kind === "list") this.#items(value as unknown[], (value as unknown[]).length);
      else if (kind === "error") writeErrorMembers(this, value as Error);
      else this.#collection(value as Bag, kind === "map");
    } catch {
      writer.discard(mark);
      return this.#string(undefined, "[Unreadable]");
    }
    writer.close(mark, isArray);
    return true;
  }

  #items(items: ArrayLike<unknown>, length: number): void {
    const writer = this.#writer;
    let i = 0;
    for (; i < length && this.#hasRoom(i); i++) {
      let item: unknown;
      try {
        item = items[i];
      } catch {
        item = "[Unreadable]";
      }
      writer.item();
      if (!this.#found(i, item, undefined)) writer.literal(undefined, null);
    }
    if (i >= length) return;
    writer.item();
    writer.string(undefined, `[${length - i} more]`);
  }

  #collection(value: Bag, hasKeys: boolean): void {
    const [entries, size] = entriesOf(value, Math.max(this.#budget, SHORT));
    if (!hasKeys) {
      return this.#items(
        entries.map((entry) => entry[1]),
        size,
      );
    }
    // Different keys may have one name, as 1 and "1" do, and JSON must have each name once.
    const lastIndexes = new Map<string, number>();
    const names = entries.map(([key]) => this.#nameOf(key));
    if (this.#text === undefined) names.forEach((name, index) => lastIndexes.set(name, index));
    let i = 0;
    for (; i < entries.length && this.#hasRoom(i); i++) {
      const name = names[i] as string;
      if ((lastIndexes.get(name) ?? i) !== i) continue;
      const written = this.#found(name, read(entries[i] as object, 1), name);
      if (!written && !this.isSecret(name)) this.#value(name, null);
    }
    if (i < size) this.#string("...", `[${size - i} more]`);
  }

  #nameOf(key: unknown): string {
    if (typeof key !== "object" && typeof key !== "function") return String(key);
    return this.#textOf(true, () => this.#value(undefined, key));
  }

  #textOf(bare: boolean, write: () => boolean): string {
    const [writer, outerText] = [this.#writer, this.#text];
    const text = (this.#writer = this.#text = new TextWriter(bare));
    try {
      return write() ? text.text : "undefined";
    } finally {
      this.#writer = writer;
      this.#text = outerText;
    }
  }
}
