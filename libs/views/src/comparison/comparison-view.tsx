import type { Comparison } from '@clearfall/contracts';
import type { ReactNode } from 'react';
import { Panel } from '../elements/panel';

export function ComparisonView({ comparison }: { comparison: Comparison }): ReactNode {
  return (
    <Panel title="The runs">
      {comparison.runs.map(({ label, result, rejected }, index) => (
        <p key={index}>
          {label}: {result?.outcome.sentence ?? rejected}
        </p>
      ))}
    </Panel>
  );
}
