// The variables that are declared beside a stack or an emit.
import type { Holder } from "../analyze/stacks.js";
import { isTopLevel } from "../decide/routes.js";
import { ts } from "../typescript.js";
import { PREFIX, type Scope } from "./scope.js";

/** Those of its variables that other files may import. */
export type Shared =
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
  holder: Holder,
  purpose: Shared | `${"step" | "argument"}${string}` | "overrides",
): string {
  const name = ts.isExportAssignment(holder) ? "default" : holder.name.getText();
  return `${PREFIX}${name}$${purpose}${isTopLevel(holder) ? "" : `$${holder.pos}`}`;
}

/** That variable for code in any file. Asking for it is what makes the file import it. */
export function variableBeside(scope: Scope, holder: Holder, purpose: Shared): string {
  const home = holder.getSourceFile();
  const name = nameBeside(holder, purpose);
  return home === scope.source ? name : scope.import(home.fileName, name);
}
