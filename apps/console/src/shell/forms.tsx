import { cloneElement, useId, type ReactElement, type ReactNode, type SubmitEvent } from 'react';

interface FieldProps {
  label: string;
  hint?: ReactNode;
  error?: string;
  /** One input, select or text area. */
  children: ReactElement<{ id?: string }>;
}

export function Field({ label, hint, error, children }: FieldProps): ReactNode {
  const id = useId();
  const note = error ?? hint;
  const described = { 'aria-describedby': note && `${id}-note`, 'aria-invalid': !!error };
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      {cloneElement(children, { id, ...described })}
      {note && (
        <small className={error ? 'error' : 'hint'} id={`${id}-note`} role={error && 'alert'}>
          {note}
        </small>
      )}
    </div>
  );
}

/** A form's text by each control's name, trimmed, and without what was left empty. */
export function onSubmit(
  take: (values: Partial<Record<string, string>>, form: HTMLFormElement) => void,
): (event: SubmitEvent<HTMLFormElement>) => void {
  return (event) => {
    event.preventDefault();
    const filled = [...new FormData(event.currentTarget)].flatMap(([name, value]) =>
      typeof value === 'string' && value.trim() ? [[name, value.trim()] as const] : [],
    );
    take(Object.fromEntries(filled), event.currentTarget);
  };
}
