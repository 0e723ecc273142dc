import { Effect, Schema as V4, SchemaGetter, SchemaIssue } from "effect4"

export const Schema = {
  ...V4,
  BigInt: V4.BigIntFromString,
  Date: V4.DateFromString,
  DateFromSelf: V4.Date,
  decode: V4.decodeEffect,
  decodeUnknown: V4.decodeUnknownEffect,
  encode: V4.encodeEffect,
  parseJson: V4.fromJsonString,
  transformOrFail: (from, to, { decode, encode }) =>
    V4.decodeTo(to, {
      decode: SchemaGetter.transformEffect(decode),
      encode: SchemaGetter.transformEffect(encode)
    })(from),
  typeSchema: V4.toType
}

export const ParseResult = {
  succeed: Effect.succeed,
  ArrayFormatter: {
    formatErrorSync: ({ issue }) => SchemaIssue.makeFormatterStandardSchemaV1()(issue).issues
  }
}
