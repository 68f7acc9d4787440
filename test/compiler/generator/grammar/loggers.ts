// The loggers of tacet/node, reached in every way that hides them from a compiler.
import { code, joined } from "../code.js";
import { leaf, pure, rule } from "../context.js";
import { logs } from "./logging.js";

const METHODS = ["trace", "debug", "debug", "info", "warn", "error"];
const SIGNATURES = [...new Set(METHODS)]
  .map((name) => `${name}(...values: any[]): void;`)
  .join("\n");

function argumentsOf(g) {
  const written = g.pick(
    () => [g.as("string")],
    () => ['"%s of %d"', g.as("string"), g.as("number")],
    () => [code`{ key: ${g.as("number")} }`, '"fields"'],
    () => ['"extra"', g.as("number")],
  )();
  return joined(written, ", ");
}

function call(g) {
  const [logger, method] = [g.choose("logger"), g.pick(...METHODS)];
  const reach = g.pick(
    ...Array(6).fill(() => `.${method}(`),
    () => `?.${method}(`,
    () => `["${method}"](`,
    () => code`[${g.make("boolean")} ? "${method}" : "${g.pick(...METHODS)}"](`,
    () => `.${method}.call(${logger}, `,
    () => `.${method}.bind(${logger})(`,
    () => undefined,
  )();
  if (!reach) return code`${logger}.${method}.apply(${logger}, [${argumentsOf(g)}])`;
  return code`${logger}${reach}${argumentsOf(g)})`;
}

function logger(g) {
  const name = g.name("log");
  const made = g.pick(
    () => `getLogger("${g.name("part")}")`,
    () => code`getLogger("family").child({ bound: ${g.make("number")} })`,
  )();
  g.offer(leaf("logger", () => name));
  if (g.chance(0.4)) return code`${g.exported}const ${name}: ${g.pick("Log", "any")} = ${made};`;
  g.offer(leaf("emitter", () => `${name}.emit`));
  const guard = (h) =>
    code`if (${name}.isLevelEnabled("debug")) ${name}.debug(${argumentsOf(h.unseen())});`;
  g.offer(leaf("statement", guard, logs(0.2)));
  return code`${g.exported}const ${name} = ${made};`;
}

function boundMethod(g) {
  const [name, logger] = [g.name("bound"), g.choose("logger")];
  g.offer(leaf("log", (h) => code`${name}(${argumentsOf(h)})`));
  return `${g.exported}const ${name} = ${logger}.${g.pick(...METHODS)}.bind(${logger});`;
}

/** A class that is given its logger, by an interface of the program's own. */
function injected(g) {
  const [kind, name] = [g.name("Service"), g.name("service")];
  const inner = g.inFunction({ self: undefined, depth: 1 });
  const written = code`class ${kind} {
constructor(private readonly log: Log) {}
run(n: number): number {\nthis.log.${g.pick(...METHODS)}(${argumentsOf(inner)});\nreturn n;\n}
}
${g.exported}const ${name} = new ${kind}(${g.choose("logger")});`;
  g.offer(rule("number", (h) => code`${name}.run(${h.make("number")})`));
  return written;
}

/** The module that sets the loggers up. Its lines have the level first, and are written at once. */
export const LOGGER_SET_UP = `import { Appender, configure, PatternLayout } from "tacet/node";
const layout = new PatternLayout("[%p] %c %m%throwable{none}");
class Direct extends Appender {
  protected append(event: any): void { device(layout.format(event)); }
}
configure({ root: { appenders: [new Direct()] } });
`;

export const LOG_INTERFACE = `interface Log {\n${SIGNATURES}\n}`;

export const LOGGERS = [
  leaf("logger", () => 'getLogger("app")'),
  leaf("log", call, { weight: 20 }),
  leaf("use", (g) => code`${g.choose("logger")}.debug("at %s", ${g.subject});`, logs(6)),
  pure("declaration", logger, logs(12)),
  pure("declaration", boundMethod, logs(2)),
  rule("declaration", injected, { weight: 2 }),
];
