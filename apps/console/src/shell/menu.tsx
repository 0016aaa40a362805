import { useEffect, useRef, type KeyboardEvent, type ReactNode } from 'react';

/** Further buttons behind one. It closes on Escape, and on a click or a focus elsewhere. */
export function Menu({ label, children }: { label: string; children: ReactNode }): ReactNode {
  const menu = useRef<HTMLDetailsElement>(null);
  useEffect(() => {
    const leaving = new AbortController();
    const closeFromOutside = ({ target }: Event): void => {
      if (!menu.current?.contains(target as Node)) menu.current?.removeAttribute('open');
    };
    for (const type of ['click', 'focusin']) {
      addEventListener(type, closeFromOutside, { signal: leaving.signal });
    }
    return () => leaving.abort();
  }, []);
  const escape = ({ key, currentTarget }: KeyboardEvent<HTMLDetailsElement>): void => {
    if (key !== 'Escape') return;
    currentTarget.open = false;
    currentTarget.querySelector('summary')?.focus();
  };
  return (
    <details ref={menu} className="menu" onKeyDown={escape}>
      <summary className="button">{label}</summary>
      <div>{children}</div>
    </details>
  );
}
