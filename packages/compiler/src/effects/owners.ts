// Which of the members that share a name an object may have.
// Hundreds of classes can share one name, so the members are indexed by the shape of their owners.
import { calledName } from "../analyze/file-index.js";
import { unionMembersOf, type Semantics, symbolOfClass } from "../analyze/semantics.js";
import { baseOf, hasModifier, isAccess, nameText, unwrap } from "../analyze/syntax.js";
import { ts } from "../typescript.js";

/** An object, or its type where no expression gives it. */
export type Subject = ts.Expression | ts.Type;

/** `subtypes` leaves out the members of objects that have less than the type asks for. */
export type Relation = "any" | "subtypes";

export function typeOfSubject(semantics: Semantics, subject: Subject): ts.Type {
  return "kind" in subject ? semantics.typeOf(subject) : subject;
}

/** `class extends Base`, where `Base` is given from outside: its instances may be of any type. */
function isMixin(checker: ts.TypeChecker, node: ts.ClassLikeDeclaration): boolean {
  const base = baseOf(node);
  if (!base) return false;
  const { flags } = checker.getTypeAtLocation(base);
  if (flags & (ts.TypeFlags.Any | ts.TypeFlags.Instantiable)) return true;
  const declaration = checker.getSymbolAtLocation(unwrap(base))?.valueDeclaration;
  return !!declaration && ts.isParameter(declaration);
}

/** The type of the object that a member from the index belongs to, unless it could be any. */
function ownerTypeOf(checker: ts.TypeChecker, member: ts.Node): ts.Type | undefined {
  if (isAccess(member)) return checker.getTypeAtLocation(member.expression);
  const { parent } = member;
  if (ts.isObjectLiteralExpression(parent)) {
    const name = nameText((member as ts.NamedDeclaration).name);
    const isInDescriptor = !ts.isAccessor(member) && (name === "get" || name === "set");
    return isInDescriptor && isDescriptor(parent) ? undefined : checker.getTypeAtLocation(parent);
  }
  if (!ts.isClassLike(parent)) return checker.getTypeAtLocation(parent);
  if (isMixin(checker, parent)) return undefined;
  const symbol = symbolOfClass(checker, parent);
  const isStatic = hasModifier(member, ts.SyntaxKind.StaticKeyword);
  return isStatic ? checker.getTypeOfSymbol(symbol) : checker.getDeclaredTypeOfSymbol(symbol);
}

/** Whether a literal is `{ get, set }` as `Object.defineProperty` and its kin take it. */
function isDescriptor(literal: ts.ObjectLiteralExpression): boolean {
  const call = ts.findAncestor(literal, (each) => {
    if (ts.isCallExpression(each)) return true;
    return ts.isObjectLiteralExpression(each) || ts.isPropertyAssignment(each) ? false : "quit";
  }) as ts.CallExpression | undefined;
  return !!call && /^(defineProperty|defineProperties|create)$/.test(calledName(call));
}

/**
 * A property's name. For a private one it is its declaration, which only its class and subclasses
 * have.
 */
type PropertyIdentity = ts.__String | ts.Node;

/** The properties of a type. */
interface Shape {
  readonly required: readonly PropertyIdentity[];
  readonly all: ReadonlySet<PropertyIdentity>;
}

const ANY_SHAPE: Shape = { required: [], all: new Set() };

function keyOf({ escapedName, valueDeclaration: declaration }: ts.Symbol): PropertyIdentity {
  const isPrivate =
    declaration && ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Private;
  return isPrivate ? declaration : escapedName;
}

const shapes = new WeakMap<ts.Type, Shape>();

function shapeOf(checker: ts.TypeChecker, type: ts.Type): Shape {
  const known = shapes.get(type);
  if (known) return known;
  const properties = checker.getApparentType(type).getProperties();
  const required = properties.filter(({ flags }) => !(flags & ts.SymbolFlags.Optional));
  const shape = { required: required.map(keyOf), all: new Set(properties.map(keyOf)) };
  shapes.set(type, shape);
  return shape;
}

const shapesOf = (checker: ts.TypeChecker, type: ts.Type): Shape[] =>
  unionMembersOf(checker.getNonNullableType(type)).map((each) => shapeOf(checker, each));

/**
 * Only names are compared. Assignability would refuse a generic class whose arguments are not
 * filled in.
 */
const covers = (wide: Shape, narrow: Shape): boolean =>
  wide.required.every((key) => narrow.all.has(key));

/** Whether one object can be of both types. */
export function mayBeOneObject(checker: ts.TypeChecker, one: ts.Type, other: ts.Type): boolean {
  const others = shapesOf(checker, other);
  return shapesOf(checker, one).some((a) => others.some((b) => covers(a, b) || covers(b, a)));
}

interface Owned {
  readonly member: ts.Node;
  /** Its place in the program, which keeps answers in one order. */
  readonly order: number;
  readonly shape: Shape;
}

function addTo<K>(map: Map<K, Owned[]>, key: K, owned: Owned): void {
  if (!map.get(key)?.push(owned)) map.set(key, [owned]);
}

class MemberIndex {
  private readonly all: Owned[];
  /** By every key that their owners have. */
  private readonly having = new Map<PropertyIdentity, Owned[]>();
  /** By the rarest key that their owners require. */
  private readonly requiring = new Map<PropertyIdentity | undefined, Owned[]>();
  private readonly answers: Record<Relation, Map<ts.Type, ts.Node[]>> = {
    any: new Map(),
    subtypes: new Map(),
  };

  constructor(
    private readonly checker: ts.TypeChecker,
    members: readonly ts.Node[],
  ) {
    this.all = members.flatMap((member, order) => {
      const owner = ownerTypeOf(checker, member);
      const ownerShapes = owner ? shapesOf(checker, owner) : [ANY_SHAPE];
      return ownerShapes.map((shape) => ({ member, order, shape }));
    });
    for (const owned of this.all) for (const key of owned.shape.all) addTo(this.having, key, owned);
    for (const owned of this.all) addTo(this.requiring, this.rarest(owned.shape), owned);
  }

  on(type: ts.Type, relation: Relation): ts.Node[] {
    const known = this.answers[relation].get(type);
    if (known) return known;
    const fitting = shapesOf(this.checker, type).flatMap((shape) => [
      ...this.narrowerThan(shape),
      ...this.widerThan(shape).filter((each) => relation === "any" || reachesSubtypes(each, type)),
    ]);
    const members = fitting.sort((a, b) => a.order - b.order).map(({ member }) => member);
    const answer = [...new Set(members)];
    this.answers[relation].set(type, answer);
    return answer;
  }

  private narrowerThan(shape: Shape): Owned[] {
    const rarest = this.rarest(shape);
    const candidates = rarest === undefined ? this.all : (this.having.get(rarest) ?? []);
    return candidates.filter((each) => covers(shape, each.shape));
  }

  private widerThan(shape: Shape): Owned[] {
    const candidates = [undefined, ...shape.all].flatMap((key) => this.requiring.get(key) ?? []);
    return candidates.filter((each) => covers(each.shape, shape));
  }

  private rarest({ required }: Shape): PropertyIdentity | undefined {
    const count = (key: PropertyIdentity): number => this.having.get(key)?.length ?? 0;
    let rarest = required[0];
    for (const key of required) if (count(key) < count(rarest as PropertyIdentity)) rarest = key;
    return rarest;
  }
}

/**
 * Whether a member of a type with fewer properties can be on this type: by inheritance, by an
 * assignment, or from a mixin.
 */
function reachesSubtypes({ member, shape }: Owned, type: ts.Type): boolean {
  if (!(type.flags & ts.TypeFlags.StructuredOrInstantiable)) return false;
  if (isAccess(member) || shape === ANY_SHAPE) return true;
  const name = nameText((member as ts.NamedDeclaration).name) ?? "";
  const declares = (each: ts.Type): boolean =>
    !!each.getProperty(name)?.declarations?.includes(member as ts.Declaration);
  return unionMembersOf(type).some(declares);
}

const indexes = new WeakMap<readonly ts.Node[], MemberIndex>();

/** `named` is a list that `Semantics.definitionsOf` gave, so it belongs to this checker alone. */
export function membersOn(
  checker: ts.TypeChecker,
  named: readonly ts.Node[],
  type: ts.Type,
  relation: Relation,
): readonly ts.Node[] {
  const index = indexes.get(named) ?? new MemberIndex(checker, named);
  indexes.set(named, index);
  return index.on(type, relation);
}
