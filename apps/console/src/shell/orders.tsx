import type { ReactNode } from 'react';
import { Confirm } from './confirm';

interface Props {
  noun: 'run' | 'sweep';
  status: string;
  cancel(): void;
  resume(): void;
  remove(): void;
}

/** Cancel, resume and delete, each where the status allows it. */
export function Orders({ noun, status, cancel, resume, remove }: Props): ReactNode {
  return (
    <>
      {status === 'failed' && <button onClick={resume}>Resume</button>}
      {['running', 'open', 'failed'].includes(status) && (
        <Confirm label={`Cancel ${noun}`} question={`Cancel this ${noun}?`} onConfirm={cancel}>
          It stops for good, and gives no report.
        </Confirm>
      )}
      <Confirm label="Delete" question={`Delete this ${noun}?`} onConfirm={remove}>
        Its input and its results are removed from every service, for everyone.
      </Confirm>
    </>
  );
}
