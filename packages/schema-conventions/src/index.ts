export type { SchemaOptions, SchemaSource } from "./describe";
export { applySchema, checkSchema, describeSchema } from "./describe";
export { toMermaid } from "./generate/mermaid";
export type { TypeScriptOptions } from "./generate/typescript";
export { toTypeScript } from "./generate/typescript";
export type {
  Attribute,
  AttributeKind,
  Collection,
  Group,
  GroupKind,
  Relation,
  Schema,
  ValueType,
} from "./schema";
export type { SchemaScript } from "./script/read-script";
