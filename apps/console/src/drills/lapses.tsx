import { getDrillRecord } from '@clearfall/contracts';
import { keepPreviousData } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useReply } from '../api/hooks';
import { useDrill } from './live-drill';

const LINES_SEARCHED = 100;

/** An instruction that lapses leaves the draft through someone else's action, so this says why. */
export function Lapses(): ReactNode {
  const { id, recorded, draft } = useDrill();
  const query = { cursor: Math.max(0, recorded - LINES_SEARCHED), limit: LINES_SEARCHED };
  const { data } = useReply(
    getDrillRecord,
    { params: { run: id }, query },
    { version: recorded, staleTime: 'static', placeholderData: keepPreviousData, enabled: !!draft },
  );
  return data?.lines
    .filter(({ outcome, cycle }) => outcome === 'lapsed' && cycle === draft?.number)
    .map(({ number, text, clause }) => (
      <p key={number} className="notice warning" role="alert">
        {text} Rule {clause}.
      </p>
    ));
}
