import type { Layer } from '@clearfall/contracts';
import { LAYER_NAMES } from '@clearfall/wording';
import type { ReactNode } from 'react';

/** A layer has one colour in every chart: the class `tone-LAYER` in charts.css. */
export type Tone = Layer | 'uncovered';

export const TONE_NAMES: Record<Tone, string> = { ...LAYER_NAMES, uncovered: 'Uncovered' };

/** For the head of a narrow column. */
export const TONE_TITLES: Record<Tone, string> = {
  'customer-collateral': "Customers' collateral",
  'defaulter-collateral': 'Own collateral',
  'cme-contribution': 'CME',
  'guaranty-fund': 'Fund',
  assessment: 'Assessed',
  'voluntary-contribution': 'Offered',
  'gains-haircut': 'Haircuts',
  uncovered: 'Uncovered',
};

export function Swatch({ tone }: { tone: Tone | 'none' }): ReactNode {
  return <span className={`swatch tone-${tone}`} aria-hidden />;
}

interface LegendProps {
  /** In the order that the chart stacks them. */
  tones: readonly Tone[];
  /** For bars in a table, which a narrow screen leaves out. */
  wideOnly?: boolean;
}

export function Legend({ tones, wideOnly }: LegendProps): ReactNode {
  return (
    <ul className={wideOnly ? 'legend wide-only' : 'legend'}>
      {tones.map((tone) => (
        <li key={tone}>
          <Swatch tone={tone} />
          {TONE_NAMES[tone]}
        </li>
      ))}
    </ul>
  );
}
