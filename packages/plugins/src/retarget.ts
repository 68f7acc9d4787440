import { chainMaps, type JavaScript } from "@tacet/compiler";
import { withoutMapComment } from "@tacet/compiler/transpile";
import { ts } from "@tacet/compiler/typescript";

/** A module's imports load before its first statement wherever they stand, but TypeScript writes each `require` in its place. */
const importsFirst: ts.TransformerFactory<ts.SourceFile> =
  ({ factory }) =>
  (source) => {
    const isEarly = (each: ts.Statement): boolean =>
      ts.isImportDeclaration(each) ||
      (ts.isExpressionStatement(each) && ts.isStringLiteral(each.expression));
    return factory.updateSourceFile(source, [
      ...source.statements.filter(isEarly),
      ...source.statements.filter((each) => !isEarly(each)),
    ]);
  };

function rewrite(
  { code, map }: JavaScript,
  target: ts.ScriptTarget,
  module: ts.ModuleKind,
): JavaScript {
  const compilerOptions = {
    target,
    module,
    sourceMap: !!map,
    downlevelIteration: true,
    alwaysStrict: false,
    ignoreDeprecations: "6.0",
  };
  const { outputText, sourceMapText } = ts.transpileModule(code, {
    fileName: "module.js",
    compilerOptions: { ...compilerOptions, newLine: ts.NewLineKind.LineFeed },
    transformers: { before: module === ts.ModuleKind.CommonJS ? [importsFirst] : [] },
  });
  return map && sourceMapText
    ? { code: withoutMapComment(outputText), map: chainMaps(sourceMapText, map) }
    : { code: outputText, map: undefined };
}

/** The compiler writes ES2022. Where it stands in for the user's TypeScript, it owes them the target of their tsconfig. */
export function toTarget(script: JavaScript, target: ts.ScriptTarget | undefined): JavaScript {
  return target === undefined || target >= ts.ScriptTarget.ES2022
    ? script
    : rewrite(script, target, ts.ModuleKind.Preserve);
}

export const toCommonJs = (script: JavaScript): JavaScript =>
  rewrite(script, ts.ScriptTarget.ES2022, ts.ModuleKind.CommonJS);

export const hasModuleSyntax = (code: string): boolean =>
  ts.isExternalModule(ts.createSourceFile("module.js", code, ts.ScriptTarget.ESNext));

export function withInlineMap({ code, map }: JavaScript): string {
  return map
    ? `${code}\n//# sourceMappingURL=data:application/json;base64,${Buffer.from(JSON.stringify(map)).toString("base64")}\n`
    : code;
}
