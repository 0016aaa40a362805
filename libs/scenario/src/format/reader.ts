import { BadValue, didYouMean, parseChoice, quoted, type Spelling } from '@clearfall/input';
import { inIdOrder } from '@clearfall/money';
import type { z } from 'zod';
import type { Cursor, Located, Path } from '../document/cursor';
import { COMMENT_HINT } from '../document/syntax-hints';
import type { Findings } from '../findings';
import { type ObjectShape, type Shape, shapeOf, type TextShape, writtenForm } from './shape';
import { isReference, readValue, type ReferenceKind } from './values';

export interface Reference {
  kind: ReferenceKind;
  id: string;
  at: Located;
  path: Path;
}

export type Fields = Record<string, unknown>;

const FORM_NAMES = { text: 'a single value', list: 'a list', map: 'a map of keys and values' };
const PLAIN_NUMBER = /^[-+]?\d*\.?\d*(e[-+]?\d+)?$/i;

/**
 * Reads a document's nodes by their shapes. What cannot be read is reported and left out, so that
 * the rest can still be checked: until no problem has been found, any part may be missing.
 */
export class Reader {
  /** The ids that must be defined somewhere, to be checked once the tables are known. */
  readonly references: Reference[] = [];
  private readonly flawed = new WeakSet<object>();

  constructor(readonly findings: Findings) {}

  /** The value, unless anything in it is wrong. */
  read<T extends z.ZodType>(schema: T, at: Cursor | undefined): z.output<T> | undefined {
    return at && (this.whole(shapeOf(schema), at) as z.output<T> | undefined);
  }

  whole(shape: Shape, at: Cursor): unknown {
    const before = this.findings.count;
    const value = this.value(shape, at);
    return this.findings.count === before ? value : undefined;
  }

  isWhole(value: object | undefined): boolean {
    return value !== undefined && !this.flawed.has(value);
  }

  value(shape: Shape, at: Cursor): unknown {
    if (shape.form === 'either') {
      const fitting = shape.options.find((option) => writtenForm(option) === at.form);
      return this.value(fitting ?? shape.options[0] ?? shape, at);
    }
    // A list of one needs no brackets.
    if (shape.form === 'list' && isOneOf(shape.item, at)) {
      return [this.value(shape.item, at)];
    }
    if (!this.isWrittenAs(writtenForm(shape), at)) return undefined;
    switch (shape.form) {
      case 'list':
        return this.list(shape, at);
      case 'map':
        return this.map(shape, at);
      case 'object':
        return this.object(shape, at);
      case 'variants':
        return this.variant(shape, at);
      default:
        return this.scalar(shape, at.text, at);
    }
  }

  /** The keys that a map states, each known and stated once. A null is as good as left out. */
  keys({ fields }: ObjectShape, at: Cursor): Map<string, Cursor> {
    const stated = new Map<string, Cursor>();
    for (const entry of this.isWrittenAs('map', at) ? at.entries() : []) {
      const field = fields.get(entry.key);
      const earlier = stated.get(entry.key);
      if (!field) this.unknownKey(entry, [...fields.keys()]);
      else if (earlier) this.repeatedKey(entry, earlier);
      else if (entry.form !== 'nothing' || field.required) stated.set(entry.key, entry);
      else if (entry.text === '' && needsValue(field.shape)) this.hasNoValue(entry);
    }
    return stated;
  }

  /** The fields that a map states, without defaults. One that cannot be read is undefined. */
  stated(shape: ObjectShape, at: Cursor): Fields {
    const stated: Fields = {};
    for (const [name, entry] of this.keys(shape, at)) {
      const field = shape.fields.get(name);
      stated[name] = field && this.value(field.shape, entry);
    }
    return stated;
  }

  /** Adds the defaults and puts the fields in order. `hint` is for a field that is missing. */
  complete({ fields }: ObjectShape, stated: Fields, at: Located, hint?: string): Fields {
    const whole: Fields = {};
    for (const [name, { required, fallback }] of fields) {
      const value = stated[name] ?? fallback?.();
      if (value !== undefined) whole[name] = value;
      if (stated[name] !== undefined || !(required || name in stated)) continue;
      this.flawed.add(whole);
      if (!(name in stated)) this.findings.add(at, [], `"${name}" is missing`, hint);
    }
    return whole;
  }

  /** One value from its text: a table's cell, or a document's scalar. */
  text(shape: TextShape, text: string, spelling: Spelling, at: Located, path: Path): unknown {
    try {
      if (shape.form === 'choice') return parseChoice(text, shape.options);
      const value = readValue(shape, text, spelling);
      const { kind } = shape;
      if (isReference(kind)) this.references.push({ kind, id: String(value), at, path });
      return value;
    } catch (error) {
      if (!(error instanceof BadValue)) throw error;
      this.findings.add(at, path, error.message, path.length ? error.hint : inDocument(error.hint));
      return undefined;
    }
  }

  isWrittenAs(form: keyof typeof FORM_NAMES, at: Cursor): boolean {
    if (at.form === 'nothing') this.hasNoValue(at);
    else if (at.form !== form) {
      this.findings.add(at, [], `must be ${FORM_NAMES[form]}, not ${FORM_NAMES[at.form]}`);
    }
    return at.form === form;
  }

  /** In YAML and JSON, `1.000` without quotes is one. */
  private scalar(shape: TextShape, text: string, at: Cursor): unknown {
    const isNumber = at.isBare && PLAIN_NUMBER.test(text);
    return this.text(shape, text, isNumber ? { decimalMark: 'point' } : {}, at, []);
  }

  private list(shape: Shape & { form: 'list' }, at: Cursor): unknown[] {
    const items: unknown[] = [];
    const named = new Set<unknown>();
    const namesIds = shape.item.form === 'value' && isReference(shape.item.kind);
    for (const item of at.items()) {
      const value = this.value(shape.item, item);
      if (named.has(value)) this.findings.add(item, [], `${quoted(item.text)} is listed twice`);
      if (namesIds && value !== undefined) named.add(value);
      items.push(value);
    }
    if (items.length < shape.least) this.findings.add(at, [], `must list ${shape.least} or more`);
    return items;
  }

  private map(shape: Shape & { form: 'map' }, at: Cursor): Fields {
    const before = this.findings.count;
    const seen = new Map<string, Cursor>();
    const pairs: [string, unknown][] = [];
    for (const entry of at.entries()) {
      if (entry.form === 'nothing') {
        this.hasNoValue(entry);
        continue;
      }
      const key = this.scalar(shape.key, entry.key, entry);
      const value = this.value(shape.value, entry);
      if (typeof key !== 'string') continue;
      const earlier = seen.get(key);
      if (earlier) this.repeatedKey(entry, earlier);
      else if (value !== undefined) pairs.push([key, value]);
      seen.set(key, entry);
    }
    return this.judged(Object.fromEntries(inIdOrder(pairs, ([key]) => key)), before);
  }

  private object(shape: ObjectShape, at: Cursor): Fields {
    const before = this.findings.count;
    return this.judged(this.complete(shape, this.stated(shape, at), at), before);
  }

  private judged(value: Fields, problemsBefore: number): Fields {
    if (this.findings.count > problemsBefore) this.flawed.add(value);
    return value;
  }

  private variant({ tag, variants }: Shape & { form: 'variants' }, at: Cursor): unknown {
    const options = [...variants.keys()];
    const written = at.child(tag);
    if (!written) this.findings.add(at, [], `"${tag}" is missing`, `one of ${options.join(', ')}`);
    const variant =
      written && variants.get(String(this.value({ form: 'choice', options }, written)));
    return variant && this.object(variant, at);
  }

  private unknownKey(entry: Cursor, known: string[]): void {
    const hint = (): string =>
      slipBefore(entry) ?? didYouMean(entry.key, known) ?? `the keys here are ${known.join(', ')}`;
    this.findings.add(entry, [], `unknown key ${quoted(entry.key)}`, hint);
  }

  private repeatedKey(entry: Cursor, earlier: Cursor): void {
    const hint = (): string => `it is also on line ${earlier.where().line}`;
    this.findings.add(entry, [], `${quoted(entry.key)} is given twice`, hint);
  }

  private hasNoValue(at: Cursor): void {
    const hint =
      at.text === '' ? slipBefore(at) : `if ${at.text} is meant as text, put it in quotes`;
    this.findings.add(at, [], 'has no value', hint);
  }
}

/** `baseFund:` is unfinished, but `name:` and `events:` may well be empty. */
function needsValue(shape: Shape): boolean {
  return shape.form === 'choice' || (shape.form === 'value' && shape.kind !== 'text');
}

function isOneOf(item: Shape, at: Cursor): boolean {
  const options = item.form === 'either' ? item.options : [item];
  return at.form !== 'list' && options.some((option) => writtenForm(option) === at.form);
}

/** Between braces, `1,250` and `id:A` both leave a key without a value. */
function slipBefore({ form, step }: Cursor): string | undefined {
  if (typeof step !== 'string') return undefined;
  if (/^\/[/*]/.test(step)) return COMMENT_HINT;
  if (form !== 'nothing') return undefined;
  if (/^\d/.test(step)) return 'between braces, put a number with commas in quotes: "1,250,000"';
  return step.includes(':') ? 'put a space after the colon' : undefined;
}

/** A table's file has settings that settle a doubt. A scenario's own values have none. */
function inDocument(hint: string | undefined): string | undefined {
  if (hint?.includes('decimalMark')) return 'write it like 1250000.5, without quotes or separators';
  if (hint?.includes('dateOrder')) return 'write it as YYYY-MM-DD';
  return hint?.includes('fractions to') ? 'write it as a decimal' : hint;
}
