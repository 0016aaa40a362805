import type { ReactNode } from 'react';
import { Link, Navigate } from 'react-router';
import { may, useCaller } from '../api/session';
import { SECTIONS } from '../sections';
import { Page } from './page';
import { Empty } from './states';

/** Leads to the first thing that this token may see. */
export function Home(): ReactNode {
  const caller = useCaller();
  const section = SECTIONS.find(({ needs }) => may(caller, needs));
  const path = caller.run === undefined ? section?.path : `/runs/${caller.run}`;
  if (path) return <Navigate to={path} replace />;
  return (
    <Page title="Nothing to show">
      <Empty title="This token opens no view">It is for a system that sends data to the API.</Empty>
    </Page>
  );
}

export function NotFound(): ReactNode {
  return (
    <Page title="Not found">
      <Empty title="Nothing has that address">
        Check the link, or <Link to="/">go to the start</Link>.
      </Empty>
    </Page>
  );
}
