import {
  deleteRejectedRecord,
  listRejectedRecords,
  type RejectedRecord,
} from '@clearfall/contracts';
import { counted } from '@clearfall/wording';
import type { ReactNode } from 'react';
import { Link, useSearchParams } from 'react-router';
import { useAction, usePages } from '../api/hooks';
import { useMay } from '../api/session';
import { Confirm } from '../shell/confirm';
import { Listing, type ListedColumn } from '../shell/listing';
import { Empty, Failed, Problems } from '../shell/states';
import { When } from '../shell/status';
import { everyFewSeconds } from './book-list';

function Reason({
  reason,
  problems,
  book,
  source,
  bytes,
  head,
  receivedAt,
}: RejectedRecord): ReactNode {
  return (
    <details className="reason">
      <summary>{reason}</summary>
      <div className="stack tight">
        {problems.length > 1 && <Problems problems={problems} />}
        <p className="muted">
          Source: {source}
          {book && `, for ${book}`}, <When at={receivedAt} />. It has {counted(bytes, 'byte')}, and
          begins:
        </p>
        <pre>{head}</pre>
      </div>
    </details>
  );
}

const COLUMNS: ListedColumn<RejectedRecord>[] = [
  { title: 'Reason', cell: (record) => <Reason {...record} /> },
  { title: 'Book', className: 'tight wide-only', cell: ({ book }) => book ?? 'Unknown' },
  {
    title: 'Received',
    className: 'figure tight wide-only',
    cell: ({ receivedAt }) => <When at={receivedAt} />,
  },
];

export function RejectedRecords(): ReactNode {
  const book = useSearchParams()[0].get('book') ?? undefined;
  const remove = useAction(deleteRejectedRecord);
  const action = ({ number }: RejectedRecord): ReactNode => (
    <Confirm
      label="Delete"
      question="Delete this rejected record?"
      onConfirm={() => remove.mutate({ params: { number } })}
    >
      It leaves the list. No book changes.
    </Confirm>
  );
  const actions = useMay(deleteRejectedRecord)
    ? [{ title: 'Action', className: 'figure tight', cell: action }]
    : [];
  return (
    <>
      <p className="muted small">
        A rejected record changes no book. Mend it, and send it again.{' '}
        {book && (
          <>
            These are only for {book}: <Link to="/feeds/rejected">show all</Link>.
          </>
        )}
      </p>
      <Failed error={remove.error} />
      <Listing
        label="Rejected records"
        query={usePages(listRejectedRecords, { query: { book } }, everyFewSeconds)}
        rowsOf={({ records }) => records}
        keyOf={({ number }) => number}
        columns={[...COLUMNS, ...actions]}
        empty={<Empty title="No rejected records" />}
      />
    </>
  );
}
