import type { DrillEffect, DrillPreview } from '@clearfall/contracts';
import { formatCents, parseCents } from '@clearfall/money';
import { amountColumn, DataTable, type Column } from '@clearfall/views';
import { day, LAYER_NAMES, WATERFALL_NAMES } from '@clearfall/wording';
import type { ReactNode } from 'react';
import { useDrill } from '../live-drill';
import { SHARED_LAYERS, usedOf } from '../standing';
import { TEAR_UP_COLUMNS } from '../tear-ups';

interface Change {
  name: string;
  before: string;
  after: string;
}

const COLUMNS: Column<Change>[] = [
  { title: 'Charge', text: ({ name }) => name },
  { ...amountColumn('Now', ({ before }) => before), wideOnly: true },
  { ...amountColumn('After', ({ after }) => after), wideOnly: true },
  amountColumn(
    'Change',
    ({ before, after }) => formatCents(parseCents(after) - parseCents(before)),
    { signed: true },
  ),
];

function changesOf({ before, after }: DrillPreview): Change[] {
  const paid = new Map(before.members.map(({ member, net }) => [member, net]));
  return [
    ...SHARED_LAYERS.map((layer) => ({
      name: LAYER_NAMES[layer],
      before: usedOf(before, layer),
      after: usedOf(after, layer),
    })),
    { name: 'Uncovered', before: before.uncovered, after: after.uncovered },
    ...after.members.map(({ member, net }) => ({
      name: `${member} pays`,
      before: paid.get(member) ?? '0.00',
      after: net,
    })),
  ].filter((row) => row.before !== row.after);
}

function windowChanges({ before, after }: DrillPreview): string[] {
  return after.haircutWindows.flatMap(({ waterfall, lastDay }, index) => {
    const was = before.haircutWindows[index]?.lastDay;
    const instead = was ? `, and not on ${day(was)}` : '';
    return was === lastDay
      ? []
      : `${WATERFALL_NAMES[waterfall]} haircuts end on ${day(lastDay)}${instead}.`;
  });
}

const sameTearUps = (a: DrillEffect, b: DrillEffect): boolean =>
  JSON.stringify(a.tearUps) === JSON.stringify(b.tearUps);

export function Effect(preview: DrillPreview): ReactNode {
  const { decision, before, after, lots, lapses } = preview;
  const now = useDrill().lots;
  const sales = lots
    .filter(({ number, status }) => now[number - 1]?.status !== status)
    .map(({ number, status }) => `Lot ${number} is ${status === 'accepted' ? 'sold' : 'refused'}.`);
  const changes = changesOf(preview);
  const notes = [...windowChanges(preview), ...sales, ...lapses];
  if (changes.length === 0) notes.push('No charge changes in this cycle.');
  if (lots.some(({ status }) => status === 'open'))
    notes.push('A lot is still open, and its sealed bids are not counted.');
  return (
    <div className="stack">
      <p className="notice info">{decision}</p>
      <ul className="consequences">
        {notes.map((note) => (
          <li key={note}>{note}</li>
        ))}
      </ul>
      {changes.length > 0 && (
        <DataTable label="Charges that change" rows={changes} columns={COLUMNS} />
      )}
      {after.tearUps.length > 0 && (
        <div className="stack tight">
          <h3>
            Contracts that end in this cycle{sameTearUps(before, after) && ', with or without it'}
          </h3>
          <DataTable label="Contracts that end" rows={after.tearUps} columns={TEAR_UP_COLUMNS} />
        </div>
      )}
    </div>
  );
}
