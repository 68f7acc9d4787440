// What the name of a file says about it.

export const isTypeScript = (path: string): boolean => /\.[cm]?tsx?$/.test(path);

/** A script that was taken out of a component, whose template uses what the script declares. */
export const isComponent = (path: string): boolean => /\.(vue|svelte|astro)\b/.test(path);
