import { getBookTable, listBookPositions, type BookPosition } from '@clearfall/contracts';
import { Panel, priceText } from '@clearfall/views';
import { counted, grouped } from '@clearfall/wording';
import type { ReactNode } from 'react';
import { useSearchParams } from 'react-router';
import { usePages } from '../api/hooks';
import { Download } from '../shell/download';
import { onSubmit } from '../shell/forms';
import { Listing, type ListedColumn } from '../shell/listing';
import { Menu } from '../shell/menu';
import { Empty } from '../shell/states';

const COLUMNS: ListedColumn<BookPosition>[] = [
  { title: 'Account', cell: ({ account }) => account },
  { title: 'Member', className: 'wide-only', cell: ({ member }) => member },
  {
    title: 'Class',
    className: 'wide-only',
    cell: (position) => position.class ?? <span className="muted">Not stated</span>,
  },
  { title: 'Contract', cell: ({ contract }) => contract },
  {
    title: 'Quantity',
    className: 'figure',
    cell: ({ quantity }) => grouped(quantity).replace('-', '−'),
  },
  { title: 'Price', className: 'figure', cell: ({ price }) => price && priceText(price) },
];

export function BookPositions(params: { book: string; version: number }): ReactNode {
  const { book, version } = params;
  const [parameters, setParameters] = useSearchParams();
  const search = parameters.get('search') || undefined;
  const query = usePages(listBookPositions, { params, query: { search, limit: 100 } });
  const total = query.data?.[0]?.total;
  const find = onSubmit((values) =>
    setParameters({ version: String(version), ...values }, { preventScrollReset: true }),
  );
  const downloads = (
    <Menu label="Download">
      {(['positions', 'contracts'] as const).map((table) => (
        <Download
          key={table}
          route={getBookTable}
          given={{ params: { ...params, table } }}
          fileName={`${book}-${version}-${table}.csv`}
        >
          {table === 'positions' ? 'Positions' : 'Contracts and prices'} <small>CSV</small>
        </Download>
      ))}
    </Menu>
  );
  return (
    <Panel title={`Positions in version ${version}`} actions={downloads}>
      <form className="row" role="search" onSubmit={find}>
        <input
          key={version}
          name="search"
          type="search"
          aria-label="Account, member or contract"
          placeholder="Account, member or contract"
          maxLength={200}
          size={26}
          defaultValue={search}
        />
        <button>Find</button>
        <span className="muted small" role="status">
          {total !== undefined && counted(total, 'position')}
        </span>
      </form>
      <Listing
        label="Positions"
        query={query}
        rowsOf={({ positions }) => positions}
        columns={COLUMNS}
        empty={<Empty title={search ? `Nothing matches “${search}”` : 'It holds no positions'} />}
      />
    </Panel>
  );
}
