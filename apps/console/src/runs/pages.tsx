import { getComparison, listRuns, submitRun } from '@clearfall/contracts';
import { lazy, type ReactNode } from 'react';
import { Route, Routes } from 'react-router';
import { Only } from '../shell/only';
import { RunList } from './run-list';

const NewRun = lazy(() => import('./new-run'));
const Compare = lazy(() => import('./compare'));
const RunPage = lazy(() => import('./run-page'));

export default function RunPages(): ReactNode {
  return (
    <Routes>
      <Route
        index
        element={
          <Only route={listRuns}>
            <RunList />
          </Only>
        }
      />
      <Route
        path="new"
        element={
          <Only route={submitRun}>
            <NewRun />
          </Only>
        }
      />
      <Route
        path="compare"
        element={
          <Only route={getComparison}>
            <Compare />
          </Only>
        }
      />
      <Route path=":run/*" element={<RunPage />} />
    </Routes>
  );
}
