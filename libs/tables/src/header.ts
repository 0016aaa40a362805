import { foldName, LIMITS, nearest, type Problem, quoted } from '@clearfall/input';
import { splitUnit } from './header-unit';

export interface Column {
  name: string;
  /** Other headers for it. Case, spacing and punctuation never matter. */
  synonyms?: readonly string[];
  /** Vaguer headers, such as `Date`, taken only where the file has none of the others. */
  vague?: readonly string[];
  required?: boolean;
  /** For the message when it is missing: the columns of another layout that would do as well. */
  instead?: string;
  /** Holds ids or names, which tell nothing of how the file spells numbers and dates. */
  text?: boolean;
  /** Its header may end in a unit, such as `($m)`, which its reader must then apply. */
  inUnits?: boolean;
}

/** The columns of one kind of table. */
export interface Layout {
  /** Such as `members`. Of several sheets that fit, the one with this name is read. */
  name: string;
  columns: readonly Column[];
  /** For a rare layout: a header with fewer of its columns is not told what else it lacks. */
  leastFound?: number;
}

/** A row, read as the header of a layout. */
export interface Match {
  layout: Layout;
  /** For each of the layout's columns, the cells that claim it. More than one is a conflict. */
  claims: number[][];
  /** Every required column is there. */
  complete: boolean;
  found: number;
}

/** The `columns` setting: our name for a column, to its header in the file. */
export type Mapping = Readonly<Record<string, string>>;

const LONGEST_HEADER = 200;

function foldHeader(header: string): string {
  return header.length > LONGEST_HEADER ? '' : foldName(header.replace(/\((?:in )?usd\)/i, ''));
}

function lessUnit(header = ''): string {
  return foldHeader(splitUnit(header.trim())[0]);
}

function mappedHeader({ name }: Column, mapping: Mapping): string | undefined {
  return Object.entries(mapping).find(([ours]) => foldName(ours) === foldName(name))?.[1];
}

/** Prepares a layout for matching. A stated header beats our own name, which beats a synonym. */
export function matcherOf(layout: Layout, mapping: Mapping): (cells: string[]) => Match {
  const stated = layout.columns.map((column) => mappedHeader(column, mapping));
  const ranks = [
    stated.map((header) => (header === undefined ? [] : [header])),
    layout.columns.map(({ name }, index) => (stated[index] === undefined ? [name] : [])),
    layout.columns.map(({ synonyms = [] }, index) => (stated[index] === undefined ? synonyms : [])),
    layout.columns.map(({ vague = [] }, index) => (stated[index] === undefined ? vague : [])),
  ].map((rank) => rank.map((names) => new Set(names.map(foldHeader))));
  return (cells) => {
    const free = cells.map(foldHeader);
    const claims = layout.columns.map((): number[] => []);
    for (const rank of ranks) {
      claims.forEach((claim, column) => {
        if (claim.length > 0 || rank[column]?.size === 0) return;
        const isNamed = (header: string): boolean => rank[column]?.has(header) ?? false;
        const { inUnits } = layout.columns[column] ?? {};
        free.forEach((header, cell) => {
          if (header === '') return;
          if (!isNamed(header) && !(inUnits && isNamed(lessUnit(cells[cell])))) return;
          claim.push(cell);
          free[cell] = '';
        });
      });
    }
    const found = claims.filter((claim) => claim.length > 0).length;
    const lacking = layout.columns.some(({ required }, i) => required && claims[i]?.length === 0);
    return { layout, claims, found, complete: found > 0 && !lacking };
  };
}

export interface Header extends Match {
  /** Its index among the rows. */
  row: number;
  /** Higher is more like a header. */
  score: number;
}

/** The row most like a header of one of the layouts. An earlier layout is preferred. */
export function findHeader(
  rows: string[][],
  layouts: readonly Layout[],
  mapping: Mapping,
): Header | undefined {
  const matchers = layouts.map((layout) => matcherOf(layout, mapping));
  let best: Header | undefined;
  for (const [row, cells] of rows.slice(0, LIMITS.headerRows).entries()) {
    for (const matcher of matchers) {
      const match = matcher(cells);
      if (match.found < (match.layout.leastFound ?? 0)) continue;
      const score = (match.complete ? 1e8 : 0) + match.found * 1e5 + cells.length;
      if (!best || score > best.score) best = { ...match, row, score };
      // One known word may be a title's. Two are a header, and what follows is data.
      if (match.complete && match.found > 1) return { ...match, row, score };
    }
  }
  return best;
}

/** What stops a row from serving as the header: a column that is missing, or there twice. */
export function headerProblems(
  { layout, claims }: Match,
  cells: string[],
  mapping: Mapping,
): Pick<Problem, 'cause' | 'hint'>[] {
  const claimed = new Set(claims.flat());
  const others = cells.filter((cell, index) => !claimed.has(index) && cell.trim() !== '');
  const names = layout.columns.map(({ name }) => name);
  const unknown = Object.keys(mapping)
    .filter((ours) => !names.some((name) => foldName(name) === foldName(ours)))
    .map((ours) => ({
      cause: `the columns setting names ${quoted(ours)}, which is no column of ${layout.name}`,
      hint: `they are ${names.join(', ')}`,
    }));
  const unmatched = layout.columns.flatMap((column, index) => {
    const headers = (claims[index] ?? []).map((cell) => quoted(cells[cell] ?? ''));
    if (headers.length > 1) {
      const cause = `${headers.slice(0, 5).join(' and ')} could each be the column "${column.name}"`;
      // The setting names a header, so it cannot choose between two that are spelt alike.
      const alike = new Set(headers.map(foldName)).size === 1;
      const hint = alike
        ? 'rename or remove one'
        : 'rename one, or choose with the columns setting';
      return [{ cause, hint }];
    }
    const stated = mappedHeader(column, mapping);
    if (headers.length === 1 || (!column.required && stated === undefined)) return [];
    const near = nearest(stated ?? column.name, others);
    const seen = others.length > 0 ? `found ${others.slice(0, 8).map(quoted).join(', ')}; ` : '';
    const hint = near
      ? `is ${quoted(near)} a misspelling of it?`
      : `${seen}the columns setting can name another header`;
    const nor = column.instead && stated === undefined ? `, nor ${column.instead}` : '';
    return [{ cause: `the header has no column ${quoted(stated ?? column.name)}${nor}`, hint }];
  });
  return [...unknown, ...unmatched];
}
