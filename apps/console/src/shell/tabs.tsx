import type { ReactNode } from 'react';
import { NavLink } from 'react-router';

/** Views of one thing, each at its own address. A tab that is `false` is not offered. */
export function Tabs({
  label,
  tabs,
}: {
  label: string;
  tabs: (false | [string, string])[];
}): ReactNode {
  const offered = tabs.filter((tab) => tab !== false);
  if (offered.length < 2) return null;
  return (
    <nav className="tabs" aria-label={label}>
      {offered.map(([to, title]) => (
        <NavLink key={to} to={to} end>
          {title}
        </NavLink>
      ))}
    </nav>
  );
}
