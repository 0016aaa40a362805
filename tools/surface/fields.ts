// Spells a JSON Schema as one line for each field, so that a person can read it and `diff` shows it.
import type { Schema } from '../schemas/compatibility';

/** The verbs for a field that must be there, and for one that may be. */
export const INPUT = ['needs', 'takes'] as const;
export const OUTPUT = ['gives', 'may-give'] as const;
type Verbs = typeof INPUT | typeof OUTPUT;

const TAGS = ['type', 'kind', 'service'];

function tagOf({ properties }: Schema): string {
  const tag = TAGS.map((name) => properties?.[name]?.const).find((value) => value !== undefined);
  return tag === undefined ? '' : `<${String(tag)}>`;
}

export class Fields {
  readonly lines = new Set<string>();
  private readonly named = new Set<string>();

  constructor(private readonly definitions: Record<string, Schema> = {}) {}

  add(verbs: Verbs, path: string, schema: Schema, required = true): void {
    const verb = verbs[required ? 0 : 1];
    const variants = schema.oneOf ?? schema.anyOf;
    if (variants) {
      for (const variant of variants) this.add(verbs, path + tagOf(variant), variant, required);
      return;
    }
    if (typeof schema.$ref === 'string')
      return this.addNamed(verbs, `${verb} ${path}`, schema.$ref);
    const values = 'const' in schema ? [schema.const] : schema.enum;
    const kinds = values?.map((value) => JSON.stringify(value)) ?? [schema.type ?? 'any'].flat();
    for (const kind of kinds) this.lines.add(`${verb} ${path}: ${kind}`);
    for (const [name, field] of Object.entries(schema.properties ?? {})) {
      this.add(verbs, `${path}.${name}`, field, schema.required?.includes(name) ?? false);
    }
    if (schema.items) this.add(verbs, `${path}[]`, schema.items, false);
    if (typeof schema.additionalProperties === 'object') {
      this.add(verbs, `${path}{}`, schema.additionalProperties, false);
    }
  }

  private addNamed(verbs: Verbs, field: string, reference: string): void {
    const name = reference.slice(reference.lastIndexOf('/') + 1);
    this.lines.add(`${field}: ${name}`);
    if (this.named.has(`${verbs[0]} ${name}`)) return;
    this.named.add(`${verbs[0]} ${name}`);
    this.add(verbs, name, this.definitions[name] ?? {});
  }
}
