import { type Layer, LAYERS, type Waterfall, WATERFALLS } from '@clearfall/contracts';

/** The rows of each table that has totals. */
export const GROUPS = ['survivors', 'defaulters', 'accounts', 'defaults'] as const;
export type Group = (typeof GROUPS)[number];

const TOTALS = ['loss', 'recovered', 'customers'] as const;

/** A figure is the sum of the charges that match all of its fields. */
export interface Figure {
  /** A member with its accounts, one account, `MEMBER/futures` or `CME`. */
  party?: string;
  /** Every row of one table, or those that its `filter` leaves. */
  group?: Group;
  filter?: string;
  default?: string;
  waterfall?: Waterfall;
  /** Or a total: how the `loss` is met, all that was `recovered`, or what `customers` bear. */
  layer?: Layer | (typeof TOTALS)[number];
  /** The tear-ups of this contract, in place of any charges. */
  contract?: string;
}

/** Where a reader is in a report: the last cycle shown, and the figure that is open. */
export interface Place extends Figure {
  cycle?: number;
}

const FIELDS = [
  'cycle',
  'party',
  'group',
  'filter',
  'default',
  'waterfall',
  'layer',
  'contract',
] as const;

/** `cycle=3&party=ALDER`, for an address's query or fragment. */
export function placeToQuery(place: Place): string {
  const given = FIELDS.filter((field) => place[field] !== undefined);
  return new URLSearchParams(given.map((field) => [field, String(place[field])])).toString();
}

/** Ignores what it does not know. */
export function placeFromQuery(query: string | URLSearchParams): Place {
  const fields = new URLSearchParams(query);
  const cycle = fields.get('cycle') ?? '';
  return {
    cycle: /^[1-9]\d{0,8}$/.test(cycle) ? Number(cycle) : undefined,
    party: fields.get('party') || undefined,
    group: GROUPS.find((name) => name === fields.get('group')),
    filter: fields.get('filter') || undefined,
    default: fields.get('default') || undefined,
    waterfall: WATERFALLS.find((name) => name === fields.get('waterfall')),
    layer: [...LAYERS, ...TOTALS].find((name) => name === fields.get('layer')),
    contract: fields.get('contract') || undefined,
  };
}

export function figureAt({
  party,
  group,
  filter,
  waterfall,
  layer,
  contract,
  ...place
}: Place): Figure | undefined {
  const figure = {
    party,
    group,
    filter: group && filter,
    default: place.default,
    waterfall,
    layer,
    contract,
  };
  return Object.values(figure).some(Boolean) ? figure : undefined;
}
