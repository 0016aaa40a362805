import { join } from 'node:path';
import type { Report } from '@clearfall/contracts';
import { reportPieces, streamReport, summarise } from '@clearfall/report';
import { RESULT_TABLES, resultsCsv, resultsWorkbook } from '@clearfall/results';
import { loadScenarioFile } from '@clearfall/scenario';
import type { Command } from 'commander';
import { htmlOption, saveHtml } from '../html-option';
import { print, saveFile } from '../output';
import { loadPart } from '../parts';
import { entriesOf, reportOn } from '../report-on';
import { textStyle } from '../text-style';

interface Options {
  json?: boolean;
  csv?: string;
  xlsx?: string;
  html?: string;
  server?: string;
}

async function reportOf(path: string, server: string | undefined): Promise<Report> {
  if (server !== undefined) {
    const { runOnServer } = loadPart<typeof import('../run-on-server')>('run-on-server.cjs');
    return JSON.parse(await runOnServer(server, path)) as Report;
  }
  return reportOn(await loadScenarioFile(path));
}

function saveResults(report: Report, { csv, xlsx }: Options): void {
  if (xlsx !== undefined) saveFile(xlsx, resultsWorkbook(report));
  if (csv === undefined) return;
  for (const table of RESULT_TABLES) saveFile(join(csv, `${table}.csv`), resultsCsv(report, table));
}

/** With nothing else to write, the rows of a large report need never be held. */
async function streamJson(path: string): Promise<void> {
  const loaded = await loadScenarioFile(path);
  for (const piece of reportPieces(streamReport(loaded.scenario, entriesOf(loaded)))) {
    await print(piece);
  }
}

async function run(path: string, options: Options): Promise<void> {
  if (options.json && Object.keys(options).length === 1) return streamJson(path);
  const report = await reportOf(path, options.server);
  // Files first, so that nothing is printed if one cannot be written.
  saveResults(report, options);
  const saved = saveHtml(report, options.html);
  for (const piece of options.json
    ? reportPieces(report)
    : [summarise(report, textStyle()) + saved]) {
    await print(piece);
  }
}

export function register(program: Command): void {
  program
    .command('run')
    .description('run a scenario: who pays what, when, and under which clause')
    .argument('<scenario>', 'a YAML or JSON file')
    .option('--json', 'print the whole report as JSON, in place of the summary')
    .option(
      '--csv <folder>',
      'also write charges.csv, recoveries.csv, tear-ups.csv and totals there',
    )
    .option('--xlsx <file>', 'also write the same tables as a workbook')
    .addOption(htmlOption())
    .option('--server <url>', 'run it on a server, with the token in CLEARFALL_TOKEN')
    .action(run);
}
