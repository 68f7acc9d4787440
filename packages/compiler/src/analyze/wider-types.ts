// A value may have more members than its type says. This finds the types that could hide behind
// one.
import { ts } from "../typescript.js";
import type { FileAnalysis } from "./file-analysis.js";
import { heirAt, occurrencesIn, ownerOf } from "./occurrences.js";
import { nameText } from "./syntax.js";

/** With more candidates than this, the search gives up. */
const MAX_CANDIDATES = 200;

const HIDDEN = ts.ModifierFlags.Private | ts.ModifierFlags.Protected;

const isRequired = ({ flags }: ts.Symbol): boolean => !(flags & ts.SymbolFlags.Optional);

/**
 * Whether `other` has the members that `type` requires. Their types are not compared, which errs on
 * the safe side.
 */
function fits(other: ts.Type, type: ts.Type): boolean {
  const isHidden = ({ valueDeclaration }: ts.Symbol): boolean =>
    !!valueDeclaration && !!(ts.getCombinedModifierFlags(valueDeclaration) & HIDDEN);
  // A private member stands only for itself.
  const isThere = (member: ts.Symbol): boolean =>
    other
      .getProperties()
      .some((each) => each.name === member.name && (isHidden(member) || !isHidden(each)));
  const members = type.getProperties();
  return members.filter(isRequired).every(isThere) && members.some(isThere);
}

/** The type of the values that a class, an interface or a literal describes. */
function typeOfOwner({ semantics }: FileAnalysis, owner: ts.Node): ts.Type {
  const { checker } = semantics;
  const type = checker.getTypeAtLocation(owner);
  return ts.isClassExpression(owner) ? checker.getDeclaredTypeOfSymbol(type.symbol) : type;
}

/** A literal that has nothing but the type's own members, each with a value, adds nothing to it. */
function isExactLiteral(owner: ts.Node, type: ts.Type): boolean {
  const isKnownMember = (member: ts.ObjectLiteralElementLike): boolean =>
    (ts.isPropertyAssignment(member) || ts.isShorthandPropertyAssignment(member)) &&
    !!type.getProperty(nameText(member.name) ?? "");
  return ts.isObjectLiteralExpression(owner) && owner.properties.every(isKnownMember);
}

/** The name that other declarations know an owner by. */
function nameOfOwner(owner: ts.Node): string | undefined {
  const named = ts.isTypeNode(owner) || ts.isClassExpression(owner) ? owner.parent : owner;
  return nameText((named as ts.NamedDeclaration).name);
}

function candidatesFor(
  analysis: FileAnalysis,
  type: ts.Type,
  keys: readonly string[],
  libraries: boolean,
): Set<ts.Node> {
  const foreign = libraries ? analysis.semantics.foreignDeclarations() : [];
  const ownersOf = (key: string): ts.Node[] => {
    const declared = foreign.flatMap((source) => occurrencesIn(source, key));
    // A library's interfaces are mostly options and results. Its classes are what holds circles.
    const classes = declared.flatMap((name) => ownerOf(name) ?? []).filter(ts.isClassLike);
    return [...analysis.declarationsWith(key).flatMap((name) => ownerOf(name) ?? []), ...classes];
  };
  const spreads = analysis.declarationsWith("...").filter(ts.isSpreadAssignment);
  const owners = [...keys.flatMap(ownersOf), ...spreads.map(({ parent }) => parent)];
  const candidates = new Set(owners.filter((owner) => !isExactLiteral(owner, type)));
  for (const owner of candidates) {
    if (candidates.size > MAX_CANDIDATES) break;
    const name = nameOfOwner(owner);
    const heirs = name ? analysis.declarationsWith(name).flatMap((use) => heirAt(use) ?? []) : [];
    for (const heir of heirs) candidates.add(heir);
  }
  return candidates;
}

/**
 * The other types of the program that have the members which `type` requires, or undefined if there
 * are too many to look at.
 * @param libraries Whether the classes that libraries declare count too.
 */
export function widerTypesOf(
  analysis: FileAnalysis,
  type: ts.Type,
  libraries: boolean,
): ts.Type[] | undefined {
  const namesOf = (members: readonly ts.Symbol[]): string[] => members.map(({ name }) => name);
  const all = namesOf(type.getProperties());
  const required = namesOf(type.getProperties().filter(isRequired));
  // Any one required member leads to every candidate, and a long name is likely to lead to few
  // others.
  const keys = required.length ? required.toSorted((a, b) => b.length - a.length).slice(0, 1) : all;
  const candidates = candidatesFor(analysis, type, keys, libraries);
  if (candidates.size > MAX_CANDIDATES) return undefined;

  for (const owner of candidates) analysis.consult(owner);
  return [...candidates]
    .map((owner) => typeOfOwner(analysis, owner))
    .filter((other) => other !== type && fits(other, type));
}

/** Whether some code gives a member of this name to what may be a value of the type. */
export function mayHaveMember(analysis: FileAnalysis, type: ts.Type, member: string): boolean {
  const mayBeIt = (owner: ts.Node): boolean => {
    analysis.consult(owner);
    const other = typeOfOwner(analysis, owner);
    return !!(other.flags & ts.TypeFlags.Any) || fits(other, type);
  };
  return analysis
    .declarationsWith(member)
    .flatMap((name) => ownerOf(name) ?? [])
    .some(mayBeIt);
}
