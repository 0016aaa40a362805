import type { ReactNode } from 'react';
import { type Stat, Stats } from './stats';

interface Props {
  sentence: string;
  stats: readonly Stat[];
  /** What the reader must know before trusting the figures. */
  cautions?: readonly string[];
}

/** What a report opens with. */
export function Verdict({ sentence, stats, cautions = [] }: Props): ReactNode {
  return (
    <section className="panel verdict" aria-label="Outcome">
      <h2 className="visually-hidden">Outcome</h2>
      <p className="sentence">{sentence}</p>
      {cautions.map((text, index) => (
        <p key={index} className="notice warning">
          {text}
        </p>
      ))}
      <Stats stats={stats} />
    </section>
  );
}
