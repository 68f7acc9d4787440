import { type Data, setField } from "../event.js";
import { type Key, type ValueWriter, writeBigint } from "./value-writer.js";

type Container = Data[] | Record<string, Data>;

/** Builds the plain copy that an event holds. */
export class DataWriter implements ValueWriter {
  result: Data;
  #container: Container | undefined;
  /** The key of the container that was last closed or discarded. */
  #key = "";
  /** The containers around the current one, each with the key that it was at. */
  readonly #outer: [Container | undefined, string][] = [];

  string(key: Key, text: string): void {
    this.#add(key, text);
  }

  number(key: Key, value: number): void {
    this.#add(key, value);
  }

  bigint(key: Key, value: bigint): void {
    writeBigint(this, key, value);
  }

  literal(key: Key, value: boolean | null): void {
    this.#add(key, value);
  }

  item(): void {}

  open(key: Key, isArray: boolean): number {
    const mark = this.#outer.push([this.#container, key ?? this.#key]) - 1;
    this.#container = isArray ? [] : {};
    return mark;
  }

  close(mark: number): void {
    const finished = this.#container;
    this.discard(mark);
    this.#add(undefined, finished);
  }

  discard(mark: number): void {
    const outer = this.#outer[mark] as [Container | undefined, string];
    this.#container = outer[0];
    this.#key = outer[1];
    while (this.#outer.length > mark) this.#outer.pop();
  }

  #add(key: Key, value: Data): void {
    const container = this.#container;
    if (container === undefined) this.result = value;
    else if (Array.isArray(container)) container.push(value);
    else setField(container, key ?? this.#key, value);
  }
}
