// The package's entries, each with its source under packages/.

/**
 * What programs load. These are also built as CommonJS, and are all that the run-time tarball has.
 */
export const RUNTIME = {
  index: "core/src/index",
  internal: "core/src/internal",
  browser: "core/src/browser",
  espruino: "espruino/src/index",
  node: "server/src/index",
  decode: "wire/src/decode",
};

/** What build tools load. */
export const TOOLS = {
  rollup: "plugins/src/rollup",
  vite: "plugins/src/vite",
  esbuild: "plugins/src/esbuild",
  webpack: "plugins/src/webpack",
  register: "plugins/src/register",
  loader: "plugins/src/loader",
  jest: "plugins/src/jest",
  eslint: "eslint/src/index",
};

/** What is started by path, and so needs no declarations. */
export const STARTED = {
  cli: "cli/src/main",
  // The size gate builds some sixty small programs, which is quick only in one process.
  builder: "cli/src/build/builder",
  "file-compiler": "plugins/src/file-compiler",
  "webpack-loader": "plugins/src/webpack-loader",
  "register-hooks": "plugins/src/register-hooks",
};

/** An entry's key in the `exports` of package.json. */
export const exportKey = (name) => (name === "index" ? "." : `./${name}`);
