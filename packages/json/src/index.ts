export { parseLocated } from "./located.js";
export { type JsonMember, type JsonScalar, type JsonVisitor, parseJson } from "./parser.js";
