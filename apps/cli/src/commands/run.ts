import type { Report } from '@clearfall/contracts';
import { reportPieces, summarise } from '@clearfall/report';
import type { Command } from 'commander';
import { print } from '../output';
import { textStyle } from '../text-style';

interface Options {
  json?: boolean;
}

async function runHere(path: string): Promise<Report> {
  const { loadScenarioFile } = await import('@clearfall/scenario');
  const { reportOn } = await import('../report-on');
  return reportOn(await loadScenarioFile(path));
}

async function run(path: string, { json }: Options): Promise<void> {
  const report = await runHere(path);
  for (const piece of json ? reportPieces(report) : [summarise(report, textStyle())]) {
    await print(piece);
  }
}

export function register(program: Command): void {
  program
    .command('run')
    .description('run a scenario: who pays what, when, and under which clause')
    .argument('<scenario>', 'a YAML or JSON file')
    .option('--json', 'print the whole report as JSON, in place of the summary')
    .action(run);
}
