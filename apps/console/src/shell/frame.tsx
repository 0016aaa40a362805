import { Suspense, useEffect, useRef, type ReactNode } from 'react';
import { Link, NavLink, Outlet, ScrollRestoration, useLocation } from 'react-router';
import { may, useSession } from '../api/session';
import { SECTIONS } from '../sections';
import { Brand } from './brand';
import { Loading } from './states';

/** The menu, and whose token this is, around every view. */
export function Frame(): ReactNode {
  const { caller, signOut } = useSession();
  const { pathname } = useLocation();
  const badgeNames = caller.name.toLowerCase() === caller.role || caller.name === caller.member;
  const main = useRef<HTMLElement>(null);
  const lastPath = useRef(pathname);
  useEffect(() => {
    // A link that has gone with its view would leave the keyboard at the top of the page.
    const lost = pathname !== lastPath.current && document.activeElement === document.body;
    if (lost) main.current?.focus({ preventScroll: true });
    lastPath.current = pathname;
  }, [pathname]);
  return (
    <>
      <header className="top-bar">
        <a className="skip" href="#view">
          Skip to the content
        </a>
        <Link to="/">
          <Brand />
        </Link>
        <nav aria-label="Sections">
          {SECTIONS.filter(({ needs }) => may(caller, needs)).map(({ path, title }) => (
            <NavLink key={path} to={path}>
              {title}
            </NavLink>
          ))}
        </nav>
        <span className="caller" title={caller.name}>
          {!badgeNames && <span className="name">{caller.name}</span>}
          <span className="badge">
            {caller.role} {caller.member}
          </span>
        </span>
        <button className="quiet" onClick={signOut}>
          Sign out
        </button>
      </header>
      <main id="view" className="page" ref={main} tabIndex={-1}>
        <Suspense key={pathname.split('/')[1]} fallback={<Loading />}>
          <Outlet />
        </Suspense>
      </main>
      <ScrollRestoration />
    </>
  );
}
