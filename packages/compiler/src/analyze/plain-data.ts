// Whether the values of a type are plain data, of which `JSON.stringify` makes what the renderer
// would.
import { ts } from "../typescript.js";
import type { FileAnalysis } from "./file-analysis.js";
import { isBuiltIn } from "./semantics.js";
import { isAmbient } from "./syntax.js";
import { constrained, primitiveKind } from "./values.js";
import { mayHaveMember, widerTypesOf } from "./wider-types.js";

/** The renderer's own limit is 32 levels, so a type that stays within this cannot reach it. */
const MAX_DEPTH = 16;

const TYPED_ARRAY = /^(Ui|I)nt\d+(Clamped)?Array$|^Float\d+Array$/;

/** The methods by which an object chooses how it is shown. */
const CONVERSIONS = ["toLog", "toJSON", "toString"];

/** An error, a Map or a string would pass for a type that requires only some of these. */
const OF_BUILT_INS = /^(name|message|stack|cause|code|errors|size|length)$/;
const TELLING = /^(message|stack|size|length)$/;

/** The name of a type that the language declares, such as `Map`. */
export function builtInName(type: ts.Type): string | undefined {
  return type.symbol?.declarations?.some(isBuiltIn) ? type.symbol.name : undefined;
}

/** The name of the typed array that a type is, or that it extends as Node's `Buffer` does. */
export function typedArrayName(type: ts.Type): string | undefined {
  const owner = type.getProperty("BYTES_PER_ELEMENT")?.declarations?.find(isBuiltIn)?.parent;
  const name = owner && ts.isInterfaceDeclaration(owner) ? owner.name.text : "";
  return TYPED_ARRAY.test(name) ? name : undefined;
}

const isOwnMember = (member: ts.Symbol | undefined): boolean =>
  !!member && !member.declarations?.every(isBuiltIn);

/** Checks one type, and the types of all its members. */
export class PlainData {
  /** Set once a typed array has been met, which engines disagree about. */
  hasTypedArray = false;
  private readonly parents: ts.Type[] = [];
  private readonly cleared = new Set<ts.Type>();

  /** @param libraries Whether a value may be an instance of a library's class. */
  constructor(
    private readonly analysis: FileAnalysis,
    private readonly libraries: boolean,
  ) {}

  /**
   * Why a value of the type may be something other than plain data, as a phrase that follows "it".
   * Undefined if it cannot.
   * @param isExact Whether the value is known to have no more members than its type.
   */
  obstacle(type: ts.Type, isExact = false): string | undefined {
    for (const member of constrained(this.analysis.semantics.checker, type)) {
      const obstacle = this.obstacleInMember(member, isExact);
      if (obstacle) return obstacle;
    }
    return undefined;
  }

  private obstacleInMember(type: ts.Type, isExact: boolean): string | undefined {
    const primitive = primitiveKind(type);
    if (primitive) return primitive === "bigint" ? "may hold a bigint" : undefined;
    if (type.flags & ts.TypeFlags.Never || this.cleared.has(type)) return undefined;
    if (type.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown)) {
      return this.parents.length ? "holds a value of no known type" : "has no known type";
    }
    if (this.parents.includes(type)) return `may be circular, as a ${this.nameOf(type)} can be`;
    if (this.parents.length >= MAX_DEPTH) return "is nested too deeply";
    this.parents.push(type);
    const obstacle = this.obstacleInObject(type, isExact);
    this.parents.pop();
    if (!obstacle && !isExact) this.cleared.add(type);
    return obstacle;
  }

  private obstacleInObject(type: ts.Type, isExact: boolean): string | undefined {
    const { checker } = this.analysis.semantics;
    if (checker.isArrayType(type) || checker.isTupleType(type)) {
      return this.obstacleInAll(checker.getTypeArguments(type as ts.TypeReference));
    }
    const isTypedArray = !!typedArrayName(type);
    if (isTypedArray || builtInName(type) === "Date") {
      this.hasTypedArray ||= isTypedArray;
      return mayHaveMember(this.analysis, type, "toLog") ? "may have a toLog" : undefined;
    }
    if (!this.isRecord(type))
      return `${this.parents.length > 1 ? "holds" : "has"} the type ${this.nameOf(type)}, which is no plain data`;
    const own = this.obstacleInAll(this.typesWithin(type));
    return own ?? (isExact ? undefined : this.obstacleInWiderTypes(type));
  }

  private obstacleInAll(types: readonly ts.Type[]): string | undefined {
    for (const type of types) {
      const obstacle = this.obstacle(type);
      if (obstacle) return obstacle;
    }
    return undefined;
  }

  private obstacleInWiderTypes(type: ts.Type): string | undefined {
    // Only an object literal whose members all fit passes for a type that is just an index
    // signature.
    if (!type.getProperties().length) return undefined;
    const required = type.getProperties().filter(({ flags }) => !(flags & ts.SymbolFlags.Optional));
    const fitsBuiltIn =
      required.every(({ name }) => OF_BUILT_INS.test(name)) &&
      type.getProperties().some(({ name }) => TELLING.test(name));
    if (fitsBuiltIn) return "has a type that an error or a collection would fit";
    const wider = widerTypesOf(this.analysis, type, this.libraries);
    if (!wider) return "has a type that too many others may fit";
    const isPlain = (other: ts.Type): boolean =>
      this.parents.includes(other) || !this.obstacle(other, true);
    const other = wider.find((each) => !isPlain(each));
    if (other) return `may be a ${this.nameOf(other)}, which is no plain data`;
    const added = CONVERSIONS.find((name) => mayHaveMember(this.analysis, type, name));
    return added && `may have a ${added}`;
  }

  /**
   * Whether a type describes an object by its members, and none of them runs code when it is
   * rendered.
   */
  private isRecord(type: ts.Type): boolean {
    const { checker } = this.analysis.semantics;
    const members = type.getProperties();
    const isObject = type.flags & ts.TypeFlags.Object || type.isIntersection();
    if (!isObject || type.getCallSignatures().length || type.getConstructSignatures().length) {
      return false;
    }
    if (!members.length) return !!type.getStringIndexType() || !!type.getNumberIndexType();
    if (CONVERSIONS.some((name) => isOwnMember(type.getProperty(name)))) return false;
    // The renderer takes an instance with a `stack` for an error, and one with `entries` for a Map.
    if (type.isClass() && (type.getProperty("stack") || type.getProperty("entries"))) return false;
    const isData = (member: ts.Symbol): boolean => {
      const [declaration] = member.declarations ?? [];
      if (member.name === "needsMixin" || (declaration && isBuiltIn(declaration))) return false;
      // Only an object's own getters are read, and those of a class are its prototype's.
      if (declaration && ts.isAccessor(declaration)) return ts.isClassLike(declaration.parent);
      // What has a method that the program does not define is made elsewhere, and may be anything.
      return !isMethod(checker, member) || (!!declaration && !isAmbient(declaration));
    };
    return members.every(isData);
  }

  private typesWithin(type: ts.Type): ts.Type[] {
    const { checker } = this.analysis.semantics;
    const isShown = (member: ts.Symbol): boolean =>
      !(member.flags & ts.SymbolFlags.Accessor) &&
      !member.name.startsWith("#") &&
      !isMethod(checker, member);
    const members = type.getProperties().filter(isShown);
    return [
      ...members.map((member) => checker.getTypeOfSymbol(member)),
      ...checker.getIndexInfosOfType(type).map((index) => index.type),
    ];
  }

  private nameOf(type: ts.Type): string {
    return this.analysis.semantics.checker.typeToString(type);
  }
}

function isMethod(checker: ts.TypeChecker, member: ts.Symbol): boolean {
  const type = checker.getNonNullableType(checker.getTypeOfSymbol(member));
  return type.getCallSignatures().length > 0;
}
