import type { Report } from '@clearfall/contracts';
import { departures, rulebookName } from '@clearfall/wording';
import type { Table } from './tables';

/** A workbook is passed on alone, so it must say what its figures are and what they assume. */
export function aboutTable({ name, outcome, rules, input, readings, version }: Report): Table {
  const rows = [
    ...(name ? [['Scenario', name]] : []),
    ['Outcome', outcome.sentence],
    ...[rulebookName(rules.rulebook), ...departures(rules)].map((text) => ['Rules', text]),
    ...(input?.notes ?? []).map((note) => ['Note', note]),
    ...readings.map(({ id, clause, text }) => ['Our reading', `${id} (${clause}): ${text}`]),
    ...(input ? [['Input hash', input.hash]] : []),
    ['Made by', `Clearfall ${version}, an independent simulator that CME has not endorsed`],
  ];
  return {
    title: 'About',
    columns: [
      { name: 'subject', kind: 'text' },
      { name: 'text', kind: 'paragraph' },
    ],
    length: rows.length,
    row: (index) => rows[index] ?? [],
  };
}
