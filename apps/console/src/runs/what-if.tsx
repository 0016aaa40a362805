import { getOutline, runWhatIf, submitRun, WhatIf, type RunSummary } from '@clearfall/contracts';
import { Panel } from '@clearfall/views';
import type { ReactNode } from 'react';
import { Link, useSearchParams } from 'react-router';
import { useAction, useReply } from '../api/hooks';
import { useMay } from '../api/session';
import { Empty, Failed, Loaded } from '../shell/states';
import { Comparison } from './comparison';
import { WhatIfForm } from './what-if-form';

function changesIn(text: string | null): WhatIf {
  try {
    return WhatIf.parse(JSON.parse(text ?? '{}'));
  } catch {
    return {};
  }
}

/** The changes and the run that they led to are both in the address. */
export function WhatIfView({ run }: { run: RunSummary }): ReactNode {
  const [parameters, setParameters] = useSearchParams();
  const params = { run: run.id };
  const outline = useReply(getOutline, { params }, { version: run.cycles, staleTime: 'static' });
  const vary = useAction(runWhatIf);
  const [result, written] = [parameters.get('result'), parameters.get('changes')];
  const start = (body: WhatIf): void =>
    vary.mutate(
      { params, body },
      {
        onSuccess: ({ id }) =>
          setParameters(
            { result: id, changes: JSON.stringify(body) },
            { preventScrollReset: true },
          ),
      },
    );
  return (
    <>
      {useMay(submitRun) && (
        <Panel
          title="Change the scenario"
          lead="The change becomes a run of its own. This one stays as it is."
        >
          <Loaded query={outline}>
            {(loaded) => (
              <WhatIfForm
                key={written}
                outline={loaded.outline}
                initial={changesIn(written)}
                busy={vary.isPending}
                onRun={start}
              />
            )}
          </Loaded>
          <Failed error={vary.error} />
        </Panel>
      )}
      {result ? (
        <>
          <div className="row spread">
            <h2>What moves</h2>
            <Link to={`/runs/${encodeURIComponent(result)}`}>Open the changed run’s report</Link>
          </div>
          <Comparison baseline={run.id} other={result} labels={['As it was', 'What if']} />
        </>
      ) : (
        <Empty title="Nothing is changed yet">
          What moves will be shown here, member by member.
        </Empty>
      )}
    </>
  );
}
