import type { JobReport } from '@clearfall/contracts';
import { counted } from '@clearfall/wording';
import type { ReactNode } from 'react';
import { Panel } from '../elements/panel';

export interface Trial {
  shock: string;
  defaults: string[];
  /** Of the shock, on a reverse stress's frontier. */
  multiple?: string;
}

export interface StressViewProps {
  report: JobReport;
  /** With these, each trial or path that the report names gets a button. */
  onOpenTrial?: (trial: Trial) => void;
  onOpenPath?: (path: number) => void;
}

/** The report of a sweep, a reverse stress or paths. */
export function StressView({ report }: StressViewProps): ReactNode {
  return <Panel title="Outcome">{counted(report.shocks, 'shock')}</Panel>;
}
