import type { ReactNode } from 'react';
import { Empty } from './states';

/** Why there is no report. Members are given no `reason`, since it may quote another's figures. */
export function Ended({ status, reason }: { status: string; reason?: string }): ReactNode {
  if (status === 'cancelled') return <Empty title="It was cancelled">There is no report.</Empty>;
  return (
    <div className="notice danger failure" role="alert">
      <strong>
        {status === 'rejected' ? 'The rules reject this scenario' : 'A service met a fault'}
      </strong>
      <p>{reason ?? 'An operator can see why.'}</p>
    </div>
  );
}
