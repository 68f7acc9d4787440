export { check } from "./check.js";
export { createEmit, emit, type Emit, type SinkValues } from "./emit.js";
export { fixed, padLeft, padRight, zeroPad } from "./formats.js";
export {
  Debug,
  ErrorLevel,
  Fatal,
  Info,
  type Level,
  type LevelValue,
  Normal,
  QA,
  Severity,
  Trace,
  Warning,
} from "./levels.js";
export type { Line } from "./line.js";
export { type Base, bin, dec, here, hex, type Manipulator, oct, tab } from "./manipulators.js";
export { Color, ColorByLevel, Colorizer } from "./mixins/color.js";
export * from "./mixins/flight-recorder.js";
export { RuntimeSwitch, type Switch } from "./mixins/runtime-switch.js";
export { AutoSpacing } from "./mixins/spacing.js";
export { Timestamp } from "./mixins/timestamp.js";
export { WindowsColorizer } from "./mixins/windows-color.js";
export { ConsoleOutput, NullOutput, type Output, OutputStream } from "./output.js";
export type { Checkpoint } from "./stopwatch.js";
export { timed } from "./timed.js";
export type { Lazy, Loggable, NeedsMixin, Printable } from "./values.js";
export { setModuleVerbosity, setVerbosity, Verbose, type Verbosity } from "./verbosity.js";
