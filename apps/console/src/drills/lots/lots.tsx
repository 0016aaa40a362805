import type { ReactNode } from 'react';
import { Empty } from '../../shell/states';
import { useDrill } from '../live-drill';
import { LotCard } from './lot-card';

/** Those of the cycle that is open, the latest first. */
export function DraftLots({ refusedOnly }: { refusedOnly?: boolean }): ReactNode {
  const { lots, draft } = useDrill();
  return lots
    .filter(({ cycle, status }) => cycle === draft?.number && status !== 'withdrawn')
    .filter(({ status }) => !refusedOnly || status === 'refused')
    .reverse()
    .map((lot) => <LotCard key={lot.number} lot={lot} />);
}

export function AllLots(): ReactNode {
  const { lots } = useDrill();
  if (lots.length === 0) {
    return (
      <div className="panel">
        <Empty title="No lot has been put up">
          After a default, the clearing house offers the defaulter's positions for sealed bids.
        </Empty>
      </div>
    );
  }
  return [...lots].reverse().map((lot) => <LotCard key={lot.number} lot={lot} />);
}
