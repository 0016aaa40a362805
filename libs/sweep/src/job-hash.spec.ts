import { Job, visibleTo } from '@clearfall/contracts';
import { expect, it } from 'vitest';
import * as z from 'zod';
import { movesOfX, smallHouse } from './fixtures/small-house';
import { pathsJob, reverseJob, runJob, sweepJob } from './index';
import { jobHash } from './job-hash';

const one = { defaults: 1, seed: 1 };
const shocks = movesOfX('-35', '-200');

it('changes with the book, the shocks and each option', async () => {
  const house = await smallHouse();
  const paths = { ...one, paths: 2, days: 2 };
  const jobs = [
    sweepJob(house, shocks, one),
    sweepJob(await smallHouse('', '1m'), shocks, one),
    sweepJob(house, movesOfX('-35', '-201'), one),
    ...[
      { defaults: 2 },
      { among: ['A'] },
      { statistics: true },
      { sample: 2 },
      { sample: 2, seed: 2 },
    ].map((more) => sweepJob(house, shocks, { ...one, ...more })),
    ...[5, 6].map((upTo) => reverseJob(house, shocks, { upTo })),
    ...[{}, { paths: 3 }, { days: 3 }, { seed: 2 }, { staggered: true }].map((more) =>
      pathsJob(house, shocks, { ...paths, ...more }),
    ),
  ];
  expect(new Set(jobs.map(jobHash)).size).toBe(jobs.length);
});

it('is the same under another title and across the wire, and is withheld from a member', async () => {
  const job = sweepJob(await smallHouse(), shocks, one);
  const titled = sweepJob(await smallHouse('name: Another'), shocks, one);
  const report = runJob(job);
  expect(report.input?.hash).toBe(
    jobHash(Job.parse(JSON.parse(JSON.stringify(z.encode(Job, titled))))),
  );
  expect(visibleTo('B', report)).not.toHaveProperty('input');
});
