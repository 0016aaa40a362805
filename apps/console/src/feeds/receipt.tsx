import { getReceipt, type Receipt } from '@clearfall/contracts';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useReply } from '../api/hooks';
import { Failed, Problems } from '../shell/states';

const SAID: Record<Receipt['status'], [words: string, tone: string]> = {
  pending: ['It is stored, and is still being read.', 'info'],
  accepted: ['It was accepted.', 'good'],
  held: ['It is kept, and will be used once the book has a whole snapshot.', 'warning'],
  repeat: ['The book had this already, so nothing has changed.', 'info'],
  rejected: ['It was rejected.', 'danger'],
};

/** What became of a file. A large one is still pending when the server first answers. */
export function ReceiptNotice({ sent }: { sent: Receipt }): ReactNode {
  const later = useReply(
    getReceipt,
    { params: { receipt: sent.id }, query: { wait: 30 } },
    {
      enabled: sent.status === 'pending',
      refetchInterval: ({ state }) => state.data?.status === 'pending' && 1000,
    },
  );
  const { status, book, version, problems } = later.data ?? sent;
  const [words, tone] = SAID[status];
  return (
    <>
      <div className={`notice ${tone} failure`} role="status">
        <p>
          {words}{' '}
          {version !== undefined && (
            <Link to={`/feeds/books/${book}?version=${version}`}>
              Open version {version} of {book}
            </Link>
          )}
        </p>
        {problems.length > 0 && <Problems problems={problems} />}
      </div>
      <Failed error={later.error} retry={later.refetch} />
    </>
  );
}
