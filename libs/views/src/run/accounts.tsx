import type { ReportParty } from '@clearfall/contracts';
import { type ReactNode, useMemo } from 'react';
import { Panel } from '../elements/panel';
import { amountColumn, type Column } from '../table/column';
import { DataTable } from '../table/data-table';
import { ACCOUNT_TEXTS, accountsOf } from './groups';
import { AmountLink, linkedTotal, PartyLink } from './links';
import type { ReportSoFar } from './so-far';
import type { Net } from './totals-so-far';

const NET_FIELDS = { Charged: 'charged', Recovered: 'recovered', Net: 'net' } as const;

function netColumn(title: string, field: keyof Net): Column<Net> {
  return { ...amountColumn<Net>(title, (row) => row[field]), wideOnly: field !== 'net' };
}

export const NET_COLUMNS = Object.entries(NET_FIELDS).map(([title, field]) =>
  netColumn(title, field),
);

export function partyColumn<Row>(title: string, partyOf: (row: Row) => string): Column<Row> {
  return { title, text: partyOf, cell: (row) => <PartyLink party={partyOf(row)} /> };
}

const [ACCOUNT, ...ABOUT] = ACCOUNT_TEXTS;

const COLUMNS: Column<ReportParty>[] = [
  { ...partyColumn(ACCOUNT.title, ACCOUNT.text), footer: () => 'In all' },
  ...ABOUT,
  ...Object.entries(NET_FIELDS).map(([title, field]): Column<ReportParty> => {
    const layer = field === 'recovered' ? field : undefined;
    return {
      ...netColumn(title, field),
      cell: (row) => (
        <AmountLink to={{ party: row.party, layer }} value={row[field]} dash untabbed />
      ),
      footer: linkedTotal({ group: 'accounts', layer }, (row) => row[field]),
    };
  }),
];

export function Accounts({ report: { parties } }: { report: ReportSoFar }): ReactNode {
  const accounts = useMemo(() => accountsOf(parties), [parties]);
  if (accounts.length === 0) return null;
  return (
    <Panel
      title="Accounts"
      lead="What single accounts bear, such as haircuts on their gains. It is part of their members' totals."
    >
      <DataTable
        label="Accounts"
        rows={accounts}
        columns={COLUMNS}
        sortedBy={{ title: 'Net', descending: true }}
        printed={20}
      />
    </Panel>
  );
}
