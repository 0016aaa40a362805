import { type ReactNode, useLayoutEffect, useRef } from 'react';

interface Props {
  label: string;
  /** When it changes, the sheet is read from the top again. */
  contentKey: string;
  onClose: () => void;
  children: ReactNode;
}

/** A modal panel at the side. The browser keeps the focus in it, and gives it back on closing. */
export function Sheet({ label, contentKey, onClose, children }: Props): ReactNode {
  const dialog = useRef<HTMLDialogElement>(null);
  const close = useRef<HTMLButtonElement>(null);
  useLayoutEffect(() => {
    const element = dialog.current;
    element?.showModal();
    return () => element?.close();
  }, []);
  useLayoutEffect(() => {
    close.current?.focus();
    dialog.current?.scrollTo({ top: 0 });
  }, [contentKey]);
  return (
    <dialog
      ref={dialog}
      className="sheet"
      aria-label={label}
      onCancel={(event) => {
        event.preventDefault();
        onClose();
      }}
      onClick={({ target, currentTarget }) => target === currentTarget && onClose()}
    >
      <div>
        <button ref={close} type="button" className="close" onClick={onClose}>
          Close
        </button>
        <div key={contentKey}>{children}</div>
      </div>
    </dialog>
  );
}
