import { randomUUID } from 'node:crypto';
import { dirname } from 'node:path';
import { follow, uploadOf, type Client, type UploadedFile } from '@clearfall/client';
import { getReport, submitRun, type RunSummary } from '@clearfall/contracts';
import { printable, type Source } from '@clearfall/input';
import { filesInFolder, filesNamedBy, loadScenarioFile, readDocument } from '@clearfall/scenario';
import { asUsersFault, connect } from './server-address';

/** A run that ends sooner than this needs no progress in a log. */
const QUIET_MS = 1000;

export async function contentOf({ name, chunks }: Source): Promise<UploadedFile> {
  const pieces: Uint8Array[] = [];
  for await (const chunk of chunks) pieces.push(chunk);
  return { name, content: new Blob([Buffer.concat(pieces)]) };
}

/** Each file keeps the name that a local run calls it by, so that messages are the same. */
export async function scenarioFiles(
  path: string,
): Promise<{ document: UploadedFile; tables: Map<string, UploadedFile> }> {
  const document = await readDocument(path);
  const folder = filesInFolder(dirname(path));
  const tables = new Map<string, UploadedFile>();
  try {
    for (const named of filesNamedBy(document))
      tables.set(named, await contentOf(folder.open(named)));
  } catch (error) {
    // The reader says which line names the file that cannot be read.
    await loadScenarioFile(path);
    throw error;
  }
  const content = new Blob([Buffer.from(document.bytes)]);
  return { document: { name: document.name, content }, tables };
}

/** One line that is rewritten on a terminal, and elsewhere a line now and then. */
class Progress {
  private lastShown = Date.now();

  show({ id, cycles, cyclesDone }: RunSummary): void {
    const line = `Run ${printable(id)}: ${cyclesDone} of ${cycles} cycles done`;
    if (process.stderr.isTTY) process.stderr.write(`\r${line}`);
    else if (Date.now() - this.lastShown >= QUIET_MS) {
      this.lastShown = Date.now();
      process.stderr.write(`${line}\n`);
    }
  }

  end(last?: RunSummary): void {
    if (process.stderr.isTTY) process.stderr.write('\r\u001b[K');
    if (last?.status !== 'finished') return;
    process.stderr.write(
      `Run ${printable(last.id)}: finished ${last.cycles} of ${last.cycles} cycles\n`,
    );
  }
}

async function waitForEnd(client: Client, accepted: RunSummary): Promise<RunSummary> {
  const progress = new Progress();
  let last = accepted;
  try {
    for await (const update of follow(client, accepted.id, { entries: false })) {
      if ('run' in update) progress.show((last = update.run));
    }
    return last;
  } finally {
    progress.end(last);
  }
}

/** The report of a scenario that a server runs, as the bytes that a local run would print. */
export async function runOnServer(url: string, path: string): Promise<string> {
  const client = connect(url);
  const { document, tables } = await scenarioFiles(path);
  const upload = uploadOf(submitRun.upload.part, document, tables);
  try {
    const headers = { 'idempotency-key': randomUUID() };
    const accepted = await client.call(submitRun, { upload, headers });
    const { id, status, reason } = await waitForEnd(client, accepted);
    if (status === 'cancelled') throw new Error(`the run ${id} was cancelled on the server`);
    if (status === 'failed') {
      throw new Error(printable(`the run ${id} failed, and can be resumed: ${reason}`));
    }
    return await client.text(getReport, { params: { run: id } });
  } catch (error) {
    throw asUsersFault(url, error);
  }
}
