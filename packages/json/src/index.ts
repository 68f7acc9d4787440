export { type JsonMember, type JsonScalar, type JsonVisitor, parseJson } from "./parser.js";
