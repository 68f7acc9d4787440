// What generated code calls, as `tacet/internal`. It is not for programs, and it changes with the
// compiler.
export { admitLevel } from "./admission.js";
export { consoleArguments, consoleMethod, consoleValue } from "./browser-console.js";
export { checkFailed } from "./check.js";
export { after, every, times } from "./counts.js";
export { open } from "./emit.js";
export * from "./frame.js";
export { holdEmit, holdLogger } from "./holding.js";
export { LineBuilder } from "./line.js";
export { inBase } from "./manipulators.js";
export { withColors } from "./mixins/color.js";
export { switchedBy } from "./mixins/runtime-switch.js";
export { isoTime } from "./mixins/timestamp.js";
export { ConsoleOutput } from "./output.js";
export { render } from "./render.js";
export { renderOnEspruino, showOnEspruino } from "./render-espruino.js";
export * from "./render-parts.js";
export * from "./seal.js";
export { attempt, force, formatOf, show, showBy, withRenderer } from "./show.js";
export { defaultOutput, setSink } from "./sink.js";
export { loggerFor } from "./stand-in.js";
export { stopwatch } from "./stopwatch.js";
export { verbose, verboseIn } from "./verbosity.js";
export { admit, type Admitted, guarded, print, send, write } from "./write.js";
