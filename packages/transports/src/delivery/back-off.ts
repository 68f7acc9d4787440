const FIRST_DELAY = 100;

/**
 * Waits that double up to a limit. Each is shortened by up to a fifth, so that a fleet does not
 * come back all at once.
 */
export function backOff(failures: number, limit: number): number {
  return Math.min(limit, FIRST_DELAY * 2 ** (failures - 1)) * (1 - Math.random() / 5);
}
