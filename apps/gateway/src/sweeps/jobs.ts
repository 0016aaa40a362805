import * as api from '@clearfall/contracts';
import { htmlReport } from '@clearfall/html-report';
import { serialiseReport } from '@clearfall/report';
import { writeScenario } from '@clearfall/scenario';
import { countSlices, namedPath, parseMultiple, trialScenario } from '@clearfall/sweep';
import * as z from 'zod';
import { jobWithBook } from '../books/job-with-book';
import type { RawBody } from '../http/body';
import { Refusal } from '../http/refusal';
import { fingerprintOf, openUpload } from '../http/upload';
import { job } from '../jobs/job';
import { pack, unpackJson } from '../jobs/packing';
import { optionOf, readJob, type SweepRequest } from './read-job';
import { reportOf, type StoredReport } from './stored-report';

export const readSweep = jobWithBook(
  'read-sweep',
  async (
    { id, upload, request }: { id: string; upload: RawBody; request: SweepRequest },
    findBook,
  ) => {
    const parts = await openUpload(upload, api.startSweep.upload.part);
    const { job: made, inputNotes } = await readJob(parts, request, findBook);
    const slices = countSlices(made);
    const order = JSON.stringify({
      type: 'start',
      sweep: id,
      slices,
      job: z.encode(api.Job, made),
    });
    return {
      name: made.setup.name,
      shocks: made.shocks.rows.length,
      defaults: made.defaults,
      slices,
      inputNotes,
      fingerprint: `${fingerprintOf(parts)} ${JSON.stringify(request)}`,
      order,
      packed: pack(order),
    };
  },
);

export const writeSweepReport = job('write-sweep-report', (stored: StoredReport): Uint8Array =>
  pack(serialiseReport(reportOf(stored))),
);

export const writeSweepPage = job('write-sweep-page', (stored: StoredReport): Uint8Array =>
  Buffer.from(htmlReport(reportOf(stored))),
);

const jobIn = (start: Uint8Array): api.Job =>
  api.Job.parse((unpackJson(start) as { job: unknown }).job);

export const writeTrial = job(
  'write-trial',
  ({ start, query }: { start: Uint8Array; query: api.TrialQuery }): Uint8Array => {
    const thousandths = optionOf('multiple', query.multiple, parseMultiple);
    const { setup, shocks } = jobIn(start);
    const trial = { shock: query.shock, defaults: query.default, thousandths };
    return Buffer.from(writeScenario(trialScenario(setup, shocks, trial)));
  },
);

export const writePath = job(
  'write-path',
  ({ start, path }: { start: Uint8Array; path: number }): Uint8Array => {
    const found = jobIn(start);
    if (found.kind !== 'paths') throw new Refusal('conflict', 'It is not a sweep of paths.');
    return Buffer.from(writeScenario(namedPath(found, path)));
  },
);
