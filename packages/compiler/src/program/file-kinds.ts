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

/** A script that was taken out of a component, whose template uses what the script declares. */
export const isComponent = (path: string): boolean => /\.(vue|svelte|astro)\b/.test(path);
