export const isTacet = (specifier: string): boolean => /^tacet(\/|$)/.test(specifier);
