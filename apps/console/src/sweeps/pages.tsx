import { listSweeps, startSweep } from '@clearfall/contracts';
import { lazy, type ReactNode } from 'react';
import { Route, Routes } from 'react-router';
import { NotFound } from '../shell/home';
import { Only } from '../shell/only';
import { SweepList } from './sweep-list';

const NewSweep = lazy(() => import('./new-sweep'));
const SweepPage = lazy(() => import('./sweep-page'));

export default function SweepPages(): ReactNode {
  return (
    <Only route={listSweeps}>
      <Routes>
        <Route index element={<SweepList />} />
        <Route
          path="new"
          element={
            <Only route={startSweep}>
              <NewSweep />
            </Only>
          }
        />
        <Route path=":sweep" element={<SweepPage />} />
        <Route path="*" element={<NotFound />} />
      </Routes>
    </Only>
  );
}
