// How dist is cut into files, and what they are called.

/**
 * The members that programs load. Each is one chunk, so that a device's bundle can never reach a
 * module that imports Node.
 */
const RUNTIME_MEMBERS = ["core", "json", "wire", "node", "transports", "config"];

/** Core's published entries, which stay out of its chunk. */
const CORE_ENTRIES = /^(index|internal|browser)$/;

/**
 * A module's member, and the first folder or file under that member's `src`. A library is a member
 * with one part.
 */
function placeOf(id) {
  const path = id.replaceAll("\\", "/");
  const [, library] = /.*\/node_modules\/(?:@[^/]+\/)?([^/]+)/.exec(path) ?? [];
  const [, member, part] = /.*\/packages\/(\w+)\/src\/([\w-]+)/.exec(path) ?? [];
  return library ? { member: library } : { member, part };
}

export function manualChunks(id) {
  const { member, part } = placeOf(id);
  const isEntry = member === "core" && CORE_ENTRIES.test(part);
  const isDecodeEntry = member === "wire" && part === "decode";
  return RUNTIME_MEMBERS.includes(member) && !isEntry && !isDecodeEntry ? member : undefined;
}

/**
 * Rollup names a shared chunk after whichever module comes last. This names it after its main
 * module, or its largest part.
 */
export function chunkName({ name, moduleIds, facadeModuleId }) {
  if (RUNTIME_MEMBERS.includes(name) && moduleIds.every((id) => manualChunks(id) === name))
    return name;
  const only = facadeModuleId ?? (moduleIds.length === 1 ? moduleIds[0] : "");
  const [, member, path] = /packages[\\/](\w+)[\\/]src[\\/](.*)\.ts$/.exec(only) ?? [];
  if (member) return `${member}-${path.replace(/[\\/]/g, "-")}`;
  const counts = new Map();
  for (const { member, part } of moduleIds.map(placeOf).reverse()) {
    const label = [member, part].filter(Boolean).join("-");
    if (label) counts.set(label, (counts.get(label) ?? 0) + 1);
  }
  const [commonest] = [...counts].sort(([, a], [, b]) => b - a);
  return commonest?.[0] ?? name;
}

/** An output plugin that writes only these entries, and the chunks that they import. */
export function onlyEntries(names) {
  return {
    name: "only-entries",
    generateBundle(_options, bundle) {
      const entries = Object.values(bundle).filter(
        ({ isEntry, name }) => isEntry && names.includes(name),
      );
      const kept = new Set(entries.map(({ fileName }) => fileName));
      for (const file of kept) for (const each of bundle[file]?.imports ?? []) kept.add(each);
      for (const file of Object.keys(bundle))
        if (!kept.has(file.replace(/\.map$/, ""))) delete bundle[file];
    },
  };
}
