// All ports share one transmit buffer, and a write blocks while it is full. Firmware after 2v29
// shows it as `process.memory().tx`, whose `used` needs care. It is 0 for an empty buffer.
// Otherwise it is documented as the bytes that are held, and computed as those that are free.

declare const process: { memory(collect: boolean): { tx?: { used: number; total: number } } };

const look = (): { used: number; total: number } =>
  process.memory(false).tx || { used: 0, total: 0 };

/**
 * Gives a function that calls `send` with the number of bytes that the buffer can take, or returns
 * false if the port should wait. Bytes that stay in the buffer may be another port's, so then it
 * tries a piece that is sure to fit, and goes on for as long as its own pieces leave.
 */
export function guardedByBuffer(send: (limit: number) => void, burst: number): () => boolean {
  let previous = 0;
  /** `used` just after the last piece went in. */
  let withPiece = 0;
  /**
   * How the last piece changed `used`: up if the firmware counts held bytes, down if it counts free
   * ones. NaN before the first piece.
   */
  let change = NaN;

  const limitAt = (used: number, rest: number): number => {
    // This port took its piece without the buffer.
    if (change === 0) return burst;
    if (used === withPiece) return 0;
    // Half of the room is left for `console.log` and other ports.
    if (change) return (change > 0 ? rest : used) >> 1;
    return Math.min(used, rest) >> 1;
  };

  return () => {
    const tx = look();
    const moving = tx.used !== previous;
    previous = tx.used;
    if (!tx.used) {
      withPiece = 0;
      change = NaN;
      send(burst);
      return true;
    }
    const limit = moving ? 0 : limitAt(tx.used, tx.total - tx.used);
    if (!limit) return false;
    send(Math.min(limit, burst));
    withPiece = look().used;
    change = withPiece - tx.used;
    return true;
  };
}
