import { type Data, setField } from "../event.js";
import { type ValueWriter, writeBigint } from "./value-writer.js";

type Container = Data[] | Record<string, Data>;

/** Builds the plain copy that an event holds. */
export class DataWriter implements ValueWriter {
  result: Data;
  #container: Container | undefined;
  #key = "";
  /** The containers around the current one, each with the key that it was at. */
  readonly #outer: [Container | undefined, string][] = [];

  string(text: string): void {
    this.#add(text);
  }

  number(value: number): void {
    this.#add(value);
  }

  bigint(value: bigint): void {
    writeBigint(this, value);
  }

  literal(value: boolean | null): void {
    this.#add(value);
  }

  key(name: string): void {
    this.#key = name;
  }

  item(): void {}

  open(isArray: boolean): number {
    const mark = this.#outer.push([this.#container, this.#key]) - 1;
    this.#container = isArray ? [] : {};
    return mark;
  }

  close(mark: number): void {
    const finished = this.#container;
    this.discard(mark);
    this.#add(finished);
  }

  discard(mark: number): void {
    const outer = this.#outer[mark] as [Container | undefined, string];
    this.#container = outer[0];
    this.#key = outer[1];
    while (this.#outer.length > mark) this.#outer.pop();
  }

  #add(value: Data): void {
    const container = this.#container;
    if (container === undefined) this.result = value;
    else if (Array.isArray(container)) container.push(value);
    else setField(container, this.#key, value);
  }
}
