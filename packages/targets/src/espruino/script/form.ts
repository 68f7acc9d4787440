// A script shares its globals with all else on the board, and was written for the interpreter's own
// ways. So it gets the lightest touch that works.
import { joinCode, type MappedCode, withEdits } from "../../code.js";
import type { ScriptForm, ScriptOptions } from "../../target.js";
import { declaredBy, parse } from "../../tree.js";
import type { Library } from "../backend.js";
import { privateNames } from "../names.js";
import { checkScript, survey } from "./check.js";
import { withGettersRun } from "./getters.js";
import { withFunctionsHoisted } from "./hoisting.js";
import { withoutImports } from "./imports.js";
import { lowerScript } from "./lower/index.js";
import { minifyScript } from "./minify.js";
import { mentionsIn, rename } from "./variables.js";

/** Gives the globals that the build has added names that no other file has. */
async function withPrivateNames(
  script: MappedCode,
  support: string,
  library: Library | undefined,
): Promise<MappedCode> {
  if (!support && !script.code.includes("tacet$") && !library) return script;
  const names = privateNames(script.code + (library?.code ?? ""));
  const linked = await library?.named(names);
  const chosen = new Map(linked?.exports);
  const supporting = new Set(
    parse(support)
      .body.flatMap(declaredBy)
      .map(({ name }) => name),
  );
  const renamed = withEdits(script, (text) => {
    for (const mention of mentionsIn(parse(script.code))) {
      const { name } = mention.node;
      if (!name.startsWith("tacet$") && !supporting.has(name)) continue;
      if (!chosen.has(name)) chosen.set(name, names.next().value);
      rename(text, mention, chosen.get(name) as string);
    }
  });
  return linked ? joinCode(linked.code, renamed) : renamed;
}

async function build(given: MappedCode, options: ScriptOptions): Promise<MappedCode> {
  const { script: own, library: imports } = withoutImports(given, options.isBundled);
  let library: Library | undefined;
  if (imports) {
    const { toLibrary } = await import("../backend.js");
    library = await toLibrary(await options.bundle(imports), options.minify);
  }
  const { script, support } = await lowerScript(
    options.hoists ? withFunctionsHoisted(own) : own,
    options.isTypeScript,
  );
  const whole = withEdits(withGettersRun(script), (text) => text.prepend(support));
  return withPrivateNames(options.minify ? minifyScript(whole) : whole, support, library);
}

export const scriptForm: ScriptForm = { survey, check: checkScript, build };
