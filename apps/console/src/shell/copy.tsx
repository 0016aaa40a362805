import { useRef, useState, type ReactNode } from 'react';

const COPIED = 'Copied';

/** A secret, or a link with one, that is shown once to be passed on. */
export function Secret({ label, value }: { label: string; value: string }): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  const [said, say] = useState('');
  const copy = async (): Promise<void> => {
    input.current?.select();
    try {
      await navigator.clipboard.writeText(value);
      say(COPIED);
    } catch {
      // A page that came by plain HTTP has no clipboard.
      say('Selected: now copy it');
    }
  };
  return (
    <div className="attached">
      <label className="field">
        <span>{label}</span>
        <input ref={input} readOnly value={value} onFocus={({ target }) => target.select()} />
      </label>
      <button type="button" aria-label={`Copy: ${label}`} onClick={() => void copy()}>
        {said === COPIED ? COPIED : 'Copy'}
      </button>
      <span role="status" className={said && said !== COPIED ? 'muted small' : 'visually-hidden'}>
        {said}
      </span>
    </div>
  );
}
