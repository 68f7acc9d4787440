/**
 * What a configuration may hold. Each is far above what real files need, and passing one refuses
 * the file at once.
 */
export const LIMITS = {
  /** Bytes in a file, or characters in a string. */
  size: 1_048_576,
  /** Characters in the value of one option. */
  value: 8192,
  /** Loggers, and appenders, in one file. */
  names: 10_000,
  /**
   * Levels of elements, objects, filters, appenders within appenders, and variables within
   * variables.
   */
  depth: 32,
  /** Characters that all the variables and entities of a file may expand to. */
  expansion: 4_194_304,
  /** Warnings listed for one file. The rest are counted. */
  warnings: 100,
} as const;
