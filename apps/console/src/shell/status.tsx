import type { ReactNode } from 'react';

const TONES: Record<string, string> = {
  running: 'info',
  open: 'info',
  finished: 'good',
  active: 'good',
  rejected: 'danger',
  failed: 'danger',
};

/** The word says it. Its colour only repeats it. */
export function Status({ status }: { status: string }): ReactNode {
  return <span className={`badge status ${TONES[status] ?? ''}`}>{status}</span>;
}

const CLOCK = new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium', timeStyle: 'short' });

export const instantText = (at: string): string => CLOCK.format(new Date(at));

/** An instant, in the reader's time zone. */
export function When({ at }: { at: string }): ReactNode {
  return (
    <time dateTime={at} title={at}>
      {instantText(at)}
    </time>
  );
}
