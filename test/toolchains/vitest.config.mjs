// The tool chains that take too long to install and run for CI: `npm run test:toolchains`.
import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    root: fileURLToPath(new URL("../..", import.meta.url)),
    include: ["test/toolchains/*.slow.ts"],
    globalSetup: ["test/support/install.ts", "test/toolchains/install.ts"],
    maxWorkers: 1,
    testTimeout: 600_000,
  },
});
