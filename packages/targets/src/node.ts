import { isBuiltin } from "node:module";
import { MODERN_VALUES, PORTABLE_FRAMES, type Target } from "./target.js";

export const node: Target = {
  name: "node",
  hasModules: true,
  packages: { browser: false, exportConditions: ["node"], preferBuiltins: true },
  provides: isBuiltin,
  keptNames: [],
  globalObject: "globalThis",
  hasGlobal: true,
  runsCommonJs: true,
  isStrict: true,
  readsBytes: false,
  consoleFormats: true,
  frames: PORTABLE_FRAMES,
  values: MODERN_VALUES,
  backend: async () => (await import("./modern.js")).keepingNames,
};
