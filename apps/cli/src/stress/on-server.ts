import { randomUUID } from 'node:crypto';
import { type Client, sweepProgress, uploadOf, type UploadedFile } from '@clearfall/client';
import * as api from '@clearfall/contracts';
import { BadInput, printable, sourceOfPath } from '@clearfall/input';
import { checkChoice, splitHistory } from '@clearfall/shocks';
import { withOptionNames } from '../read-settings';
import { contentOf, scenarioFiles } from '../run-on-server';
import { asUsersFault, connect } from '../server-address';
import type { StressOptions } from './options';
import { ProgressBar } from './progress-bar';

const ROUTES = { sweep: api.startSweep, reverse: api.startReverse, paths: api.startPaths };

/** The shocks or the price files, by the names of their parts. */
async function shockFiles({
  shocks,
  history = [],
}: StressOptions): Promise<Map<string, UploadedFile>> {
  const paths = history.map((option) => splitHistory(option).file);
  const parts =
    shocks === undefined ? paths.map((path) => [`history/${path}`, path]) : [['shocks', shocks]];
  const files = new Map<string, UploadedFile>();
  for (const [part = '', path = ''] of parts) files.set(part, await contentOf(sourceOfPath(path)));
  return files;
}

/** The API has the options' own names. */
function queryOf(kind: api.SweepKind, options: StressOptions): object {
  const columns = options.columns && Object.entries(options.columns).map((pair) => pair.join('='));
  const spelt = { ...options, horizon: options.horizon?.join('-'), columns };
  return Object.fromEntries(
    Object.entries(spelt).filter(([name]) => name in ROUTES[kind].query.shape),
  );
}

async function waitForEnd(client: Client, accepted: api.SweepSummary): Promise<api.SweepSummary> {
  // The sweep outlives this command, so its id comes first.
  process.stderr.write(`Sweep ${printable(accepted.id)}: started\n`);
  const progress = new ProgressBar();
  let last = accepted;
  try {
    for await (last of sweepProgress(client, accepted.id)) {
      progress.update(last.slicesDone, last.slices);
    }
    return last;
  } finally {
    progress.clear();
  }
}

/** The report of work that a server does, as the bytes that `--json` prints for it locally. */
export async function sweepOnServer(
  url: string,
  kind: api.SweepKind,
  scenario: string,
  options: StressOptions,
): Promise<string> {
  checkChoice(options);
  const client = connect(url);
  const { document, tables } = await scenarioFiles(scenario);
  const shocks = await shockFiles(options);
  const upload = uploadOf(ROUTES[kind].upload.part, document, new Map([...tables, ...shocks]));
  try {
    const headers = { 'idempotency-key': randomUUID() };
    const query = queryOf(kind, options);
    const accepted = await client.call(ROUTES[kind], { upload, headers, query });
    const { id, status, reason } = await waitForEnd(client, accepted);
    if (status === 'cancelled') throw new Error(`the sweep ${id} was cancelled on the server`);
    if (status === 'failed') {
      throw new Error(printable(`the sweep ${id} failed, and can be resumed: ${reason}`));
    }
    return await client.text(api.getSweepReport, { params: { sweep: id } });
  } catch (error) {
    const fault = asUsersFault(url, error);
    if (!(fault instanceof BadInput)) throw fault;
    const names = [...shocks.values()].map(({ name }) => name);
    throw new BadInput(
      fault.problems.map((each) => (names.includes(each.file) ? withOptionNames(each) : each)),
    );
  }
}
