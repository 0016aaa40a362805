// How positions end: torn up, or closed out.
import type { ReportCloseOutValue, ReportTearUp } from '@clearfall/contracts';
import { groupBy } from '@clearfall/decider';
import { counted, day, grouped, sided } from '@clearfall/wording';
import { type ReactNode, useMemo } from 'react';
import { Disclosure } from '../elements/disclosure';
import { Panel } from '../elements/panel';
import { useUnit } from '../elements/unit';
import { amountColumn, type Column, countColumn } from '../table/column';
import { DataTable } from '../table/data-table';
import { partyColumn } from './accounts';
import { AmountLink, FigureLink } from './links';
import type { ReportSoFar } from './so-far';

/** One contract's tear-ups on one day, under one clause. */
interface Line extends ReportTearUp {
  quantities: number[];
}

const onSide = ({ quantities }: Line, side: 1 | -1): number =>
  quantities.reduce((total, quantity) => total + Math.max(0, side * quantity), 0);

const CONTRACT: Column<ReportTearUp> = { title: 'Contract', text: ({ contract }) => contract };
const DATE: Column<ReportTearUp> = {
  title: 'Date',
  text: ({ date }) => day(date),
  sortBy: ({ cycle }) => cycle,
  wideOnly: true,
};

function lineColumn(title: string, countOf: (line: Line) => number): Column<Line> {
  return {
    ...countColumn(title, countOf),
    cell: (line) => (
      <FigureLink to={{ contract: line.contract }} className="opens" untabbed>
        {grouped(countOf(line))}
      </FigureLink>
    ),
  };
}

const LINE_COLUMNS: Column<Line>[] = [
  {
    ...CONTRACT,
    cell: ({ contract }) => (
      <FigureLink to={{ contract }} className="party">
        {contract}
      </FigureLink>
    ),
  },
  DATE,
  { title: 'Clause', text: ({ clause }) => clause, wideOnly: true },
  lineColumn('Long', (line) => onSide(line, 1)),
  lineColumn('Short', (line) => onSide(line, -1)),
  lineColumn('Positions', ({ quantities }) => quantities.length),
];

const POSITION_COLUMNS: Column<ReportTearUp>[] = [
  partyColumn('Account', ({ account }) => account),
  { title: 'Member', text: ({ owner }) => owner, wideOnly: true },
  CONTRACT,
  DATE,
  {
    title: 'Ended',
    figure: true,
    cell: ({ account, contract, quantity }) => (
      <FigureLink to={{ party: account, contract }} className="opens" untabbed>
        {sided(quantity)}
      </FigureLink>
    ),
    sortBy: ({ quantity }) => Math.abs(quantity),
  },
];

export function TearUps({ report: { tearUps } }: { report: ReportSoFar }): ReactNode {
  const lines = useMemo(() => {
    const groups = groupBy(
      tearUps,
      ({ date, clause, contract }) => `${date} ${clause} ${contract}`,
    );
    return [...groups.values()].flatMap((rows) =>
      rows
        .slice(0, 1)
        .map((first): Line => ({ ...first, quantities: rows.map(({ quantity }) => quantity) })),
    );
  }, [tearUps]);
  if (tearUps.length === 0) return null;
  return (
    <Panel title="What was torn up" lead="The number of contracts that ended on each side.">
      <DataTable
        label="Contracts torn up"
        rows={lines}
        columns={LINE_COLUMNS}
        sortedBy={{ title: 'Long', descending: true }}
        printed={20}
      />
      <Disclosure summary={`${counted(tearUps.length, 'position')}, by account`}>
        <DataTable label="Positions torn up" rows={tearUps} columns={POSITION_COLUMNS} />
      </Disclosure>
    </Panel>
  );
}

export const nettingSetName = ({ nettingSet }: ReportCloseOutValue): string =>
  nettingSet.replaceAll('-', ' ');

function valueColumns(millions: boolean): Column<ReportCloseOutValue>[] {
  const parts = {
    Variation: 'variation',
    Extinguished: 'extinguished',
    Bonds: 'bonds',
    Deposit: 'deposit',
  } as const;
  return [
    { ...partyColumn<ReportCloseOutValue>('Party', ({ party }) => party), under: nettingSetName },
    { title: 'Netting set', text: nettingSetName, wideOnly: true },
    ...Object.entries(parts).map(([title, field]) => ({
      ...amountColumn<ReportCloseOutValue>(title, (row) => row[field], { millions }),
      cell: (row: ReportCloseOutValue) => (
        <AmountLink
          to={{ party: row.party }}
          value={row[field]}
          millions={millions}
          dash
          untabbed
        />
      ),
      wideOnly: true,
    })),
    {
      ...amountColumn<ReportCloseOutValue>('Value', ({ value }) => value),
      cell: ({ party, value }) => (
        <strong>
          <AmountLink to={{ party }} value={value} millions={millions} untabbed />
        </strong>
      ),
    },
  ];
}

export function CloseOutValues({ report: { closeOutValues } }: { report: ReportSoFar }): ReactNode {
  const { millions, control } = useUnit(
    useMemo(() => closeOutValues.map(({ value }) => value), [closeOutValues]),
  );
  const columns = useMemo(() => valueColumns(millions), [millions]);
  if (closeOutValues.length === 0) return null;
  return (
    <Panel
      title="Close-out values"
      lead="The value of each netting set under Rule 818. CME owes a positive one."
      actions={control}
    >
      <DataTable
        label="Close-out values"
        rows={closeOutValues}
        columns={columns}
        sortedBy={{ title: 'Value', descending: true }}
        printed={60}
      />
    </Panel>
  );
}
