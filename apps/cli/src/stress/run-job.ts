import type { Job, JobReport, Setup } from '@clearfall/contracts';
import { serialiseReport } from '@clearfall/report';
import type { ChosenShocks } from '@clearfall/shocks';
import { runOnThreads, summariseJob } from '@clearfall/sweep';
import { saveHtml } from '../html-option';
import { print } from '../output';
import { loadPart, partPath } from '../parts';
import { textStyle } from '../text-style';
import { loadInputs } from './inputs';
import type { StressOptions } from './options';
import { ProgressBar } from './progress-bar';

type MakeJob<Options> = (setup: Setup, shocks: ChosenShocks, options: Options) => Job;

async function reportOf<Options extends StressOptions>(
  kind: Job['kind'],
  makeJob: MakeJob<Options>,
  scenario: string,
  options: Options,
): Promise<JobReport> {
  if (options.server !== undefined) {
    const { sweepOnServer } = loadPart<typeof import('./on-server')>('sweep-on-server.cjs');
    return JSON.parse(await sweepOnServer(options.server, kind, scenario, options)) as JobReport;
  }
  const job = makeJob(...(await loadInputs(scenario, options, kind)), options);
  const progress = new ProgressBar();
  return runOnThreads(job, {
    workerFile: partPath('sweep-worker.cjs'),
    threads: options.threads,
    onProgress: progress.update,
  }).finally(() => progress.clear());
}

export async function runAndPrint<Options extends StressOptions>(
  kind: Job['kind'],
  makeJob: MakeJob<Options>,
  scenario: string,
  options: Options,
): Promise<void> {
  const report = await reportOf(kind, makeJob, scenario, options);
  const saved = saveHtml(report, options.html);
  await print(options.json ? serialiseReport(report) : summariseJob(report, textStyle()) + saved);
}
