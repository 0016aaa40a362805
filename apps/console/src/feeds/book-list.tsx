import { listBooks, type BookSummary } from '@clearfall/contracts';
import { day } from '@clearfall/wording';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { usePages } from '../api/hooks';
import { Listing, type ListedColumn } from '../shell/listing';
import { Empty } from '../shell/states';
import { When } from '../shell/status';

/** Feeds send at any time, and have no stream. */
export const everyFewSeconds = (): number => 10_000;

function Name({ name, unfinished }: BookSummary): ReactNode {
  return (
    <>
      <Link to={`/feeds/books/${name}`}>{name}</Link>
      {unfinished.map(({ date, asOf, have, parts }) => (
        <div key={date + asOf} className="muted small">
          A snapshot for {day(date)} has {have} of its {parts} parts, and is not used yet.
        </div>
      ))}
    </>
  );
}

const COLUMNS: ListedColumn<BookSummary>[] = [
  { title: 'Book', cell: (book) => <Name {...book} /> },
  {
    title: 'Business date',
    className: 'tight',
    cell: ({ latest }) => (latest ? day(latest.date) : 'No snapshot'),
  },
  { title: 'Version', className: 'figure tight', cell: ({ latest }) => latest?.version },
  { title: 'Last source', className: 'wide-only', cell: ({ latest }) => latest?.source },
  {
    title: 'Received',
    className: 'figure tight wide-only',
    cell: ({ latest }) => latest && <When at={latest.receivedAt} />,
  },
];

export function BookList(): ReactNode {
  return (
    <Listing
      label="Books"
      query={usePages(listBooks, {}, everyFewSeconds)}
      rowsOf={({ books }) => books}
      keyOf={({ name }) => name}
      columns={COLUMNS}
      empty={
        <Empty title="No books yet">A book begins with its first snapshot of positions.</Empty>
      }
    />
  );
}
