// What the other members need of core, beyond what `tacet` exports. It is not published.
export { admitLevel } from "./admission.js";
export { consoleMethod } from "./browser-console.js";
export { erasedLevel } from "./emit.js";
export { quote } from "./frame.js";
export { severityNamed } from "./level-names.js";
export { levelOf } from "./levels.js";
export { LineBuilder } from "./line.js";
export { inBase, Manipulator } from "./manipulators.js";
export { render } from "./render.js";
export { checksum, crc32, seal } from "./seal.js";
export { attempt, force, show } from "./show.js";
export { setSink } from "./sink.js";
export type { Site } from "./site.js";
export { verbose, verboseIn } from "./verbosity.js";
