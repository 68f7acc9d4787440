// The variables that are declared beside a stack or an emit.
import type { StackHolder } from "../analyze/stacks.js";
import { isTopLevel } from "../decide/routes.js";
import { ts } from "../typescript.js";
import { PREFIX, type Prelude } from "./prelude.js";

/** Those of its variables that other files may import. */
export type StackVariable =
  | "output"
  | "write"
  | "enabled"
  | "format"
  | "lowest"
  | "passes"
  | "setLevel"
  | "setEnabled"
  | "base"
  | "object";

export function nameBeside(
  holder: StackHolder,
  purpose: StackVariable | `${"step" | "argument"}${string}` | "overrides",
): string {
  const name = ts.isExportAssignment(holder) ? "default" : holder.name.getText();
  return `${PREFIX}${name}$${purpose}${isTopLevel(holder) ? "" : `$${holder.pos}`}`;
}

/** The same variable, for code in any file. In another file than its own, this adds an import. */
export function variableBeside(
  prelude: Prelude,
  holder: StackHolder,
  purpose: StackVariable,
): string {
  const home = holder.getSourceFile();
  const name = nameBeside(holder, purpose);
  return home === prelude.source ? name : prelude.import(home.fileName, name);
}
