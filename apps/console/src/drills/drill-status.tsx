import type { DrillSummary } from '@clearfall/contracts';
import type { ReactNode } from 'react';

const TONES = { live: 'good', ended: '', failed: 'danger' };

export function DrillStatus({ status }: Pick<DrillSummary, 'status'>): ReactNode {
  return <span className={`badge status ${TONES[status]}`}>{status}</span>;
}
