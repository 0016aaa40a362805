import * as z from 'zod';

export type JsonSchema = Record<string, unknown>;

/** Keys of our zod metadata that are no part of JSON Schema. */
const OUR_KEYS = ['id', 'kind'];

/** A member's reply leaves out a field that another owns, as `visibleTo` does. */
function mayBeWithheld(contract: unknown, field: string): boolean {
  const value: unknown = contract instanceof z.ZodObject && contract.shape[field];
  return value instanceof z.ZodObject && 'owner' in value.shape;
}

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
      override: ({ jsonSchema, zodSchema }) => {
        OUR_KEYS.forEach((key) => Reflect.deleteProperty(jsonSchema, key));
        jsonSchema.required &&= jsonSchema.required.filter(
          (field) => !mayBeWithheld(zodSchema, field),
        );
      },
    });
    const { items, $defs } = JSON.parse(
      JSON.stringify(wrapped).replaceAll('"#/$defs/', '"#/components/schemas/'),
    ) as { items: JsonSchema; $defs?: Record<string, JsonSchema> };
    Object.assign(this.named, $defs);
    return items;
  }
}
