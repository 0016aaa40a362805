import { readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import * as api from '@clearfall/contracts';
import { CompressionTypes } from 'kafkajs';
import { expect, it } from 'vitest';
import type { Cluster } from '../../../tools/cluster';
import { clearfall } from '../../serve/built-cli';
import { type JavaRecord, produceInJava } from '../fixtures/java-producer';
import { writeLargeBook } from '../fixtures/large-book';
import { localOutput } from '../fixtures/local-run';
import { PATIENTLY } from '../fixtures/observe';
import { clientOf } from '../fixtures/submitting';
import { Wiretap } from '../fixtures/wiretap';

const POSITIONS = Number(process.env.FEED_POSITIONS ?? 20_000);
/** A part is then several of a codec's blocks, and within the broker's limit. */
const ROWS_IN_A_PART = 10_000;
const DATE = '2025-02-28';

const figuresOf = (json: string) => {
  const report = JSON.parse(json);
  return JSON.stringify({ ...report, input: { ...report.input, notes: [] } });
};

const posRpt = (account: string, long: number, sent: string) =>
  `<FIXML><PosRpt RptID="${account}" BizDt="${DATE}"><Hdr Snt="${DATE}T${sent}"/><Pty ID="901" R="4"/><Pty ID="${account}" R="38"/><Instrmt ID="CL" Exch="NYMEX" MMY="202504"/><Qty Typ="FIN" Long="${long}"/></PosRpt></FIXML>`;

export function feeds(cluster: () => Cluster): void {
  const publish = (codec: string, records: JavaRecord[]) =>
    produceInJava(cluster().kafka.brokers, api.FEED_RECORDS.topic, codec, records);
  const bookCalled = async (name: string) =>
    (await clientOf(cluster()).call(api.listBooks, {})).books.find((book) => book.name === name);
  const onServer = (...args: string[]) =>
    clearfall([...args, '--server', cluster().url], { CLEARFALL_TOKEN: cluster().token });

  it("makes a book of a Java producer's records, in every codec, and runs on it as on the file", async () => {
    const path = writeLargeBook(join(cluster().folder, 'fed'), POSITIONS);
    const rows = readFileSync(join(dirname(path), 'positions.csv'), 'utf8')
      .trim()
      .split('\n')
      .slice(1);
    const parts = Math.max(4, Math.ceil(rows.length / ROWS_IN_A_PART));
    const records = Array.from({ length: parts }, (_, index) => {
      const positions = rows
        .filter((_, row) => row % parts === index)
        .map((row) => row.split(','))
        .map(([account, contract, quantity]) => ({
          account,
          contract,
          quantity: Number(quantity),
        }));
      const labels = {
        kind: 'snapshot',
        date: DATE,
        asOf: `${DATE}T22:00:00Z`,
        part: index + 1,
        parts,
      };
      return { key: 'large', value: JSON.stringify({ ...labels, positions }) };
    });
    const onBook = join(dirname(path), 'on-book.json');
    const scenario = { ...JSON.parse(readFileSync(path, 'utf8')), positions: undefined };
    writeFileSync(onBook, JSON.stringify({ ...scenario, book: `large@${DATE}` }));

    await Promise.all(
      ['gzip', 'snappy', 'lz4'].map((codec, index) => publish(codec, [records[index]!])),
    );
    await expect
      .poll(() => bookCalled('large'), PATIENTLY)
      .toMatchObject({ unfinished: [{ have: 3 }] });
    expect(await onServer('run', onBook)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(`has 3 of its ${parts} parts`),
    });

    await cluster().replica('feeds').restart();
    await publish('zstd', [records[0]!, ...records.slice(3)]);
    await expect
      .poll(() => bookCalled('large'), PATIENTLY)
      .toMatchObject({ latest: { version: 1, positions: POSITIONS }, unfinished: [] });
    const { stdout, stderr } = await onServer('run', onBook, '--json');
    expect(stdout, stderr).toContain(`the book large for ${DATE}, version 1`);
    expect(figuresOf(stdout) === figuresOf(await localOutput(path))).toBe(true);
    expect(JSON.parse(stdout).charges.length).toBeGreaterThan(60);
  });

  it('rejects a batch that unpacks too large, and takes the record behind it', async () => {
    const { producer } = new Wiretap(cluster().kafka.brokers);
    const [topic, key] = [api.FEED_RECORDS.topic, 'behind'];
    const messages = Array(65).fill({ key, value: Buffer.alloc(2 ** 20, ' ') });
    const next = { key, headers: { kind: 'snapshot' }, value: posRpt('1', 5, '10:00:00') };
    await producer.connect();
    await producer.send({ topic, messages, compression: CompressionTypes.GZIP });
    await producer.send({ topic, messages: [next] });
    await producer.disconnect();
    await expect.poll(() => bookCalled(key), PATIENTLY).toMatchObject({ latest: { version: 1 } });
    const rejected = async () =>
      (await clientOf(cluster()).call(api.listRejectedRecords, { query: {} })).records;
    await expect
      .poll(rejected, PATIENTLY)
      .toContainEqual(
        expect.objectContaining({ reason: expect.stringContaining('unpacks to more than 64 MiB') }),
      );
  });

  it('takes FIXML in any order, and keeps what it rejects', async () => {
    const snapshot = { headers: { kind: 'snapshot' }, value: posRpt('1', 5, '10:00:00') };
    const values = [
      posRpt('2', 30, '13:00:00'),
      posRpt('2', 20, '12:00:00'),
      posRpt('3', 1, '09:00:00'),
      '<FIXML>',
    ];
    const records = [snapshot, ...values.map((value) => ({ value }))];
    await publish(
      'lz4',
      [...records, ...records].map((record) => ({ key: 'fixml', ...record })),
    );
    const client = clientOf(cluster());
    const reasons = async () =>
      (await client.call(api.listRejectedRecords, { query: { book: 'fixml' } })).records.map(
        ({ reason }) => reason,
      );
    await expect
      .poll(reasons, PATIENTLY)
      .toEqual([expect.stringContaining('XML'), expect.stringContaining('is late')]);

    const file = join(cluster().folder, 'update.csv');
    writeFileSync(file, 'account,contract,quantity\n901/1,NYMEX:CL:202504,6\n');
    const fed = await onServer('feed', 'fixml', file, '--kind', 'update', '--date', DATE);
    expect(fed.stdout, fed.stderr).toBe(
      `The update for ${DATE} made version 4 of the book fixml.\n`,
    );
    const { positions } = await client.call(api.listBookPositions, {
      params: { book: 'fixml', version: 4 },
    });
    expect(positions.map(({ account, quantity }) => `${account} ${quantity}`).sort()).toEqual([
      '901/1 6',
      '901/2 30',
    ]);
  });
}
