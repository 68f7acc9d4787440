import { ts } from "../typescript.js";
import type { Semantics } from "./semantics.js";
import { enclosingFunction, isTypeOnly, readsVariable } from "./syntax.js";

/** Every place in its own file that reads or writes a variable, a parameter or a function. */
export function referencesTo(
  semantics: Semantics,
  declaration:
    ts.VariableDeclaration | ts.ParameterDeclaration | ts.FunctionDeclaration | ts.BindingElement,
): ts.Identifier[] {
  const { name } = declaration;
  if (!name || !ts.isIdentifier(name)) return [];
  const symbol = semantics.checker.getSymbolAtLocation(name);
  const found: ts.Identifier[] = [];
  const visit = (node: ts.Node): void => {
    if (!ts.isIdentifier(node)) return isTypeOnly(node) ? undefined : node.forEachChild(visit);
    const isSpelledAlike = node.text === name.text && readsVariable(node);
    if (isSpelledAlike && semantics.symbolOf(node) === symbol) found.push(node);
  };
  visit(enclosingFunction(declaration));
  return found;
}
