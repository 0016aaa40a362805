import * as api from '@clearfall/contracts';
import { StressView, type Trial } from '@clearfall/views';
import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { useReply } from '../api/hooks';
import { useClient, useMay } from '../api/session';
import { Failed, Loaded } from '../shell/states';

export function SweepReport({ id }: { id: string }): ReactNode {
  const client = useClient();
  const navigate = useNavigate();
  const params = { sweep: id };
  const query = useReply(api.getSweepReport, { params }, { staleTime: 'static' });
  const mayRun = useMay(api.submitRun);
  const open = useMutation({
    mutationFn: async (scenario: Promise<string>) =>
      client.call(api.submitRun, { upload: await scenario }),
  });
  const asRun = (scenario: () => Promise<string>): void => {
    if (!open.isPending)
      open.mutate(scenario(), { onSuccess: (run) => void navigate(`/runs/${run.id}`) });
  };
  const openers = {
    onOpenTrial: ({ shock, defaults, multiple }: Trial) =>
      asRun(() =>
        client.text(api.getTrial, { params, query: { shock, default: defaults, multiple } }),
      ),
    onOpenPath: (path: number) =>
      asRun(() => client.text(api.getPath, { params: { ...params, path } })),
  };
  return (
    <>
      <div className="toast">
        {open.isPending && (
          <p className="notice info" role="status">
            Starting it as a run…
          </p>
        )}
        <Failed error={open.error} />
      </div>
      <Loaded query={query}>
        {(report) => <StressView report={report} {...(mayRun && openers)} />}
      </Loaded>
    </>
  );
}
