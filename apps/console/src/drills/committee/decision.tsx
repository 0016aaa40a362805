import { previewInDrill } from '@clearfall/contracts';
import { Panel } from '@clearfall/views';
import { useMutation } from '@tanstack/react-query';
import { useEffect, useEffectEvent, useId, useRef, type ReactNode } from 'react';
import { useClient } from '../../api/session';
import { onSubmit } from '../../shell/forms';
import { Rejection, useActing, type Action } from '../acting';
import { WaterfallField } from '../choices';
import { Given } from '../given';
import { useDrill } from '../live-drill';
import { Effect } from './effect';

interface Props {
  type: Action['type'];
  title: string;
  lead: string;
  actionOf(values: Partial<Record<string, string>>, form: HTMLFormElement): Action;
  /** Its fields, and any that need a row of their own. */
  children: ReactNode;
  further?: ReactNode;
}

/** A decision is confirmed only from a view of its effect, which follows the draft while it shows. */
export function Decision({ type, title, lead, actionOf, children, further }: Props): ReactNode {
  const [drill, client, acting, heading] = [useDrill(), useClient(), useActing(), useId()];
  const dialog = useRef<HTMLDialogElement>(null);
  const preview = useMutation({
    mutationFn: (body: Action) => client.call(previewInDrill, { params: { run: drill.id }, body }),
    onError: () => dialog.current?.close(),
  });
  const { data, variables: action, isPending } = preview;
  const renew = useEffectEvent(() => {
    if (dialog.current?.open && action) preview.mutate(action);
  });
  useEffect(() => renew(), [drill.effect, drill.lots]);

  const show = onSubmit((values, form) => {
    preview.mutate(actionOf(values, form));
    dialog.current?.showModal();
  });
  const confirm = (): void => {
    if (!data || !action) return;
    dialog.current?.close();
    void acting.act(action);
  };
  const button = <button aria-busy={isPending || acting.busy}>See the effect</button>;
  return (
    <Panel title={title} lead={lead}>
      <form className="stack" onSubmit={show}>
        <div className="with-button">
          <WaterfallField />
          {children}
          {further === undefined && button}
        </div>
        {further}
        {further !== undefined && <div className="row">{button}</div>}
      </form>
      <Given type={type} />
      <Rejection error={preview.error ?? acting.error} what="the decision" />
      <dialog ref={dialog} className="dialog effect" aria-labelledby={heading}>
        <h2 id={heading} tabIndex={-1} autoFocus>
          {title}: the effect
        </h2>
        {data ? (
          <Effect {...data} />
        ) : (
          <p className="muted" role="status">
            Playing the cycle through the rules…
          </p>
        )}
        <div className="row">
          <button type="button" onClick={() => dialog.current?.close()}>
            Go back
          </button>
          <button type="button" className="primary" disabled={!data} onClick={confirm}>
            Confirm
          </button>
        </div>
      </dialog>
    </Panel>
  );
}
