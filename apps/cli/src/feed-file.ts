import { type Client, uploadOf } from '@clearfall/client';
import * as api from '@clearfall/contracts';
import {
  BadInput,
  BadValue,
  describeProblem,
  parseDate,
  quoted,
  refuse,
  sourceOfPath,
  withZoneColon,
} from '@clearfall/input';
import { print } from './output';
import { type ReadOptions, withOptionNames, withReadSettings } from './read-settings';
import { contentOf } from './run-on-server';
import { asUsersFault, connect, localServer } from './server-address';

export interface FeedOptions extends ReadOptions {
  kind?: api.ChangeKind;
  date?: string;
  asOf?: string;
  server?: string;
  json?: boolean;
}

/** How long to wait for a feeds service that is behind, or away. */
const PATIENCE_MS = 600_000;

function dateOf({ date, dateOrder }: FeedOptions): string | undefined {
  try {
    return date === undefined ? undefined : parseDate(date, { dateOrder });
  } catch (error) {
    throw error instanceof BadValue ? refuse('--date', error.message, error.hint) : error;
  }
}

function timeOf({ asOf }: FeedOptions): string | undefined {
  if (asOf === 'now') return new Date().toISOString();
  if (asOf === undefined) return undefined;
  const time = withZoneColon(asOf);
  if (api.FeedLabels.shape.asOf.safeParse(time).success) return time;
  const hint = 'write it like 2020-04-17T21:00:00Z, or `now`';
  throw refuse('--as-of', `${quoted(asOf)} is not a time with its zone`, hint);
}

async function answered(client: Client, first: api.Receipt): Promise<api.Receipt> {
  let receipt = first;
  for (const deadline = Date.now() + PATIENCE_MS; receipt.status === 'pending';) {
    if (Date.now() > deadline) {
      throw new Error(`the file is stored but not yet read: see /v1/receipts/${receipt.id}`);
    }
    const asked = { params: { receipt: receipt.id }, query: { wait: 30 } };
    receipt = await client.call(api.getReceipt, asked);
  }
  if (receipt.status === 'rejected') throw new BadInput(receipt.problems);
  return receipt;
}

function inWords({ status, book, kind, date, version }: api.Receipt): string {
  const sent = kind === 'prices' ? `Prices for ${date}` : `The ${kind} for ${date}`;
  if (status === 'accepted') return `${sent} made version ${version} of the book ${book}.`;
  if (status === 'repeat') {
    return `The book ${book} has had this file before, so nothing changed. To apply it again, add --as-of now.`;
  }
  if (kind === 'snapshot') return `This part is kept until the snapshot for ${date} is whole.`;
  const hint = kind === 'update' ? ' If the file is the whole book, add --kind snapshot.' : '';
  return `${sent} will wait until the book ${book} has a snapshot of that date or before.${hint}`;
}

export async function feedFile(book: string, path: string, options: FeedOptions): Promise<void> {
  const badName = api.BookName.safeParse(book).error?.issues[0]?.message;
  if (badName) throw refuse(book, `a book's name ${badName}`, 'the name comes before the file');
  const labels = { kind: options.kind, date: dateOf(options), asOf: timeOf(options) };
  const url = options.server ?? localServer();
  const client = connect(url);
  const upload = uploadOf(api.feedBook.upload.part, await contentOf(sourceOfPath(path)));
  const receipt = await withReadSettings(options, async (settings) => {
    const columns = Object.entries(settings.columns ?? {}).map((pair) => pair.join('='));
    const query = { ...labels, ...settings, columns };
    try {
      // Sending twice changes nothing, so it is safe through a restart.
      const send = (): Promise<api.Receipt> =>
        client.call(api.feedBook, { params: { book }, query, upload });
      return await answered(client, await client.patiently(send));
    } catch (error) {
      throw asUsersFault(url, error);
    }
  });
  for (const warning of receipt.problems) {
    process.stderr.write(`warning: ${describeProblem(withOptionNames(warning))}\n`);
  }
  await print(`${options.json ? JSON.stringify(receipt, null, 2) : inWords(receipt)}\n`);
}
