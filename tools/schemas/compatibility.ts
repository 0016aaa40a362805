/** As much of JSON Schema as the contracts give rise to. */
export interface Schema {
  type?: string;
  const?: unknown;
  enum?: unknown[];
  oneOf?: Schema[];
  anyOf?: Schema[];
  properties?: Record<string, Schema>;
  required?: string[];
  additionalProperties?: Schema | boolean;
  items?: Schema;
  [keyword: string]: unknown;
}

const LOWER_BOUNDS = ['minimum', 'exclusiveMinimum', 'minLength', 'minItems'];
const UPPER_BOUNDS = ['maximum', 'exclusiveMaximum', 'maxLength', 'maxItems'];
/** Any change to one of these counts, since we cannot tell whether it is harmless. */
const OPAQUE = ['type', 'pattern', 'format', 'contentEncoding', 'propertyNames', 'allOf', '$ref'];

/**
 * Both directions matter: during an upgrade old replicas read new messages, and for ever after new
 * ones read old journals.
 */
export function breakingChanges(before: Schema, after: Schema): string[] {
  return [
    ...refusals(before, after, '$').map((cause) => `An old reader would refuse ${cause}`),
    ...refusals(after, before, '$').map((cause) => `A new reader would refuse ${cause}`),
  ];
}

/** What `writer` allows and `reader` does not. */
function refusals(reader: Schema, writer: Schema, path: string): string[] {
  const [read, written] = [variants(reader), variants(writer)];
  if (read.length === 1 && written.length === 1) return plainRefusals(reader, writer, path);
  return written.flatMap((variant) => {
    const tag = tagOf(variant);
    const place = tag ? `${path}<${tag}>` : path;
    const attempts = read
      .filter((each) => tagOf(each) === tag)
      .map((each) => plainRefusals(each, variant, place));
    return attempts.sort((a, b) => a.length - b.length)[0] ?? [`${place}: an unknown kind`];
  });
}

function variants(schema: Schema): Schema[] {
  return (schema.oneOf ?? schema.anyOf)?.flatMap(variants) ?? [schema];
}

function tagOf({ properties }: Schema): string {
  return String(properties?.type?.const ?? properties?.service?.const ?? '');
}

function plainRefusals(reader: Schema, writer: Schema, path: string): string[] {
  const found = valueRefusals(reader, writer).map((cause) => `${path}: ${cause}`);
  for (const name of reader.required ?? []) {
    if (!writer.required?.includes(name)) found.push(`${path}.${name}: it may be missing`);
  }
  for (const [name, written] of Object.entries(writer.properties ?? {})) {
    const read = reader.properties?.[name] ?? reader.additionalProperties;
    if (read === false) found.push(`${path}.${name}: an unknown field`);
    if (typeof read === 'object') found.push(...refusals(read, written, `${path}.${name}`));
  }
  for (const key of ['items', 'additionalProperties'] as const) {
    const [read, written] = [reader[key], writer[key]];
    if (typeof read !== 'object') continue;
    found.push(...refusals(read, typeof written === 'object' ? written : {}, `${path}[]`));
  }
  return found;
}

function valueRefusals(reader: Schema, writer: Schema): string[] {
  const differs = (key: string): boolean => meaning(reader[key]) !== meaning(writer[key]);
  const bound = (schema: Schema, key: string, none: number): number => Number(schema[key] ?? none);
  const changed = [
    ...OPAQUE.filter((key) => reader[key] !== undefined && differs(key)),
    ...LOWER_BOUNDS.filter((key) => bound(writer, key, -Infinity) < bound(reader, key, -Infinity)),
    ...UPPER_BOUNDS.filter((key) => bound(writer, key, Infinity) > bound(reader, key, Infinity)),
  ].map((key) => `a different ${key}`);
  const [known, given] = [reader, writer].map((each) =>
    'const' in each ? [each.const] : each.enum,
  );
  if (!known) return changed;
  const unknown = given?.filter((value) => !known.includes(value)).map((value) => `"${value}"`);
  return [...changed, ...(unknown ?? ['any value'])];
}

function meaning(keyword: unknown): string | undefined {
  return JSON.stringify(keyword, (key, value: unknown) =>
    key === 'description' || key === 'kind' ? undefined : value,
  );
}
