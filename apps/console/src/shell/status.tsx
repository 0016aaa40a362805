import type { ReactNode } from 'react';

const TONES: Record<string, string> = {
  running: 'busy',
  open: 'busy',
  finished: 'good',
  active: 'good',
  rejected: 'bad',
  failed: 'bad',
};

/** The word says it. Its colour and its mark's shape only repeat it. */
export function Status({ status }: { status: string }): ReactNode {
  return <span className={`status-word ${TONES[status] ?? ''}`}>{status}</span>;
}

const CLOCK = new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium', timeStyle: 'short' });

/** An instant, in the reader's time zone. */
export function When({ at }: { at: string }): ReactNode {
  return (
    <time dateTime={at} title={at}>
      {CLOCK.format(new Date(at))}
    </time>
  );
}
