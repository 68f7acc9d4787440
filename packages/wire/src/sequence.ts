import type { SequencePlace } from "./read-seal.js";

/**
 * An output that logs while it writes lets a later frame overtake an earlier one. A number at most
 * this far behind is taken for such a frame, and not for a restart.
 */
const MAX_LATE = 4;

/** How many numbers lie between two. It is negative if `number` is behind. */
function gapBetween(last: number, { number, period }: SequencePlace): number {
  const gap = number - last - 1;
  if (!period) return gap;
  const ahead = (gap + period) % period;
  return ahead >= period - MAX_LATE ? ahead - period : ahead;
}

/** Follows the numbers of sealed frames, to tell how many are missing. */
export class Sequence {
  private readonly last = new Map<string, number>();
  private damaged = 0;

  /** A damaged frame leaves a gap too, but it has been reported already. */
  noteDamage(): void {
    this.damaged++;
  }

  /** How many frames should have come before this one, and did not. */
  missedBefore(place: SequencePlace): number {
    const { channel, number } = place;
    const last = this.last.get(channel);
    // Only a channel's first frame has 0. One that is far behind follows a restart whose first
    // frames were missed.
    const gap = last === undefined || number === 0 ? 0 : gapBetween(last, place);
    if (gap < 0 && gap >= -MAX_LATE) return 0;
    this.last.set(channel, number);
    const unexplained = Math.max(0, gap - this.damaged);
    this.damaged = 0;
    return unexplained;
  }
}
