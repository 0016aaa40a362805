import {
  Account,
  type Book,
  Contract,
  Cycle,
  Member,
  Parameters,
  Position,
  Rates,
  type Scenario,
  SwapMarket,
  Switches,
} from '@clearfall/contracts';
import { formatCents } from '@clearfall/money';
import type { z } from 'zod';
import type { Fields } from './format/reader';
import { type ObjectShape, objectShapeOf, type Shape, shapeOf } from './format/shape';

/** More positions than this are written as CSV, which loads in a fraction of the memory. */
const MOST_POSITION_ROWS = 2000;

/** Self-contained YAML that loads back to an equal scenario. Defaults are left out. */
export function writeScenario({ name, rules, book, inputNotes = [], cycles }: Scenario): string {
  const { parameters, overridden, readings } = rules;
  const overrides = Object.entries(parameters).filter(([key]) => overridden.includes(key));
  const table = (key: string, schema: z.ZodType, rows: object[]): string[] =>
    list(
      key,
      rows.map((row) => inline(shapeOf(schema), row)),
    );
  const lines = [
    ...(name ? [`name: ${yamlText(name)}`] : []),
    `rulebook: ${rules.rulebook}`,
    ...section('overrides', Parameters, Object.fromEntries(overrides)),
    ...section('readings', Switches, readings),
    ...list('notes', inputNotes.map(yamlText)),
    ...table('members', Member, book.members),
    ...table('accounts', Account, book.accounts),
    ...table('contracts', Contract, book.contracts),
    ...positionLines(book),
    ...section('rates', Rates, book.rates),
    ...section('swapMarket', SwapMarket, book.swapMarket ?? {}),
    ...list('cycles', cycles.map(cycleBlock)),
  ];
  return `${lines.join('\n')}\n`;
}

/** Text that any YAML reader takes for the same text. */
export function yamlText(text: string): string {
  const isPlain = /^[a-z][\w./-]*$/i.test(text) && !/^(null|true|false|yes|no|on|off)$/i.test(text);
  if (isPlain) return text;
  const escape = (c: string): string => `\\u${c.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return JSON.stringify(text).replace(/[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]/g, escape);
}

function list(key: string, items: string[]): string[] {
  return items.length === 0 ? [] : [`${key}:`, ...items.map((item) => `  - ${item}`)];
}

function section(key: string, schema: z.ZodType, value: object): string[] {
  const text = inline(shapeOf(schema), value);
  return text === '{}' ? [] : [`${key}: ${text}`];
}

function cycleBlock({ events, ...market }: Cycle): string {
  const shape = objectShapeOf(Cycle);
  const written = events.map((event) =>
    inline(shapeOf(Cycle.shape.events.unwrap().element), event),
  );
  return [...pairsOf(shape, market), ...list('events', written)].join('\n    ');
}

function positionLines({ accounts, contracts, holdings }: Book): string[] {
  const count = holdings.reduce((total, held) => total + held.accounts.length, 0);
  const eachRow = (write: (position: Position) => string): string[] =>
    holdings.flatMap((held, index) =>
      held.accounts.map((account, at) =>
        write({
          account: accounts[account]?.id ?? '',
          contract: contracts[index]?.id ?? '',
          quantity: held.quantities[at] ?? 0,
        }),
      ),
    );
  // A table's reader gives some ids a meaning, such as `Total`; a YAML row's reader gives none.
  const fitsCsv = ({ id }: { id: string }): boolean =>
    /^[\w][\w:./-]*$/.test(id) && !/total|^sum/i.test(id);
  if (count <= MOST_POSITION_ROWS || !accounts.every(fitsCsv) || !contracts.every(fitsCsv)) {
    return list(
      'positions',
      eachRow((position) => inline(shapeOf(Position), position)),
    );
  }
  const rows = eachRow(({ account, contract, quantity }) => `  ${account},${contract},${quantity}`);
  return ['positions: |', '  account,contract,quantity', rows.join('\n')];
}

function inline(shape: Shape, value: unknown): string {
  switch (shape.form) {
    case 'list':
      return `[${(value as unknown[]).map((item) => inline(shape.item, item)).join(', ')}]`;
    case 'map': {
      const pairs = Object.entries(value as Fields);
      return braces(pairs.map(([key, item]) => `${yamlText(key)}: ${inline(shape.value, item)}`));
    }
    case 'object':
      return braces(pairsOf(shape, value as Fields));
    case 'variants': {
      const variant = shape.variants.get(String((value as Fields)[shape.tag]));
      if (!variant) throw new TypeError(`Unknown ${shape.tag}`);
      return inline(variant, value);
    }
    default:
      return scalar(shape, value);
  }
}

function scalar(shape: Shape, value: unknown): string {
  if (typeof value === 'bigint') return formatCents(value).replace(/\.00$/, '');
  const bare =
    shape.form === 'value' && /^(date|price|percent|factor|ratio|share)$/.test(shape.kind);
  return typeof value === 'string' && !bare ? yamlText(value) : String(value);
}

function pairsOf({ fields }: ObjectShape, value: Fields): string[] {
  return [...fields].flatMap(([name, { shape, fallback }]) => {
    if (value[name] === undefined) return [];
    const text = inline(shape, value[name]);
    return fallback && text === inline(shape, fallback()) ? [] : [`${name}: ${text}`];
  });
}

function braces(pairs: string[]): string {
  return pairs.length === 0 ? '{}' : `{ ${pairs.join(', ')} }`;
}
