// How each library logs in the fewest bytes. `on` and `off` are what the program starts with, `call` is one statement,
// and `strip` names the calls that @rollup/plugin-strip must take out for nothing of the library to be left.

const byMethod = (level, text) => `log.${level}(${text})`;

export const LIBRARIES = [
  {
    name: "loglevel",
    entry: "`loglevel`",
    switchedOffBy: "`disableAll()`",
    on: 'import log from "loglevel";\nlog.enableAll();',
    off: 'import log from "loglevel";\nlog.disableAll();',
    call: byMethod,
    strip: ["log.*"],
  },
  {
    name: "debug",
    entry: "Its browser build, with one namespace and so no levels",
    switchedOffBy: "Not enabling the namespace",
    on: 'import debug from "debug";\ndebug.enable("*");\nconst log = debug("t");',
    off: 'import debug from "debug";\nconst log = debug("t");',
    call: (_level, text) => `log(${text})`,
    strip: ["log", "debug", "debug.*"],
  },
  {
    name: "consola",
    entry: "`consola/core`, with a one-line reporter",
    switchedOffBy: "No reporter",
    on: `import { createConsola } from "consola/core";
const log = createConsola({ level: 5, reporters: [{ log: (entry) => console.log(...entry.args) }] });`,
    off: 'import { createConsola } from "consola/core";\nconst log = createConsola();',
    call: byMethod,
    strip: ["log.*", "createConsola"],
  },
  {
    name: "pino",
    entry: "Its browser build",
    switchedOffBy: '`level: "silent"`',
    on: 'import pino from "pino";\nconst log = pino({ level: "trace" });',
    off: 'import pino from "pino";\nconst log = pino({ level: "silent" });',
    call: byMethod,
    strip: ["log.*", "pino"],
  },
  {
    name: "LogTape",
    entry: "`configureSync`, with a one-line sink",
    switchedOffBy: "Not configuring it",
    on: `import { configureSync, getLogger } from "@logtape/logtape";
configureSync({
  sinks: { out: (record) => console.log(...record.message) },
  loggers: [{ category: "t", sinks: ["out"] }, { category: ["logtape", "meta"] }],
});
const log = getLogger("t");`,
    off: 'import { getLogger } from "@logtape/logtape";\nconst log = getLogger("t");',
    call: byMethod,
    strip: ["log.*", "getLogger", "configureSync"],
  },
];
