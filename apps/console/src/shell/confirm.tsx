import { useId, useRef, type ReactNode } from 'react';

interface Props {
  /** On the button that asks, and on the one that confirms. */
  label: string;
  question: string;
  onConfirm(): void;
  disabled?: boolean;
  /** It is the usual next step, and no cause for alarm. */
  primary?: boolean;
  /** What will follow. */
  children: ReactNode;
}

/** A button for what cannot be undone. */
export function Confirm(props: Props): ReactNode {
  const { label, question, onConfirm, disabled, primary, children } = props;
  const dialog = useRef<HTMLDialogElement>(null);
  const id = useId();
  const answer = (confirmed: boolean): void => {
    dialog.current?.close();
    if (confirmed) onConfirm();
  };
  return (
    <>
      <button
        type="button"

        className={primary ? 'primary' : undefined}
        disabled={disabled}
        onClick={() => dialog.current?.showModal()}
      >
        {label}
      </button>
      <dialog ref={dialog} className="dialog" aria-labelledby={id}>
        <h2 id={id}>{question}</h2>
        <div>{children}</div>
        <div className="row">
          <button type="button" onClick={() => answer(false)}>
            Go back
          </button>
          <button
            type="button"
            className={primary ? 'primary' : 'danger'}
            onClick={() => answer(true)}
          >
            {label}
          </button>
        </div>
      </dialog>
    </>
  );
}
