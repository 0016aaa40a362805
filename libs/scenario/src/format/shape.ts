import type { z } from 'zod';

/**
 * What a zod schema says of the way that people write a value. The reader, the writer, the editors'
 * JSON Schema and the manual's tables all work from this, so a new field needs no change in them.
 */
export type Shape =
  | TextShape
  | { form: 'list'; item: Shape; least: number }
  | { form: 'map'; key: TextShape; value: Shape }
  | ObjectShape
  | { form: 'variants'; tag: string; variants: Map<string, ObjectShape> }
  | { form: 'either'; options: Shape[] };

export type TextShape = ValueShape | { form: 'choice'; options: string[] };

export interface ValueShape {
  form: 'value';
  /** A `kind` of the contracts' values, or else `text` or `boolean`. */
  kind: string;
  least?: number;
}

export interface ObjectShape {
  form: 'object';
  fields: Map<string, Field>;
  description?: string;
}

export interface Field {
  shape: Shape;
  required: boolean;
  /** Makes the default afresh, since it may be a list or a map. */
  fallback?: () => unknown;
  description?: string;
}

const shapes = new WeakMap<z.ZodType, Shape>();

export function shapeOf(schema: z.ZodType): Shape {
  const shape = shapes.get(schema) ?? derive(schema);
  shapes.set(schema, shape);
  return shape;
}

export function objectShapeOf(schema: z.ZodType): ObjectShape {
  const shape = shapeOf(schema);
  if (shape.form !== 'object') throw new TypeError(`Expected an object, not a ${shape.form}`);
  return shape;
}

export function writtenForm({ form }: Shape): 'text' | 'list' | 'map' {
  if (form === 'value' || form === 'choice') return 'text';
  return form === 'list' || form === 'either' ? 'list' : 'map';
}

function derive(schema: z.ZodType): Shape {
  const kind = schema.meta()?.['kind'];
  if (typeof kind === 'string') {
    const least = kind === 'count' ? ((schema as z.ZodNumber).minValue ?? 0) : undefined;
    return { form: 'value', kind, least };
  }
  const { def } = (schema as z.core.$ZodType as z.core.$ZodTypes)._zod;
  const inner = (part: z.core.$ZodType): Shape => shapeOf(part as z.ZodType);
  switch (def.type) {
    case 'optional':
      return inner(def.innerType);
    case 'string':
      return { form: 'value', kind: 'text' };
    case 'boolean':
      return { form: 'value', kind: 'boolean' };
    case 'enum':
      return { form: 'choice', options: Object.values(def.entries).map(String) };
    case 'literal':
      return { form: 'choice', options: def.values.map(String) };
    case 'array':
      return { form: 'list', item: inner(def.element), least: leastItems(def) };
    case 'record':
      return { form: 'map', key: inner(def.keyType) as TextShape, value: inner(def.valueType) };
    case 'object': {
      const fields = Object.entries(def.shape).map(
        ([name, field]) => [name, fieldOf(field as z.ZodType)] as const,
      );
      return { form: 'object', fields: new Map(fields), description: schema.description };
    }
    case 'union':
      if (!('discriminator' in def)) return { form: 'either', options: def.options.map(inner) };
      return variantsOf(String(def.discriminator), def.options as z.ZodType[]);
    default:
      throw new TypeError(`A scenario has no way to write a ${def.type}`);
  }
}

function leastItems({ checks = [] }: z.core.$ZodArrayDef): number {
  const bounds = checks.map(({ _zod: { def } }) => ('minimum' in def ? Number(def.minimum) : 0));
  return Math.max(0, ...bounds);
}

function variantsOf(tag: string, options: z.ZodType[]): Shape {
  const variants = options.map(objectShapeOf).flatMap((variant) => {
    const names = variant.fields.get(tag)?.shape;
    return names?.form === 'choice' ? names.options.map((name) => [name, variant] as const) : [];
  });
  return { form: 'variants', tag, variants: new Map(variants) };
}

function fieldOf(schema: z.ZodType): Field {
  const { def } = (schema as z.core.$ZodType as z.core.$ZodTypes)._zod;
  const { description } = schema;
  if (def.type !== 'optional' && def.type !== 'default') {
    return { shape: shapeOf(schema), required: true, description };
  }
  const inner = fieldOf(def.innerType as z.ZodType);
  return {
    shape: inner.shape,
    required: false,
    fallback: def.type === 'default' ? () => def.defaultValue : inner.fallback,
    description: description ?? inner.description,
  };
}
