import { Cycle, submitRun, visibleTo, type Rejection } from '@clearfall/contracts';
import * as z from 'zod';
import { jobWithBook } from '../books/job-with-book';
import type { RawBody } from '../http/body';
import { fingerprintOf, openUpload } from '../http/upload';
import { job } from '../jobs/job';
import { pack } from '../jobs/packing';
import type { StoredEntry } from './run-log';
import { encodeStart, loadUpload, reopen, type StoredUpload } from './stored-scenario';

export const readScenario = jobWithBook(
  'read-scenario',
  async (
    given: { id: string; upload: RawBody; open: boolean; holdsCycles?: boolean },
    findBook,
  ) => {
    const { id, upload, open, holdsCycles } = given;
    const parts = await openUpload(upload, submitRun.upload.part);
    const { scenario } = await loadUpload(parts, findBook);
    const held = holdsCycles ? scenario.cycles.splice(0) : [];
    return {
      held: held.map((cycle) => JSON.stringify(z.encode(Cycle, cycle))),
      name: scenario.name,
      cycles: scenario.cycles.length,
      fingerprint: fingerprintOf(parts),
      upload: pack(upload.bytes),
      ...encodeStart(id, scenario, open),
    };
  },
);

/** Rejections are rare, so the scenario is read again to find the line. */
export const locateRejection = jobWithBook(
  'locate-rejection',
  async ({ upload, rejection }: { upload: StoredUpload; rejection: Rejection }, findBook) => ({
    problem: (await loadUpload(await reopen(upload), findBook)).locate(rejection),
  }),
);

export const uploadedFile = job(
  'uploaded-file',
  async ({ upload, file }: { upload: StoredUpload; file?: string }) => {
    const { document, files } = await reopen(upload);
    return (file === undefined ? document : files.get(file))?.bytes;
  },
);

export const entriesForMember = job(
  'entries-for-member',
  ({ member, entries }: { member: string; entries: StoredEntry[] }): StoredEntry[] =>
    entries.map(({ number, entry }) => {
      const { events, ...header } = JSON.parse(entry) as { events: { type: string }[] };
      // Whoever owns a rejection, its text may quote another member's figures.
      const accepted = events.filter(({ type }) => type !== 'rejected');
      return { number, entry: JSON.stringify({ ...header, events: visibleTo(member, accepted) }) };
    }),
);
