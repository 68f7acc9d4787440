import { PORTABLE_FRAMES, type Target } from "../target.js";

/** Engines such as Duktape and MuJS. */
export const es5: Target = {
  name: "es5",
  hasModules: false,
  packages: { browser: false, exportConditions: [], preferBuiltins: false },
  provides: () => false,
  keptNames: [],
  globalObject: 'Function("return this")()',
  hasGlobal: false,
  runsCommonJs: false,
  isStrict: true,
  readsBytes: false,
  consoleFormats: true,
  frames: { ...PORTABLE_FRAMES, pack: "pack" },
  values: {
    isDevice: true,
    renderer: "render",
    // Duktape's typed arrays have no methods but `set` and `subarray`.
    typedArrays: "borrowed join",
    stringifiesUndefined: true,
    pads: false,
  },
  backend: async () => (await import("./backend.js")).backend,
};
