// A `@tacet` tag tells the compiler what a declaration is, under whatever name it reaches a
// program.

/** How serious a line is. Any number will do; these are the ones that the built-in levels have. */
export type Severity = number;

export const Severity = {
  trace: 10,
  debug: 20,
  info: 30,
  warning: 40,
  error: 50,
  fatal: 60,
  /** Above every line, so as a threshold it silences all. */
  off: Infinity,
} as const;

/** A level struct: any class whose static `level()` and `desc()` return constants. */
export interface Level {
  /** The severity of its lines. */
  level(): Severity;
  /** The text that its lines start with. */
  desc(): string;
}

/**
 * What the value form takes: a level struct, or the global `Error`, which stands for `ErrorLevel`.
 */
export type LevelValue = Level | ErrorConstructor;

/** @tacet level Trace */
export class Trace {
  static level(): 10 {
    return 10;
  }
  static desc(): "[ TRACE ] " {
    return "[ TRACE ] ";
  }
}

/** @tacet level Debug */
export class Debug {
  static level(): 20 {
    return 20;
  }
  static desc(): "[ DEBUG ] " {
    return "[ DEBUG ] ";
  }
}

/** @tacet level Info */
export class Info {
  static level(): 30 {
    return 30;
  }
  static desc(): "[ INFO  ] " {
    return "[ INFO  ] ";
  }
}

/**
 * The level of a bare `emit()`: info, with no prefix.
 * @tacet level Normal
 */
export class Normal {
  static level(): 30 {
    return 30;
  }
  static desc(): "" {
    return "";
  }
}

/**
 * Lines for testers: off unless the build has `--enable QA`.
 * @tacet level QA
 */
export class QA {
  static level(): 30 {
    return 30;
  }
  static desc(): "[  QA   ] " {
    return "[  QA   ] ";
  }
  /** @internal */
  static optIn(): true {
    return true;
  }
}

/** @tacet level Warning */
export class Warning {
  static level(): 40 {
    return 40;
  }
  static desc(): "[Warning] " {
    return "[Warning] ";
  }
}

/**
 * The level that the global `Error` stands for.
 * @tacet level ErrorLevel
 */
export class ErrorLevel {
  static level(): 50 {
    return 50;
  }
  static desc(): "[ ERROR ] " {
    return "[ ERROR ] ";
  }
}

/** @tacet level Fatal */
export class Fatal {
  static level(): 60 {
    return 60;
  }
  static desc(): "[ FATAL ] " {
    return "[ FATAL ] ";
  }
}

export function levelOf(value: LevelValue): Level {
  if (value === Error) return ErrorLevel;
  if (
    value &&
    typeof (value as Level).level === "function" &&
    typeof (value as Level).desc === "function"
  )
    return value as Level;
  throw new TypeError("tacet: a level is a class with a static level() and desc()");
}
