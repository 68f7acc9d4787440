import type { Place } from "./read-frame.js";

/** Numbers run from 1 to this and round again. Only a channel's first frame has 0. */
const PERIOD = 1295;

/** An output that logs while it writes lets a later frame overtake. A number this little behind is late, not a whole lap ahead. */
const MAX_LATE = 4;

/** Follows the numbers of sealed frames, to tell how many are missing. */
export class Sequence {
  private readonly last = new Map<string, number>();
  private damaged = 0;

  /** A damaged frame leaves a gap too, but it has been reported already. */
  noteDamage(): void {
    this.damaged++;
  }

  /** How many frames should have come before this one, and did not. */
  missedBefore({ channel, number }: Place): number {
    const last = this.last.get(channel);
    const missed = last === undefined || number === 0 ? 0 : (number - last - 1 + PERIOD) % PERIOD;
    if (missed >= PERIOD - MAX_LATE) return 0;
    this.last.set(channel, number);
    const unexplained = Math.max(0, missed - this.damaged);
    this.damaged = 0;
    return unexplained;
  }
}
