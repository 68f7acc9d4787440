// Which of the members that share a name an object may have. Hundreds of classes can share one, so they are indexed.
import { membersOf } from "../analyze/semantics.js";
import { hasModifier, isAccess } from "../analyze/syntax.js";
import { ts } from "../typescript.js";

/** The type of the object that a member from the index belongs to, unless it could be any. */
function ownerOf(checker: ts.TypeChecker, member: ts.Node): ts.Type | undefined {
  if (isAccess(member)) return checker.getTypeAtLocation(member.expression);
  const { parent } = member;
  if (ts.isObjectLiteralExpression(parent)) {
    const isDescriptor =
      !ts.isAccessor(member) &&
      /^[gs]et$/.test((member as ts.NamedDeclaration).name?.getText() ?? "");
    return isDescriptor ? undefined : checker.getTypeAtLocation(parent);
  }
  const { symbol } = checker.getTypeAtLocation(parent);
  return hasModifier(member, ts.SyntaxKind.StaticKeyword)
    ? checker.getTypeOfSymbol(symbol)
    : checker.getDeclaredTypeOfSymbol(symbol);
}

/** A property's name, or its declaration if it is private: no type but its class and those derived from it can have that. */
type Key = ts.__String | ts.Node;

interface Shape {
  readonly required: readonly Key[];
  readonly all: ReadonlySet<Key>;
}

function keyOf({ escapedName, valueDeclaration: declaration }: ts.Symbol): Key {
  return declaration && ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Private
    ? declaration
    : escapedName;
}

const shapes = new WeakMap<ts.Type, Shape>();

function shapeOf(checker: ts.TypeChecker, type: ts.Type): Shape {
  let shape = shapes.get(type);
  if (!shape) {
    const properties = checker.getApparentType(type).getProperties();
    const required = properties
      .filter(({ flags }) => !(flags & ts.SymbolFlags.Optional))
      .map(keyOf);
    shapes.set(type, (shape = { required, all: new Set(properties.map(keyOf)) }));
  }
  return shape;
}

/** Only the names of properties are compared: assignability would say no to a generic class whose type arguments are not filled in. */
const covers = (wide: Shape, narrow: Shape): boolean =>
  wide.required.every((key) => narrow.all.has(key));

interface Owned {
  readonly member: ts.Node;
  readonly order: number;
  readonly shape: Shape;
}

class Index {
  private readonly all: Owned[];
  /** By every key that they have, and by the rarest that they require. */
  private readonly having = new Map<Key, Owned[]>();
  private readonly requiring = new Map<Key | undefined, Owned[]>();
  private readonly answers = new Map<ts.Type, ts.Node[]>();

  constructor(
    private readonly checker: ts.TypeChecker,
    members: readonly ts.Node[],
  ) {
    this.all = members.flatMap((member, order) => {
      const owner = ownerOf(checker, member);
      return (
        owner
          ? membersOf(owner).map((type) => shapeOf(checker, type))
          : [{ required: [], all: new Set<Key>() }]
      ).map((shape) => ({ member, order, shape }));
    });
    const file = <K>(map: Map<K, Owned[]>, key: K, owned: Owned): unknown =>
      map.get(key)?.push(owned) ?? map.set(key, [owned]);
    for (const owned of this.all) for (const key of owned.shape.all) file(this.having, key, owned);
    for (const owned of this.all) file(this.requiring, this.rarest(owned.shape), owned);
  }

  /** The members whose owner and this type one object may both have. */
  on(type: ts.Type): ts.Node[] {
    let answer = this.answers.get(type);
    if (!answer) {
      const fitting = membersOf(this.checker.getNonNullableType(type)).flatMap((each) =>
        this.overlapping(shapeOf(this.checker, each)),
      );
      this.answers.set(
        type,
        (answer = [
          ...new Set(fitting.sort((a, b) => a.order - b.order).map(({ member }) => member)),
        ]),
      );
    }
    return answer;
  }

  private overlapping(shape: Shape): Owned[] {
    const rarest = this.rarest(shape);
    const narrower = rarest === undefined ? this.all : (this.having.get(rarest) ?? []);
    const wider = [undefined, ...shape.all].flatMap((key) => this.requiring.get(key) ?? []);
    return [
      ...narrower.filter((each) => covers(shape, each.shape)),
      ...wider.filter((each) => covers(each.shape, shape)),
    ];
  }

  private rarest({ required }: Shape): Key | undefined {
    const count = (key: Key): number => this.having.get(key)?.length ?? 0;
    return required.reduce<Key | undefined>(
      (best, key) => (best === undefined || count(key) < count(best) ? key : best),
      undefined,
    );
  }
}

const indexes = new WeakMap<readonly ts.Node[], Index>();

/** `named` is a list that `Semantics.definitionsOf` gave, so it belongs to this checker alone. */
export function membersOn(
  checker: ts.TypeChecker,
  named: readonly ts.Node[],
  type: ts.Type,
): readonly ts.Node[] {
  let index = indexes.get(named);
  if (!index) indexes.set(named, (index = new Index(checker, named)));
  return index.on(type);
}
