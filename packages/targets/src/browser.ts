import { MODERN_VALUES, PORTABLE_FRAMES, type Target } from "./target.js";

export const browser: Target = {
  name: "browser",
  hasModules: true,
  packages: { browser: true, exportConditions: [], preferBuiltins: false },
  provides: () => false,
  keptNames: [],
  globalObject: "globalThis",
  hasGlobal: false,
  runsCommonJs: false,
  isStrict: true,
  readsBytes: false,
  consoleFormats: true,
  frames: PORTABLE_FRAMES,
  values: MODERN_VALUES,
  backend: async () => (await import("./modern.js")).smallest,
};
