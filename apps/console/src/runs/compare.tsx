import { listRuns } from '@clearfall/contracts';
import type { ReactNode } from 'react';
import { Link, useSearchParams } from 'react-router';
import { usePages } from '../api/hooks';
import { hasReport } from '../api/live-run';
import { Field } from '../shell/forms';
import { More } from '../shell/more';
import { nameOf } from '../shell/name';
import { Page } from '../shell/page';
import { Empty, Loaded } from '../shell/states';
import { instantText } from '../shell/status';
import { Comparison } from './comparison';

export default function Compare(): ReactNode {
  const [parameters, setParameters] = useSearchParams();
  const query = usePages(listRuns, { query: { limit: 200 } });
  const runs = query.data?.flatMap((page) => page.runs).filter(hasReport) ?? [];
  const chosen = {
    baseline: parameters.get('baseline') ?? '',
    other: parameters.get('other') ?? '',
  };
  const picker = (side: keyof typeof chosen, label: string): ReactNode => {
    const id = chosen[side];
    return (
      <Field
        label={label}
        hint={id && <Link to={`/runs/${encodeURIComponent(id)}`}>Open its report</Link>}
      >
        <select
          value={id}
          onChange={({ target }) => setParameters({ ...chosen, [side]: target.value })}
        >
          <option value="">Choose a run</option>
          {id && !runs.some((run) => run.id === id) && <option value={id}>{id}</option>}
          {runs.map((run) => (
            <option key={run.id} value={run.id}>
              {nameOf(run)} ({instantText(run.submittedAt)})
            </option>
          ))}
        </select>
      </Field>
    );
  };
  return (
    <Page title="Compare two runs" parent={{ to: '/runs', title: 'Runs' }}>
      <div className="panel">
        <Loaded query={query}>
          {() => (
            <div className="columns">
              {picker('baseline', 'Baseline')}
              {picker('other', 'Other run')}
            </div>
          )}
        </Loaded>
        <More query={query} />
      </div>
      {chosen.baseline && chosen.other ? (
        <Comparison {...chosen} labels={['Baseline', 'Other run']} />
      ) : (
        <Empty title="Choose two runs">You will see who pays more, and who less.</Empty>
      )}
    </Page>
  );
}
