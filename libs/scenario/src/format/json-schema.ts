import { formatCents } from '@clearfall/money';
import { KINDS } from './kinds';
import { type Field, type ObjectShape, objectShapeOf, type Shape } from './shape';
import { WrittenScenario } from './written';

type JsonSchema = Record<string, unknown>;

/** For editors. It checks the keys and the form of each value, and `loadScenario` the rest. */
export function scenarioJsonSchema(): JsonSchema {
  const definitions = Object.entries(KINDS).map(([kind, { types, spelling }]) => [
    kind,
    { type: types, description: spelling },
  ]);
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'Clearfall scenario',
    ...ofObject(objectShapeOf(WrittenScenario)),
    required: ['members'],
    definitions: Object.fromEntries(definitions),
  };
}

function of(shape: Shape): JsonSchema {
  switch (shape.form) {
    case 'value':
      return { $ref: `#/definitions/${shape.kind}` };
    case 'choice':
      return { enum: shape.options };
    case 'list': {
      const items = of(shape.item);
      const list = { type: 'array', items, ...(shape.least > 0 && { minItems: shape.least }) };
      // The reader takes any lone item for a list of one. Editors offer that for values and files.
      return ['value', 'either'].includes(shape.item.form) ? { anyOf: [list, items] } : list;
    }
    case 'map': {
      const values = of(shape.value);
      if (shape.key.form !== 'choice') return { type: 'object', additionalProperties: values };
      const properties = Object.fromEntries(shape.key.options.map((key) => [key, values]));
      return { type: 'object', properties, additionalProperties: false };
    }
    case 'object':
      return ofObject(shape);
    case 'variants':
      return { anyOf: [...shape.variants.values()].map(ofObject) };
    case 'either':
      return { anyOf: shape.options.map(of) };
  }
}

function ofObject({ fields, description }: ObjectShape): JsonSchema {
  const required = [...fields].filter(([, field]) => field.required).map(([name]) => name);
  return {
    type: 'object',
    ...(description && { description }),
    properties: Object.fromEntries([...fields].map(([name, field]) => [name, ofField(field)])),
    ...(required.length > 0 && { required }),
    additionalProperties: false,
  };
}

function ofField({ shape, description, fallback }: Field): JsonSchema {
  const value = fallback?.();
  const notes = {
    ...(description && { description }),
    ...(value !== undefined && { default: typeof value === 'bigint' ? formatCents(value) : value }),
  };
  // Draft 7 ignores whatever stands beside a `$ref`.
  const wrap = shape.form === 'value' && Object.keys(notes).length > 0;
  return { ...notes, ...(wrap ? { allOf: [of(shape)] } : of(shape)) };
}
