// What the name of a file says about it.

export const isTypeScript = (path: string): boolean => /\.[cm]?tsx?$/.test(path);

/** The names of TypeScript and JavaScript files of every kind. */
export const CODE_FILE = /\.[cm]?[jt]sx?$/;

export const isCodeFile = (path: string): boolean => CODE_FILE.test(path);

/** TypeScript or JSX, which no engine runs as it is written. */
export const needsTranspiling = (path: string): boolean =>
  isTypeScript(path) || path.endsWith(".jsx");

/** JavaScript whose name does not make it an ES module, so that it may be CommonJS or a script. */
export const isPlainJavaScript = (path: string): boolean => /\.c?js$/.test(path);

/** JavaScript, with JSX or without. */
export const isJavaScript = (path: string): boolean => /\.[cm]?jsx?$/.test(path);

/** JavaScript that an engine runs as it is. */
export const runsAsWritten = (path: string): boolean => /\.[cm]?js$/.test(path);

export const isDeclarationPath = (path: string): boolean => /\.d\.[cm]?ts$/.test(path);

/** A script that was taken out of a component, whose template uses what the script declares. */
export const isComponent = (path: string): boolean => /\.(vue|svelte|astro)\b/.test(path);

/** `a.d.mts` for `a.mjs`. Any other kind of path stays as it is. */
export const declarationPathOf = (path: string): string => path.replace(/\.([cm]?)js$/, ".d.$1ts");

/** `a.mjs` for `a.mts`, and for `a.d.mts`. */
export const javaScriptPathOf = (path: string): string =>
  path.replace(/(?:\.d(?=\.[cm]?ts$))?\.([cm]?)[jt]sx?$/, ".$1js");
