import { existsSync, readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { BuildError, type Compiler, type Place, projectPath } from "@tacet/compiler";
import { isCodeFile } from "@tacet/compiler/light";
import type { Target } from "@tacet/targets";
import type { RollupError } from "rollup";
import { placeInText } from "./places.js";

/** The place of an import in a file, which rollup's error does not give. */
function placeOfImport(root: string, file: string, specifier: string): Place {
  const text = existsSync(file) ? readFileSync(file, "utf8") : "";
  const at = Math.max(0, ...['"', "'"].map((quote) => text.indexOf(quote + specifier + quote)));
  return placeInText(root, file, text, at);
}

/** Takes a place in a file's compiled code back to what the user wrote. */
export function placeBeforeCompiling(compiler: Compiler, file: string, place: Place): Place {
  const map = compiler.handles(file) ? compiler.javascript(file).map : undefined;
  if (!map) return place;
  const generated = { line: place.line, column: place.column - 1 };
  const { line, column } = originalPositionFor(new TraceMap(JSON.stringify(map)), generated);
  return { ...place, line: line ?? 1, column: (column ?? 0) + 1 };
}

function placeOfError(compiler: Compiler, file: string, { loc }: RollupError): Place {
  const place = {
    file: projectPath(compiler.root, file),
    line: loc?.line ?? 1,
    column: (loc?.column ?? 0) + 1,
  };
  return loc ? placeBeforeCompiling(compiler, file, place) : place;
}

function adviceForImport(specifier: string, target: Target): string {
  if (isBuiltin(specifier)) return `It is built into Node, and the target is ${target.name}.`;
  if (specifier.startsWith(".")) return "Check the path.";
  const elsewhere = `If it is there when the program runs, name it with --external ${specifier}.`;
  return `Install the package, or map the name in the paths of tsconfig.json. ${elsewhere}`;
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
  if (!isCodeFile(file) && !file.endsWith(".json")) {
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
