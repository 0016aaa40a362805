import { createHash } from 'node:crypto';
import type { Job } from '@clearfall/contracts';
import { hashOf } from '@clearfall/report';

/** In a fixed order, since a job that has crossed the wire has its keys in another. */
function optionsOf(job: Job): unknown[] {
  if (job.kind === 'sweep') return [job.sample?.size, job.sample?.seed, job.statistics];
  return job.kind === 'reverse' ? [job.upTo] : [job.paths, job.days, job.seed, job.staggered];
}

/** Of all that the figures depend on, so not of the title or the notes. */
export function jobHash(job: Job): string {
  const { kind, setup, shocks, candidates, defaults } = job;
  const text = JSON.stringify([
    hashOf({ ...setup, cycles: [] }),
    shocks.columns,
    shocks.rows.map(({ name, moves }) => [name, moves]),
    [kind, candidates, defaults, ...optionsOf(job)],
  ]);
  return `sha256:${createHash('sha256').update(text).digest('hex')}`;
}
