import { z } from 'zod';

export type JsonSchema = Record<string, unknown>;

/** Keys of our zod metadata that are no part of JSON Schema. */
const OUR_KEYS = ['id', 'kind'];

/** Turns contracts into JSON Schema, gathering those that have an `id` as OpenAPI components. */
export class Schemas {
  readonly named: Record<string, JsonSchema> = {};

  /** The `input` side of a contract is what travels. */
  of(contract: z.ZodType, io: 'input' | 'output' = 'input'): JsonSchema {
    // Wrapped, because zod writes the outermost schema in place even when it has an id.
    const wrapped = z.toJSONSchema(z.array(contract), {
      io,
      // A codec's default is a bigint, which is left out.
      unrepresentable: 'any',
      override: ({ jsonSchema }) =>
        OUR_KEYS.forEach((key) => Reflect.deleteProperty(jsonSchema, key)),
    });
    const { items, $defs } = JSON.parse(
      JSON.stringify(wrapped).replaceAll('"#/$defs/', '"#/components/schemas/'),
    ) as { items: JsonSchema; $defs?: Record<string, JsonSchema> };
    Object.assign(this.named, $defs);
    return items;
  }
}
