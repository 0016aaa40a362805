import { ComparisonView, type Place, RunView, StressView } from '@clearfall/views';
import type { ReactNode } from 'react';
import { headingOf, type Subject } from './subject';

interface Props {
  subject: Subject;
  version: string;
  /** These three are given only in a browser. */
  place?: Place;
  onPlace?: (place: Place) => void;
  actions?: ReactNode;
}

function View({ subject, place, onPlace }: Props): ReactNode {
  if ('runs' in subject) return <ComparisonView comparison={subject} />;
  if ('kind' in subject) return <StressView report={subject} />;
  return <RunView report={subject} place={place} onPlace={onPlace} />;
}

export function Page(props: Props): ReactNode {
  const { kind, title, facts } = headingOf(props.subject);
  return (
    <div className="page">
      <header className="masthead">
        <div className="row spread">
          <p className="eyebrow">
            <strong>Clearfall</strong> {kind}
          </p>
          {props.actions}
        </div>
        <h1>{title}</h1>
        <p className="muted">{facts.join(' · ')}</p>
      </header>
      <main>
        <View {...props} />
      </main>
      <footer className="colophon muted small">
        Made by Clearfall {props.version}, an independent simulator of CME Clearing's default rules.
        It is not from CME Group.
      </footer>
    </div>
  );
}
