import { listDrills, openDrill } from '@clearfall/contracts';
import { lazy, type ReactNode } from 'react';
import { Route, Routes } from 'react-router';
import { Only } from '../shell/only';
import { DrillList } from './drill-list';
import './drills.css';

const NewDrill = lazy(() => import('./new-drill'));
const DrillPage = lazy(() => import('./drill-page'));

export default function DrillPages(): ReactNode {
  return (
    <Routes>
      <Route
        index
        element={
          <Only route={listDrills}>
            <DrillList />
          </Only>
        }
      />
      <Route
        path="new"
        element={
          <Only route={openDrill}>
            <NewDrill />
          </Only>
        }
      />
      <Route path=":run/*" element={<DrillPage />} />
    </Routes>
  );
}
