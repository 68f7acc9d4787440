import { admitLevel } from "./admission.js";
import type { Level, LevelValue, Normal } from "./levels.js";
import { type Line, LineBuilder } from "./line.js";
import type { Output } from "./output.js";
import { withRenderer } from "./show.js";
import { defaultOutput } from "./sink.js";
import { admit } from "./write.js";

/**
 * Starts a line.
 * @tacet emit
 */
export interface Emit<Extra = never> {
  /** The type form, `emit<Warning>()`, which needs the compiler. With no level, it is `Normal`. */
  <_Level extends object = Normal>(): Line<Extra>;
  /** The value form, `emit(Warning)`, which works with the compiler and without. */
  (level: LevelValue): Line<Extra>;
  /**
   * Whether a line of this level would be written. Where the level is off in the build, it is the
   * constant `false`.
   * @tacet enabled
   */
  enabled<_Level extends object = Normal>(level?: LevelValue): boolean;
  /** @internal */
  output(): Output;
}

/**
 * What the module given to `--sink` can render beyond `Printable`, as the types of this interface's
 * members: `declare module "tacet" { interface SinkValues { color: Color } }`.
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- users fill it in
export interface SinkValues {}

let warned = false;

/**
 * A level that is not known. It shows as `Normal` does, but may have been any, so no threshold
 * short of off holds it back.
 */
export interface ErasedLevel extends Level {
  readonly erased: true;
}

const ERASED: ErasedLevel = { level: () => 30, desc: () => "", erased: true };

/**
 * The level of a call that got none as a value: the compiler has not run, or ran after another tool
 * had erased the types.
 */
export function erasedLevel(): ErasedLevel {
  if (!warned) {
    warned = true;
    console["warn" in console ? "warn" : "log"](
      "tacet: this code was not compiled, so a level given as a type is lost and its lines print with none, whatever the threshold. " +
        "Build with the tacet plugin or `tacet build`, or use the value form, as in emit(Warning) or emit(Normal).",
    );
  }
  return ERASED;
}

/**
 * The level for a line whose own was erased: info if the output takes that, or else the first other
 * severity that it takes.
 */
function fitted(output: Output): Level | undefined {
  const severity = [30, 40, 50, 60, 20, 10].filter((each) => admit(output, each))[0];
  return severity ? { level: () => severity, desc: () => "" } : undefined;
}

/** Starts a line of a level that `admitLevel` has judged. */
export function open(output: Output, level: Level | undefined): LineBuilder {
  const severity = level ? level.level() : 0;
  return new LineBuilder(level && admit(output, severity), severity, level ? level.desc() : "");
}

function emitOver(output: () => Output): Emit {
  const judge = (given?: LevelValue): Level | undefined => {
    const level = given === undefined ? erasedLevel() : given;
    return level === ERASED ? fitted(output()) : admitLevel(level);
  };
  const emit = (level?: LevelValue): Line => open(output(), judge(level));
  emit.enabled = (value?: LevelValue): boolean => {
    const level = judge(value);
    return !!(level && admit(output(), level.level()));
  };
  emit.output = withRenderer(output);
  return emit;
}

/**
 * An `emit` over a stack of your own.
 * @tacet createEmit
 */
export function createEmit<Extra = never>(output: Output<Extra>): Emit<Extra> {
  return emitOver(() => output);
}

/**
 * Starts a line on the console, or on the output that the build names with `--sink`.
 * @tacet defaultEmit
 */
export const emit: Emit<SinkValues[keyof SinkValues]> = /*#__PURE__*/ emitOver(defaultOutput);
