import { Cycle, type Rejection } from '@clearfall/contracts';
import { loadCycle } from '@clearfall/scenario';
import * as z from 'zod';
import type { Part } from '../http/upload';
import { job } from '../jobs/job';
import { encodeStart, scenarioOf, type StoredScenario } from '../runs/stored-scenario';

export interface Draft {
  soFar: StoredScenario;
  cycle: Part;
}

export const readDraft = job('read-draft', ({ id, draft }: { id: string; draft: Draft }) => {
  const soFar = scenarioOf(draft.soFar);
  const { cycle } = loadCycle(draft.cycle, soFar);
  const { order } = encodeStart(id, { ...soFar, cycles: [...soFar.cycles, cycle] }, false);
  return { order, cycle: JSON.stringify(z.encode(Cycle, cycle)) };
});

export const locateInDraft = job(
  'locate-in-draft',
  ({ draft, rejection }: { draft: Draft; rejection: Rejection }) =>
    loadCycle(draft.cycle, scenarioOf(draft.soFar)).locate(rejection),
);
