/**
 * Loads an optional peer dependency from beside tacet or, for a bundle, from beside the program. No
 * `require` here has a literal name, so no bundler tries to resolve it.
 */
export function loadPeer<Module>(name: string, user: string, alternative: string): Module {
  const { createRequire } = process.getBuiltinModule("node:module");
  // `import.meta` is empty in a bundle that was turned into CommonJS.
  for (const base of [import.meta.url, process.argv[1]]) {
    let path: string;
    try {
      path = createRequire(base!).resolve(name);
    } catch {
      continue;
    }
    return createRequire(path)(path) as Module;
  }
  throw new Error(
    `${user} needs the package ${name}, which was not found. Run \`npm install ${name}\`, or ${alternative}.`,
  );
}
