import { Refused, Unreachable } from '@clearfall/client';
import { actInDrill, getDrill, type DrillAction } from '@clearfall/contracts';
import { useQueryClient } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import type { z } from 'zod';
import { useAction } from '../api/hooks';
import { Failed } from '../shell/states';
import { useDrill } from './live-drill';

export type Action = z.input<typeof DrillAction>;

export const NEXT_STEP_ID = 'next-step';
const REDRAW_MS = 100;

export interface Acting {
  /** Says whether it was accepted. */
  act(action: Action): Promise<boolean>;
  busy: boolean;
  error: Error | null;
}

/** An action often removes its own button, which would leave the keyboard nowhere. */
function keepFocus(): void {
  if (document.activeElement !== document.body) return;
  document.getElementById(NEXT_STEP_ID)?.focus({ preventScroll: true });
}

/** Each action names the cycle on screen, so that none lands in a later one. */
export function useActing(): Acting {
  const { id, cycles } = useDrill();
  const queries = useQueryClient();
  const { mutateAsync, isPending, error } = useAction(actInDrill);
  const params = { run: id };
  async function act(action: Action): Promise<boolean> {
    if (isPending) return false;
    const body = { cycle: cycles + 1, ...action };
    const drill = await mutateAsync({ params, body }).catch(() => undefined);
    if (drill) queries.setQueriesData({ queryKey: [getDrill.id, { params }] }, drill);
    setTimeout(keepFocus, REDRAW_MS);
    return drill !== undefined;
  }
  return { act, busy: isPending, error };
}

/** `what` was sent, as a sentence names it. */
export function Rejection({
  error,
  what = 'the change',
}: {
  error: Error | null;
  what?: string;
}): ReactNode {
  // This outlasts the outage, and it may be only the answer that was lost.
  if (error instanceof Unreachable) {
    return (
      <div className="notice danger failure" role="alert">
        <strong>The server did not answer when you sent this</strong>
        <p>
          Unless this page shows {what} as you sent it, it was not entered and must be sent again.
        </p>
      </div>
    );
  }
  const clause = error instanceof Refused ? error.problem.clause : undefined;
  if (!clause) return <Failed error={error} />;
  return (
    <div className="notice danger failure" role="alert">
      <strong>Rejected under Rule {clause}</strong>
      <p>{error?.message}</p>
    </div>
  );
}

interface ButtonProps {
  acting: Acting;
  action: Action;
  className?: string;
  /** Where the words on it do not say what it acts on. */
  label?: string;
  children: ReactNode;
}

export function ActionButton({
  acting,
  action,
  className,
  label,
  children,
}: ButtonProps): ReactNode {
  return (
    <button
      type="button"
      className={className}
      aria-label={label}
      aria-busy={acting.busy}
      onClick={() => void acting.act(action)}
    >
      {children}
    </button>
  );
}
