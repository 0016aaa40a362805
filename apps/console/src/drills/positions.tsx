import type { DrillBook } from '@clearfall/contracts';
import { DataTable, Panel, priceText, type Column } from '@clearfall/views';
import { sided } from '@clearfall/wording';
import { useMemo, type ReactNode } from 'react';
import { Loaded } from '../shell/states';
import { useBook, useDrill } from './live-drill';

type Position = DrillBook['positions'][number];

function sidedColumn(title: string, quantityOf: (row: Position) => number): Column<Position> {
  const cell = (row: Position): ReactNode =>
    quantityOf(row) === 0 ? <span className="muted">–</span> : sided(quantityOf(row));
  return { title, figure: true, cell, sortBy: quantityOf };
}

function PositionTable({ title, book }: { title: string; book: DrillBook }): ReactNode {
  const columns = useMemo((): Column<Position>[] => {
    const prices = new Map(book.contracts.map(({ id, price }) => [id, price && priceText(price)]));
    const ending = book.positions.some(({ tornUp }) => tornUp !== 0);
    return [
      {
        title: 'Account',
        text: ({ account }) => account,
        under: ending ? ({ contract }) => contract : undefined,
      },
      { title: 'Contract', text: ({ contract }) => contract, wideOnly: ending },
      {
        title: 'Price',
        figure: true,
        wideOnly: true,
        cell: ({ contract }) => prices.get(contract) ?? '–',
      },
      ...(ending ? [sidedColumn('Torn up', ({ tornUp }) => tornUp)] : []),
      sidedColumn('Open', ({ quantity }) => quantity),
    ];
  }, [book]);
  return (
    <DataTable label={title} rows={book.positions} columns={columns} empty="There are none." />
  );
}

export function Positions({ title }: { title: string }): ReactNode {
  const { draft, cycles } = useDrill();
  const book = useBook();
  // A drill of stated losses has no contracts, and "none" would read as though all were sold.
  if (book.data?.contracts.length === 0) return null;
  const settled = cycles > 0 ? `After cycle ${cycles}.` : 'Before the first cycle.';
  return (
    <Panel title={title} lead={draft ? `If cycle ${draft.number} settles as it stands.` : settled}>
      <Loaded query={book}>{(loaded) => <PositionTable title={title} book={loaded} />}</Loaded>
    </Panel>
  );
}
