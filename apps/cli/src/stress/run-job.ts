import type { Job } from '@clearfall/contracts';
import { serialiseReport } from '@clearfall/report';
import { runOnThreads, summariseJob } from '@clearfall/sweep';
import { print } from '../output';
import { partPath } from '../parts';
import { textStyle } from '../text-style';
import type { StressOptions } from './options';
import { ProgressBar } from './progress-bar';

export async function runAndPrint(job: Job, { threads, json }: StressOptions): Promise<void> {
  const progress = new ProgressBar();
  const workerFile = partPath('sweep-worker.cjs');
  const report = await runOnThreads(job, {
    workerFile,
    threads,
    onProgress: progress.update,
  }).finally(() => progress.clear());
  await print(json ? serialiseReport(report) : summariseJob(report, textStyle()));
}
