/** What each major of Effect derives from a schema, behind one set of names. */
import { Ajv } from "ajv"
import { Ajv2020 } from "ajv/dist/2020.js"
import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import { major } from "../support/major.js"

const onV3 = async () => {
  const { Arbitrary, FastCheck, JSONSchema } = await import("effect")
  const { HttpApi, HttpApiEndpoint, HttpApiGroup, OpenApi } = await import("@effect/platform")
  return {
    validatorOf: (schema) => new Ajv({ allowUnionTypes: true }).compile(JSONSchema.make(schema)),
    sample: async (schema, numRuns) => FastCheck.sample(Arbitrary.make(schema), { seed: 1, numRuns }),
    overHttp: (schema) => schema,
    openApiOf: (schemas) => {
      const endpoints = Object.entries(schemas).map(([name, schema]) =>
        HttpApiEndpoint.post(name, `/${name}`).setPayload(schema).addSuccess(schema)
      )
      const group = endpoints.reduce((group, endpoint) => group.add(endpoint), HttpApiGroup.make("all"))
      return OpenApi.fromApi(HttpApi.make("api").add(group))
    }
  }
}

const onV4 = async () => {
  const Arbitrary = await import("effect4/Arbitrary")
  const { HttpApi, HttpApiEndpoint, HttpApiGroup, OpenApi } = await import("effect4/http-api")
  return {
    validatorOf: (from) => {
      const { schema, definitions } = Schema.toJsonSchemaDocument(from)
      return new Ajv2020().compile({ ...schema, $defs: definitions })
    },
    sample: (schema, count) =>
      Effect.runPromise(Arbitrary.sampleEffect(Arbitrary.schema(schema), { seed: 1, count })),
    overHttp: Schema.toCodecJson,
    openApiOf: (schemas) => {
      const endpoints = Object.entries(schemas).map(([name, schema]) =>
        HttpApiEndpoint.post(name, `/${name}`, { payload: schema, success: schema })
      )
      return OpenApi.fromApi(HttpApi.make("api").add(HttpApiGroup.make("all").add(...endpoints)))
    }
  }
}

export const { validatorOf, sample, overHttp, openApiOf } = await (major === 3 ? onV3() : onV4())
