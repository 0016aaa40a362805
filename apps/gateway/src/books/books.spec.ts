import { uploadOf } from '@clearfall/client';
import * as api from '@clearfall/contracts';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { feedsHost } from '../../../feeds/src/embedding';
import { send, startTestServer, type TestServer } from '../fixtures/test-server';

let server: TestServer;
beforeAll(async () => void (server = await startTestServer({}, {}, [feedsHost])));
afterAll(() => server.stop());

const [FRIDAY, MONDAY] = ['2020-04-17', '2020-04-20'];
const at = (hour: number) => `${FRIDAY}T${hour}:00:00Z`;
const csv = (...rows: string[]) => `account,contract,quantity\n${rows.join('\n')}\n`;

type Query = Partial<api.RouteInput<typeof api.feedBook>['query']>;
const feed = (book: string, upload: string | FormData, query: Query = {}) =>
  server.operator.call(api.feedBook, {
    params: { book },
    query: { date: FRIDAY, ...query },
    upload,
  });
const update = (book: string, hour: number, ...rows: string[]) =>
  feed(book, csv(...rows), { kind: 'update', asOf: at(hour) });
const table = (book: string, version: number, name: 'positions' | 'contracts') =>
  server.operator.text(api.getBookTable, { params: { book, version, table: name } });
const rowsOf = async (book: string, version?: number) =>
  (await table(book, version!, 'positions'))
    .split('\n')
    .slice(1, -1)
    .map((row) => row.replace(/,+$/, ''))
    .sort();
const summaryOf = async (name: string) =>
  (await server.operator.call(api.listBooks, {})).books.find((book) => book.name === name)!;

const scenario = (positions: string, events = '{ type: default, member: A }') => `
members: [{ id: A, baseFund: 100m }, { id: B, baseFund: 300m }]
accounts: [{ id: a, member: A }, { id: b, member: B }]
contracts: [{ id: CL, multiplier: 1000 }]
${positions}
cycles:
  - { date: ${MONDAY}, prices: { CL: -37.63 }, events: [${events}] }
`;
const reportOf = ({ id }: api.RunSummary) =>
  server.operator.call(api.getReport, { params: { run: id } });

describe('a book', () => {
  it('is replaced by a snapshot and amended by an update, and its versions stay as they were', async () => {
    await feed('plain', csv('a,CL,1', 'a,CL,2', 'b,CL,-3'), { asOf: at(10) });
    await update('plain', 11, 'a,CL,4', 'a,CL,1', 'a,NG,7');
    await feed('plain', csv('c,CL,9'), { asOf: at(12) });
    expect(await rowsOf('plain', 1)).toEqual(['a,CL,1', 'a,CL,2', 'b,CL,-3']);
    expect(await rowsOf('plain', 2)).toEqual(['a,CL,5', 'a,NG,7', 'b,CL,-3']);
    expect(await rowsOf('plain', 3)).toEqual(['c,CL,9']);
    const page = { params: { book: 'plain' }, query: { limit: 2 } };
    expect(await server.operator.call(api.listBookVersions, page)).toMatchObject({
      versions: [
        { version: 3, kind: 'snapshot', positions: 1 },
        { version: 2, kind: 'update' },
      ],
      next: 2,
    });
    const search = { params: { book: 'plain', version: 2 }, query: { search: 'cl', limit: 1 } };
    expect(await server.operator.call(api.listBookPositions, search)).toMatchObject({
      total: 2,
      next: 1,
    });
  });

  it.each(['0123', '3210', '2031', '1302'])(
    'is the same if messages come in the order %s',
    async (order) => {
      const book = `order-${order}`;
      const messages = [
        () => update(book, 10, 'a,CL,1', 'gone,CL,1'),
        () => feed(book, csv('a,CL,2', 'b,CL,2', 'c,CL,2'), { asOf: at(11) }),
        () => update(book, 12, 'a,CL,3', 'b,CL,3'),
        () => update(book, 13, 'a,CL,4'),
      ];
      for (const index of order + order) {
        await messages[Number(index)]!().catch(({ message }) =>
          expect(message).toContain('is late'),
        );
      }
      const { latest } = await summaryOf(book);
      expect(latest!.version).toBeLessThanOrEqual(4);
      expect(await rowsOf(book, latest!.version)).toEqual(['a,CL,4', 'b,CL,3', 'c,CL,2']);
    },
  );

  it('is not put back by a repeat, unless that is given a new time', async () => {
    await feed('again', csv('a,CL,1'));
    await feed('again', csv('a,CL,2'));
    expect(await feed('again', csv('a,CL,1'))).toMatchObject({ status: 'repeat', version: 1 });
    const asOf = new Date().toISOString();
    expect(await feed('again', csv('a,CL,1'), { asOf })).toMatchObject({
      status: 'accepted',
      version: 3,
    });
  });

  it('stands on the last snapshot before its date, also when that is corrected', async () => {
    await feed('days', csv('a,CL,1', 'b,CL,1'), { asOf: at(10) });
    await feed('days', csv('a,CL,2'), { kind: 'update', date: MONDAY });
    await feed('days', csv('a,CL,1', 'b,CL,5'), { asOf: at(11) });
    const { latest } = await summaryOf('days');
    expect(latest).toMatchObject({ date: MONDAY, version: 4, source: `carried from ${FRIDAY}` });
    expect(await rowsOf('days', 2)).toEqual(['a,CL,2', 'b,CL,1']);
    expect(await rowsOf('days', 4)).toEqual(['a,CL,2', 'b,CL,5']);
  });

  it('keeps prices that came before its snapshot', async () => {
    const prices = await feed('priced', "contract,settle\nZN,113'115\n", { kind: 'prices' });
    expect(prices.status).toBe('held');
    const { version } = await feed('priced', csv('a,ZN,1'));
    expect(await table('priced', version!, 'contracts')).toContain('\nZN,,,113.359375,\n');
  });

  it('uses a snapshot only once it has every part, and they agree', async () => {
    const part = (number: number, account: string, member: string) =>
      feed(
        'parts',
        JSON.stringify({
          asOf: at(10),
          part: number,
          parts: 2,
          positions: [{ account, contract: 'CL', quantity: number, member }],
        }),
      );
    expect((await part(2, 'a', 'X')).status).toBe('held');
    expect((await part(2, 'a', 'X')).status).toBe('repeat');
    expect(await summaryOf('parts')).toMatchObject({ unfinished: [{ parts: 2, have: 1 }] });
    await expect(server.run(scenario('book: parts'))).rejects.toThrow(
      /:5: book: .*has 1 of its 2 parts/,
    );
    await expect(part(1, 'a', 'A')).rejects.toThrow('both "A" and "X" as its member');
    await part(2, 'a', 'A');
    expect(await part(1, 'a', 'A')).toMatchObject({ status: 'accepted', version: 1 });
    expect(await rowsOf('parts', 1)).toEqual(['a,CL,1,A', 'a,CL,2,A']);
    expect((await part(2, 'a', 'A')).status).toBe('repeat');
    expect((await summaryOf('parts')).unfinished).toEqual([]);
  });

  it('is sent again to a gateway that has missed a version', async () => {
    await feed('missed', csv('a,CL,1'), { asOf: at(10) });
    await server.database.query(`delete from book_changes where book = 'missed'`);
    await server.database.query(`update books set complete = 0 where name = 'missed'`);
    const { version } = await update('missed', 11, 'b,CL,2');
    expect(await rowsOf('missed', version)).toEqual(['a,CL,1', 'b,CL,2']);
  });
});

describe('a file that is sent', () => {
  it('is rejected whole, and kept with its reason', async () => {
    const content = new Blob([csv('a,CL,1', 'b,CL,x')]);
    const upload = uploadOf('file', { name: 'monday.csv', content });
    await expect(feed('bad', upload)).rejects.toThrow(/^monday.csv:3: .*"x" is not a whole number/);
    await expect(feed('bad', '\0\0\0')).rejects.toThrow('file');
    const { records } = await server.operator.call(api.listRejectedRecords, {
      query: { book: 'bad' },
    });
    expect(records).toMatchObject([
      { head: '\0\0\0' },
      {
        source: expect.stringContaining('monday.csv'),
        problems: [{ line: 3 }],
        head: expect.stringContaining('b,CL,x'),
      },
    ]);
    expect(await summaryOf('bad')).toBeUndefined();
  });

  it('that was rejected can be deleted from the list, until it is rejected again', async () => {
    const { operator } = server;
    const reject = (row: string) => expect(feed('mended', csv(row))).rejects.toThrow('whole');
    const listed = async () =>
      (await operator.call(api.listRejectedRecords, { query: { book: 'mended' } })).records;
    await reject('a,CL,x');
    await reject('a,CL,y');
    const [latest, earlier] = await listed();
    const remove = () =>
      operator.call(api.deleteRejectedRecord, { params: { number: latest!.number } });
    await remove();
    expect(await listed()).toEqual([earlier]);
    await expect(remove()).rejects.toThrow('There is no rejected record');
    await reject('a,CL,y');
    expect(await listed()).toMatchObject([{ head: latest!.head }, earlier]);
  });

  it('takes settings, and comes from a feed, which can read no book', async () => {
    const { secret } = await server.issue({ name: 'back office', role: 'feed' });
    const query = new URLSearchParams({
      date: FRIDAY,
      decimalMark: 'comma',
      columns: 'quantity=Stück',
      wait: '0',
    });
    const body = 'account;contract;Stück\na;CL;1.000\n';
    const sent = await send(`${server.replicaUrl}/v1/books/fed?${query}`, secret, {
      method: 'POST',
      body,
    });
    const receipt = await send(
      `${server.replicaUrl}${sent.headers.get('location')}?wait=20`,
      secret,
    );
    expect(await receipt.json()).toMatchObject({ status: 'accepted', book: 'fed', version: 1 });
    expect(await rowsOf('fed', 1)).toEqual(['a,CL,1000']);
    const member = await server.issue({ name: 'A', role: 'member', member: 'A' });
    for (const token of [secret, member.secret]) {
      for (const path of [
        'books',
        'books/fed/versions/1/positions',
        'books/fed/versions/1/tables/positions',
        'rejected-records',
      ]) {
        expect((await send(`${server.url}/v1/${path}`, token)).status).toBe(403);
      }
    }
  });
});

describe('a run on a book', () => {
  const message = (quantity: number) =>
    JSON.stringify({
      positions: [
        { account: 'a', contract: 'CL', quantity },
        { account: 'b', contract: 'CL', quantity: -quantity },
      ],
      prices: [{ contract: 'CL', price: 18.27 }],
    });
  beforeAll(async () => {
    await feed('main', message(1000));
    await feed('main', message(3000), { date: MONDAY });
    await feed('main', message(2000));
  });

  it.each([
    ['main', MONDAY, 2, 3000],
    [`main@${FRIDAY}`, FRIDAY, 3, 2000],
    ['main@v1', FRIDAY, 1, 1000],
  ])(
    '%s records its version, and equals a run on its positions',
    async (written, date, version, lots) => {
      const run = await server.run(scenario(`book: ${written}`));
      expect(run.book).toEqual({ name: 'main', date, version });
      const inline = `positions: [{ account: a, contract: CL, quantity: ${lots} }, { account: b, contract: CL, quantity: -${lots} }]`;
      const same = await reportOf(
        await server.run(scenario(inline).replace('1000 }]\n', '1000, price: 18.27 }]\n')),
      );
      const notes = [`Positions are from the book main for ${date}, version ${version}.`];
      expect(await reportOf(run)).toEqual({ ...same, input: { ...same.input, notes } });
    },
  );

  it.each([
    ['mian', 'there is no book "mian" (did you mean "main"?)'],
    ['main@2020-04-16', `no version for 2020-04-16 (its latest dates: ${MONDAY}, ${FRIDAY})`],
    ['main@v9', 'no version 9'],
  ])('%s is refused', async (written, cause) => {
    await expect(server.run(scenario(`book: ${written}`))).rejects.toThrow(cause);
  });

  it('keeps its version while it is open or rejected, though the book moves on', async () => {
    await feed('moving', message(1000));
    const open = await server.run(scenario('book: moving'), true);
    const rejected = await server.run(
      scenario('book: moving', '{ type: default, member: A }, { type: tear-up }'),
    );
    await feed('moving', csv('stranger,CL,1'));
    const after = await server.operator.call(api.addCycle, {
      params: { run: open.id },
      upload: 'date: 2020-04-21',
    });
    expect(after.book).toEqual({ name: 'moving', date: FRIDAY, version: 1 });
    expect((await reportOf(after)).input!.positions).toBe(2);
    await expect(reportOf(rejected)).rejects.toThrow(/^scenario:7: cycles\[0].events\[1]/);
  });
});
