import type { Target } from "../target.js";

/**
 * The built-in modules in lower case. The others, and those that the IDE fetches, start with a
 * capital.
 */
const LOWER_CASE_MODULES =
  /^(fs|http|net|tls|dgram|crypto|neopixel|heatshrink|tensorflow|locale|tv|timer)$/;

export const espruino: Target = {
  name: "espruino",
  hasModules: false,
  packages: { browser: false, exportConditions: [], preferBuiltins: false },
  provides: (specifier) => /^[A-Z]\w*$/.test(specifier) || LOWER_CASE_MODULES.test(specifier),
  // The board calls it after a reset.
  keptNames: ["onInit"],
  globalObject: "global",
  hasGlobal: true,
  runsCommonJs: false,
  isStrict: false,
  readsBytes: true,
  consoleFormats: false,
  // Here `arguments` is a real array, and `[].join.call(arguments)` gives "".
  frames: {
    values: "arguments",
    quote: "quoteOnEspruino",
    pack: "packOnEspruino",
    hasAsciiJson: true,
    seals: { oneCounter: "sealOnEspruinoConsole", byOutput: "sealOnEspruino" },
  },
  values: {
    isDevice: true,
    renderer: "renderOnEspruino",
    typedArrays: "stringify",
    stringifiesUndefined: false,
    // The boards that are built with SAVE_ON_FLASH lack them.
    pads: false,
  },
  backend: async () => (await import("./backend.js")).backend,
  scriptForm: async () => (await import("./script/form.js")).scriptForm,
};
