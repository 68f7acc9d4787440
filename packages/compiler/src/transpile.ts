import remapping from "@jridgewell/remapping";
import type { Compiled } from "./compile-file.js";
import type { SourceMap } from "./generate/edits.js";
import { ts } from "./typescript.js";

export interface JavaScript {
  readonly code: string;
  readonly map: SourceMap | undefined;
}

/** The user's options that change what TypeScript emits. */
const EMIT_OPTIONS = [
  "experimentalDecorators",
  "emitDecoratorMetadata",
  "verbatimModuleSyntax",
  "esModuleInterop",
  "jsxFactory",
  "jsxFragmentFactory",
  "jsxImportSource",
];

/** The map from the last of several steps back to the sources of the first. */
export function chainMaps(...lastFirst: (SourceMap | string)[]): SourceMap {
  const { version, sources, sourcesContent, names, mappings } = remapping(
    lastFirst as Parameters<typeof remapping>[0],
    () => null,
  );
  return {
    version,
    sources: sources as string[],
    sourcesContent,
    names,
    mappings: mappings as string,
  };
}

export const withoutMapComment = (code: string): string =>
  code.replace(/\n?\/\/# sourceMappingURL=\S*\s*$/, "\n");

/** A compiled file as an ES2022 module, which is what Node 20 runs. */
export function transpile(
  file: string,
  compiled: Compiled,
  user: ts.CompilerOptions,
  sourceMap: boolean,
): JavaScript {
  if (/\.[cm]?js$/.test(file))
    return { code: compiled.code, map: sourceMap && compiled.changed ? compiled.map() : undefined };
  const keepsJsx =
    user.jsx === undefined ||
    user.jsx === ts.JsxEmit.Preserve ||
    user.jsx === ts.JsxEmit.ReactNative;
  const { outputText, sourceMapText } = ts.transpileModule(compiled.code, {
    // Named `.cts`, it would be turned into CommonJS.
    fileName: file.replace(/\.cts$/, ".ts"),
    compilerOptions: {
      ...Object.fromEntries(EMIT_OPTIONS.map((key) => [key, user[key]])),
      target: ts.ScriptTarget.ES2022,
      module: ts.ModuleKind.Preserve,
      jsx: keepsJsx ? (user.jsxFactory ? ts.JsxEmit.React : ts.JsxEmit.ReactJSX) : user.jsx,
      useDefineForClassFields:
        user.useDefineForClassFields ??
        (user.target ?? ts.ScriptTarget.ESNext) >= ts.ScriptTarget.ES2022,
      newLine: ts.NewLineKind.LineFeed,
      alwaysStrict: false,
      ignoreDeprecations: "6.0",
      sourceMap,
    },
  });
  return sourceMapText
    ? { code: withoutMapComment(outputText), map: chainMaps(sourceMapText, compiled.map()) }
    : { code: outputText, map: undefined };
}
