// The gateway and the sweep service together, in this process.
import { readFileSync } from 'node:fs';
import { Client, type Refused, sweepProgress } from '@clearfall/client';
import * as api from '@clearfall/contracts';
import { afterAll, beforeAll, beforeEach, describe, expect, it } from 'vitest';
import { startTestServer, type TestServer } from '../../apps/gateway/src/fixtures/test-server';
import { sameThread } from '../../apps/sweep/src/fixtures/same-thread';
import { sweepHost } from '../../apps/sweep/src/host';
import { clearfall } from '../serve/built-cli';
import { BOOK, EXAMPLE, PRICES, SHOCKS, SWAP_BOOK, sweepUpload } from './fixtures/inputs';

let server: TestServer;
let client: Client;
let slicesRun: number[];
let beforeSlice: (index: number) => unknown;

beforeAll(async () => {
  const thread = sameThread((method, [, index]) => {
    if (method === 'runSlice')
      return (slicesRun.push(index as number), beforeSlice(index as number));
  });
  server = await startTestServer({}, {}, [sweepHost({ CLEARFALL_SWEEP_THREADS: 1 }, () => thread)]);
  client = server.operator;
});
beforeEach(() => void ([slicesRun, beforeSlice] = [[], () => undefined]));
afterAll(() => server.stop());

const of = (sweep: string) => ({ params: { sweep } });
const ended = (sweep: string) => client.call(api.getSweep, { ...of(sweep), query: { wait: 30 } });
const reportOf = async (sweep: string, reader = client) => (
  await ended(sweep),
  reader.text(api.getSweepReport, of(sweep))
);
const refusalOf = (call: Promise<unknown>) =>
  call.then(
    () => expect.unreachable(),
    (error: Refused) => `${error.problem.status} ${error.message}`,
  );
const start = async (route: api.Route, query = {}, upload = sweepUpload()) =>
  (await client.call(route as typeof api.startSweep, { upload, query })).id;

/** The example's liquidity gives each shock of a reverse stress test a slice of its own. */
const REVERSE = { defaults: 1, upTo: 4, among: ['ALDER'] };
const localReverse = () =>
  clearfall(['reverse', ...EXAMPLE, ...'--defaults 1 --up-to 4 --among ALDER --json'.split(' ')]);
const never = () => new Promise(() => undefined);

describe('a sweep on the server', () => {
  it('reports its progress to the end, and passes on every slice beyond those it first sent', async () => {
    const shocks = `shock,CL\n${Array.from({ length: 70 }, (_, i) => `up-${i},0.${i}1\n`).join('')}`;
    const id = await start(api.startReverse, { ...REVERSE, upTo: 1 }, sweepUpload({ shocks }));
    const seen = [];
    for await (const sweep of sweepProgress(client, id)) seen.push(sweep);
    expect(seen.at(-1)).toMatchObject({ kind: 'reverse', status: 'finished', slicesDone: 70 });
    expect(seen[0]).toMatchObject({ status: 'running', slices: 70 });
    expect(slicesRun.toSorted((a, b) => a - b)).toEqual([...Array(70).keys()]);
  });

  it("gives a member's worst trial as a scenario, whose run charges it as much", async () => {
    const id = await start(api.startSweep);
    const [{ member, deposit, assessments, shock, defaults }] = JSON.parse(
      await reportOf(id),
    ).worst;
    const scenario = await client.text(api.getTrial, {
      ...of(id),
      query: { shock, default: defaults },
    });
    const run = await server.run(scenario);
    const { charges } = await client.call(api.getReport, { params: { run: run.id } });
    const paid = charges.filter(({ party }) => party === member).map(({ amount }) => amount);
    expect(paid).toEqual([deposit, assessments]);
    const misspelt = client.text(api.getTrial, {
      ...of(id),
      query: { shock: 'price-wa', default: defaults },
    });
    expect(await refusalOf(misspelt)).toMatch(/^422 .*did you mean "price-war"/);
    const path = client.text(api.getPath, { params: { sweep: id, path: 1 } });
    expect(await refusalOf(path)).toMatch(/^409/);
  });

  it('writes a path as the command line does', async () => {
    const sweep = await start(api.startPaths, { paths: 3, seed: 7 });
    const local = await clearfall(['paths', ...EXAMPLE, '--seed', '7', '--path', '2']);
    expect(await client.text(api.getPath, { params: { sweep, path: 2 } })).toBe(local.stdout);
    await ended(sweep);
  });

  it('fails with the cause, and is resumed without doing a slice again', async () => {
    beforeSlice = (index) => index === 3 && Promise.reject(new Error('the secret cause'));
    const id = await start(api.startReverse, REVERSE);
    expect(await ended(id)).toMatchObject({ status: 'failed', reason: 'the secret cause' });
    expect(await refusalOf(reportOf(id))).toBe('409 A sweep that is failed has no report.');
    [slicesRun, beforeSlice] = [[], () => undefined];
    await client.call(api.resumeSweep, of(id));
    expect(await reportOf(id)).toBe((await localReverse()).stdout);
    expect(slicesRun[0]).toBe(3);
    expect(await refusalOf(client.call(api.cancelSweep, of(id)))).toMatch(/^409/);
  });

  it('fails if the gateway cannot store its end, and is resumed to the same report', async () => {
    const alter = (how: string) => server.database.query(`alter table sweeps ${how}`);
    await alter(`add constraint jammed check (status <> 'finished') not valid`);
    const id = await start(api.startReverse, REVERSE);
    const failed = await ended(id).finally(() => alter('drop constraint jammed'));
    expect(failed).toMatchObject({ status: 'failed', reason: expect.stringContaining('jammed') });
    await client.call(api.resumeSweep, of(id));
    expect(await reportOf(id)).toBe((await localReverse()).stdout);
  });

  it('counts a slice once, though it is sent again', async () => {
    let release: (() => void) | undefined;
    beforeSlice = (index) => index === 2 && new Promise<void>((done) => (release = done));
    const id = await start(api.startReverse, REVERSE);
    await expect.poll(() => release, { timeout: 30_000 }).toBeDefined();
    const onTopic = async () => (await server.database.query('select id from bus.messages')).length;
    await client.call(api.resumeSweep, of(id));
    await expect.poll(onTopic, { timeout: 30_000 }).toBeGreaterThanOrEqual(10);
    beforeSlice = () => undefined;
    release!();
    expect(await reportOf(id)).toBe((await localReverse()).stdout);
    expect(await ended(id)).toMatchObject({ slices: 7, slicesDone: 7 });
  });

  it.each([
    ['cancelled', api.cancelSweep, '409'],
    ['deleted', api.deleteSweep, '404'],
  ] as const)(
    'gives up its thread when it is %s, and holds up no run',
    async (_, route, status) => {
      beforeSlice = never;
      const id = await start(api.startReverse, REVERSE);
      await expect.poll(() => slicesRun, { timeout: 30_000 }).toEqual([0]);
      const run = await server.run(readFileSync('examples/first-default.yaml', 'utf8'));
      expect(run.status).toBe('finished');
      await client.call(route, of(id));
      beforeSlice = () => undefined;
      expect(await ended(await start(api.startSweep))).toMatchObject({ status: 'finished' });
      expect(slicesRun).toEqual([0, 0]);
      expect(await refusalOf(client.text(api.getSweepReport, of(id)))).toContain(status);
      const left = `select sweep from sweep.jobs union select sweep from sweep.results`;
      expect(await server.database.query(left)).toEqual([]);
    },
  );

  it('is rejected for the first shock that the rules refuse, whichever slice ends first', async () => {
    const shocks = 'shock,10Y\nmild,0.1\nfirst,900\nsecond,800\n';
    const upload = sweepUpload({
      scenario: `${SWAP_BOOK}readings: { repayHaircutsFirst: true }`,
      shocks,
    });
    const id = await start(api.startReverse, { defaults: 1, upTo: 1 }, upload);
    const reason = expect.stringMatching(/^shock "first": /);
    expect(await ended(id)).toMatchObject({ status: 'rejected', slices: 3, reason });
    expect(await refusalOf(reportOf(id))).toMatch(/^422 shock "first"/);
  });

  it('takes stated columns and a multiple below 1, and ignores cycles', async () => {
    const scenario = `${readFileSync(BOOK, 'utf8')}cycles: [{ date: never }]`;
    const upload = sweepUpload({ scenario, shocks: 'shock,Crude\ncrash,-60\n' });
    const query = { defaults: 1, upTo: 0.5, columns: ['CL=Crude'] };
    const { upTo, smallest } = JSON.parse(
      await reportOf(await start(api.startReverse, query, upload)),
    );
    expect([upTo, smallest[0].defaults]).toEqual([0.5, ['ALDER']]);
  });

  it('starts once for one idempotency key, and is listed newest first', async () => {
    const headers = { 'idempotency-key': 'monday' };
    const send = (defaults: number) =>
      client.call(api.startSweep, { upload: sweepUpload(), headers, query: { defaults } });
    const [{ id }, again] = [await send(1), await send(1)];
    expect(again.id).toBe(id);
    expect(await refusalOf(send(2))).toMatch(/^422 That Idempotency-Key/);
    await ended(id);
    const page = await client.call(api.listSweeps, { query: { limit: 1, status: 'finished' } });
    expect(page).toMatchObject({
      sweeps: [{ id, name: 'Six fictional members' }],
      next: expect.any(Number),
    });
  });

  const history = { history: ['prices.csv'] };
  it.each([
    [{}, {}, /--shocks: name a file of shocks/],
    [{}, { shocks: 'shock,ESH6\na,1\n' }, /shocks:1: .*did you mean "ESH5"/],
    [{ factor: '2' }, { shocks: 'shock,CL\na,1\n' }, /--factor: cannot be used with/],
    [{ maxTrials: 14 }, { shocks: 'shock,CL\na,1\n' }, /would be 15 trials.*--largest/],
    [{ history: ['/etc/passwd'] }, {}, /was not sent/],
    [{ ...history, horizon: '9' }, { 'prices.csv': PRICES }, /--horizon: It must be 1 to 5/],
    [{ ...history, dateOrder: 'odd' }, { 'prices.csv': PRICES }, /dateOrder: .*day-first/],
  ])('refuses %j with %j before it starts', async (query, parts, message) => {
    const refusal = await refusalOf(start(api.startSweep, query, sweepUpload(parts)));
    expect(refusal).toMatch(/^422/);
    expect(refusal).toMatch(message);
  });
});

describe('a member', () => {
  let member: Client;
  beforeAll(async () => {
    const { secret } = await server.issue({ name: 'Fir', role: 'member', member: 'FIR' });
    member = new Client({ url: server.replicaUrl, token: secret });
  });

  it.each([
    ['a sweep', api.startSweep, { statistics: true }],
    ['paths', api.startPaths, { paths: 20 }],
    ['a reverse stress test', api.startReverse, REVERSE],
  ])("gets no other's row of %s, and no note on the book's files", async (_, route, query) => {
    const scenario = `${readFileSync(BOOK, 'utf8')}notes: [ALDER is long 90000]\n`;
    const id = await start(
      route,
      query,
      sweepUpload({ scenario, shocks: readFileSync(SHOCKS, 'utf8') }),
    );
    const others = /"owner":"(?!FIR)|is long|"pairMembers":\["/g;
    expect((await reportOf(id)).match(others)).toEqual(
      expect.arrayContaining(['is long', '"owner":"']),
    );
    const own = await reportOf(id, member);
    expect(own).not.toMatch(others);
    expect(own.includes('"owner":"FIR"')).toBe(route !== api.startReverse);
    api.JobReport.parse(JSON.parse(own));
  });

  it('is not told why one failed or was rejected', async () => {
    beforeSlice = () => Promise.reject(new Error('the secret cause'));
    await ended(await start(api.startSweep));
    const reasons = async (reader: Client) =>
      (await reader.call(api.listSweeps, {})).sweeps.filter(({ reason }) => reason);
    const told = await reasons(client);
    expect(told.map(({ status }) => status)).toEqual(['failed', 'rejected']);
    expect(await reasons(member)).toEqual([]);
    expect(await refusalOf(reportOf(told[1]!.id, member))).not.toContain('first');
  });
});
