import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";
import { MEMBER_ENTRIES } from "./tools/members.mjs";

const packages = fileURLToPath(new URL("packages", import.meta.url));
const shared = { testTimeout: 120_000, hookTimeout: 120_000 };
const PASSES = "packages/compiler/src/**/*.test.ts";
const resolve = {
  alias: Object.entries(MEMBER_ENTRIES).map(([specifier, path]) => ({
    find: new RegExp(`^${specifier}$`),
    replacement: `${packages}/${path}.ts`,
  })),
};

export default defineConfig({
  test: {
    // The default leaves one core idle, which on a small CI machine is half of it.
    maxWorkers: "100%",
    projects: [
      {
        resolve,
        test: {
          ...shared,
          name: "unit",
          include: ["packages/*/src/**/*.test.ts"],
          exclude: [PASSES],
        },
      },
      // These share a worker, so that TypeScript and its libraries are loaded once.
      { resolve, test: { ...shared, name: "passes", isolate: false, include: [PASSES] } },
      // Loggers run in processes of their own here, so files can share a worker, and with it a compiler that is loaded and warm.
      {
        resolve,
        test: {
          ...shared,
          name: "installed",
          isolate: false,
          include: ["test/**/*.test.ts"],
          globalSetup: "test/support/install.ts",
        },
      },
    ],
  },
});
