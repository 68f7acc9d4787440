import { existsSync, readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { BuildError, type Compiler, type Place, projectPath } from "@tacet/compiler";
import type { Target } from "@tacet/targets";
import type { RollupError } from "rollup";

/** Where a file names a module. Rollup does not say. */
function placeOfImport(root: string, file: string, specifier: string): Place {
  const text = existsSync(file) ? readFileSync(file, "utf8") : "";
  const at = Math.max(0, ...['"', "'"].map((quote) => text.indexOf(quote + specifier + quote)));
  const lines = text.slice(0, at).split("\n");
  return {
    file: projectPath(root, file),
    line: lines.length,
    column: (lines.at(-1)?.length ?? 0) + 1,
  };
}

function placeOfError(compiler: Compiler, file: string, { loc }: RollupError): Place {
  const map = loc && compiler.handles(file) ? compiler.javascript(file).map : undefined;
  const position =
    map && loc
      ? originalPositionFor(new TraceMap(JSON.stringify(map)), {
          line: loc.line,
          column: loc.column,
        })
      : loc;
  return {
    file: projectPath(compiler.root, file),
    line: position?.line ?? 1,
    column: (position?.column ?? 0) + 1,
  };
}

function adviceForImport(specifier: string, target: Target): string {
  if (isBuiltin(specifier)) return `It is built into Node, and the target is ${target.name}.`;
  return specifier.startsWith(".")
    ? "Check the path."
    : "Install the package, or map the name in the paths of tsconfig.json.";
}

/** An error of rollup's or of its plugins', in the user's terms. */
export function asBuildError(compiler: Compiler, target: Target, thrown: unknown): unknown {
  const error = thrown as RollupError & Partial<BuildError>;
  // Rollup writes its own words in front of the message of an error that passes through it.
  if (error.problems) return new BuildError(error.problems);
  const file = (error.id ?? error.loc?.file)?.replace(/^\0|\?.*$/g, "");
  if (!file || error instanceof TypeError) return error;
  if (error.code === "UNRESOLVED_IMPORT") {
    const specifier = error.exporter?.replace(/^\0|\?.*$/g, "") ?? "";
    return new BuildError({
      place: placeOfImport(compiler.root, file, specifier),
      cause: `the module "${specifier}" cannot be found.`,
      advice: adviceForImport(specifier, target),
    });
  }
  const place = placeOfError(compiler, file, error);
  if (error.code === "MISSING_EXPORT") {
    const exporter = error.exporter?.includes("/tacet/dist/")
      ? "tacet"
      : projectPath(compiler.root, error.exporter ?? "");
    return new BuildError({
      place,
      cause: `${exporter} does not export ${error.binding}.`,
      advice: "Check the name, or import it with `import type` if it is a type.",
    });
  }
  if (!/\.([cm]?[jt]sx?|json)$/.test(file)) {
    return new BuildError({
      place,
      cause: "tacet build reads TypeScript, JavaScript and JSON, and this file is none of them.",
      advice: "Build with your bundler and its tacet plugin.",
    });
  }
  const message = (error.cause instanceof Error ? error.cause.message : error.message).replace(
    /^\S+ \(\d+:\d+\): /,
    "",
  );
  return new BuildError({ place, cause: message, advice: "Mend the code there." });
}
