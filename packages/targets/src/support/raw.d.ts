/** A file's text. Vite does this for the tests, and `rollup.config.mjs` for the package. */
declare module "*?raw" {
  const text: string;
  export default text;
}
