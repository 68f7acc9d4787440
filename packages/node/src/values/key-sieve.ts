const LONGEST = 31;

/**
 * Rules out nearly every key that is not among a few names, by its length and its first letter in
 * either case. That is several times quicker than a look-up, and it is asked for each key.
 */
export class KeySieve {
  /** For each length, a bit for each first character. */
  readonly #letters = new Int32Array(LONGEST + 1);

  /** Without `names`, it lets every key through. */
  constructor(names?: Iterable<string>) {
    const list = [...(names ?? [])];
    // Outside ASCII, a change of letter case may change the length too.
    const unsure = names === undefined || list.some((name) => !/^[ -~]+$/.test(name));
    if (unsure) this.#letters.fill(-1);
    for (const name of list) {
      const length = Math.min(name.length, LONGEST);
      this.#letters[length] = (this.#letters[length] as number) | (1 << name.charCodeAt(0));
    }
  }

  mayHave(key: string): boolean {
    const letters = this.#letters[Math.min(key.length, LONGEST)] as number;
    if (letters === 0) return false;
    // A shift counts only the low five bits, in which the two cases of a letter agree.
    const first = key.charCodeAt(0);
    return ((letters >>> first) & 1) === 1 || first > 127;
  }
}
