import { type SweepReport, SWEPT_LAYERS, type SweptLayer } from '@clearfall/contracts';
import { counted } from '@clearfall/wording';
import { Group } from '@visx/group';
import { scaleBand } from '@visx/scale';
import { Bar } from '@visx/shape';
import type { ReactNode } from 'react';
import { Swatch, TONE_NAMES, TONE_TITLES } from '../charts/tones';
import { Disclosure } from '../elements/disclosure';
import { Panel } from '../elements/panel';
import { Scrolls } from '../elements/scrolls';
import { exactAmount, shortAmount } from '../format';
import { DataTable } from '../table/data-table';
import { deepestOf, lossColumns, openColumns, type OpenTrial, trialName } from './trials';

type Statistics = NonNullable<SweepReport['statistics']>;
type Pair = Statistics['pairs'][number];

const LETTERS: Record<SweptLayer, string> = {
  'cme-contribution': 'C',
  'guaranty-fund': 'F',
  assessment: 'A',
  'gains-haircut': 'H',
  uncovered: 'U',
};

/** Up to so many members, a cell has room for its loss. */
const MOST_ROOMY = 13;
const LONGEST_LABEL = 14;
const LETTER_WIDTH = 8;

const label = (id: string): string =>
  [...id].length > LONGEST_LABEL ? `${[...id].slice(0, LONGEST_LABEL - 1).join('')}…` : id;

function Grid({
  statistics: { pairMembers: members, pairs },
  onOpen,
}: {
  statistics: Statistics;
  onOpen: OpenTrial;
}): ReactNode {
  const roomy = members.length <= MOST_ROOMY;
  const side = members.length > 36 ? 16 : 26;
  const [cellWidth, cellHeight] = roomy ? [members.length > 9 ? 76 : 108, 42] : [side, side];
  const margin = 10 + LETTER_WIDTH * Math.max(...members.map((id) => label(id).length));
  const [across, down] = [members.slice(0, -1), members.slice(1)];
  const x = scaleBand({ domain: across, range: [0, across.length * cellWidth] });
  const y = scaleBand({ domain: down, range: [0, down.length * cellHeight] });
  const worst = new Map(pairs.map((row) => [JSON.stringify(row.pair.toSorted()), row]));
  const [width, height] = [
    margin + across.length * cellWidth + margin,
    down.length * cellHeight + 20,
  ];
  const cell = (column: string, row: string): ReactNode => {
    const pair: Pair | undefined = worst.get(JSON.stringify([column, row].sort()));
    const layer = pair && deepestOf(pair);
    const box = <Bar width={cellWidth - 2} height={cellHeight - 2} rx={2} />;
    return (
      <Group
        key={column}
        left={x(column)}
        top={y(row)}
        className={`cell tone-${layer ?? 'none'}`}
        onClick={pair && onOpen && (() => onOpen({ shock: pair.shock, defaults: pair.defaults }))}
      >
        {pair && <title>{`${exactAmount(pair.loss)} under ${trialName(pair)}`}</title>}
        {box}
        {pair && layer && (
          <text x={cellWidth / 2 - 1} y={roomy ? 14 : cellHeight / 2 - 1}>
            {roomy ? shortAmount(pair.loss) : LETTERS[layer]}
          </text>
        )}
        {layer && roomy && (
          <text className="minor" x={cellWidth / 2 - 1} y={28}>
            {TONE_TITLES[layer]}
          </text>
        )}
      </Group>
    );
  };
  return (
    <svg
      className={onOpen ? 'plot pair-map opens' : 'plot pair-map'}
      width={width}
      height={height}
      viewBox={`0 0 ${width} ${height}`}
      role="img"
      aria-label="A map of pairs of defaulters, which the table below lists"
    >
      <Group left={margin} top={20}>
        {across.map((column, index) => (
          <text
            key={column}
            className="strong"
            x={index * cellWidth + 2}
            y={index * cellHeight - 9}
          >
            {label(column)}
          </text>
        ))}
        {down.map((row, index) => (
          <g key={row}>
            <text className="strong" x={-8} y={(index + 0.5) * cellHeight - 1} textAnchor="end">
              {label(row)}
            </text>
            {across.slice(0, index + 1).map((column) => cell(column, row))}
          </g>
        ))}
      </Group>
    </svg>
  );
}

export function PairMap({
  statistics,
  onOpen,
}: {
  statistics: Statistics;
  onOpen: OpenTrial;
}): ReactNode {
  const { pairs, pairMembers } = statistics;
  if (pairs.length === 0) return null;
  const layers = SWEPT_LAYERS.filter((layer) => pairs.some((pair) => deepestOf(pair) === layer));
  return (
    <Panel
      title="Pairs of defaulters"
      lead="Each pair's worst trial, by the last layer that its loss reaches. Members are in order of their deposits, largest first."
    >
      <ul className="legend">
        <li>
          <Swatch tone="none" />
          Within the CME contribution
        </li>
        {layers.map((layer) => (
          <li key={layer}>
            <Swatch tone={layer} />
            {TONE_NAMES[layer] + (pairMembers.length > MOST_ROOMY ? ` (${LETTERS[layer]})` : '')}
          </li>
        ))}
      </ul>
      <Scrolls label="Map of pairs">
        <Grid statistics={statistics} onOpen={onOpen} />
      </Scrolls>
      <Disclosure summary={`${counted(pairs.length, 'pair')} as a table, in $ millions`}>
        <DataTable<Pair>
          label="Pairs"
          rows={pairs}
          columns={[
            {
              title: 'Pair',
              text: ({ pair }) => pair.join(', '),
              under: ({ shock }) => shock,
              long: true,
            },
            { title: 'Shock', text: ({ shock }) => shock, wideOnly: true },
            ...lossColumns(pairs, true),
            ...openColumns(onOpen),
          ]}
          sortedBy={{ title: 'Loss', descending: true }}
        />
      </Disclosure>
    </Panel>
  );
}
