import { fileURLToPath } from 'node:url';
import { Client, follow, uploadOf } from '@clearfall/client';
import * as api from '@clearfall/contracts';
import { runScenario } from '@clearfall/engine';
import { buildReport, serialiseReport } from '@clearfall/report';
import { loadScenario, uploadedFiles } from '@clearfall/scenario';
import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest';
import {
  BOOK,
  DEFAULT_CYCLE,
  FORBIDDEN_CYCLE,
  SCENARIO,
  scenarioWith,
  TEAR_UP_CYCLE,
} from '../fixtures/scenarios';
import { OPERATOR_TOKEN, send, startTestServer, type TestServer } from '../fixtures/test-server';
import { Runs } from './runs';

let server: TestServer;
let operator: Client;
let replica: Client;

beforeAll(async () => {
  server = await startTestServer({}, { CLEARFALL_STREAMS_PER_TOKEN: '2' });
  operator = server.operator;
  replica = new Client({ url: server.replicaUrl, token: OPERATOR_TOKEN });
});
afterAll(() => server.stop());

async function localReport(text: string): Promise<string> {
  const source = { name: 'scenario', bytes: Buffer.from(text) };
  const { scenario } = await loadScenario(source, uploadedFiles(new Map()));
  return serialiseReport(buildReport(scenario, runScenario(scenario).entries));
}

const of = ({ id }: { id: string }) => ({ params: { run: id } });
const refused = (kind: api.ProblemKind, more = {}) => ({
  problem: { type: api.problemType(kind), ...more },
});
const file = (name: string, text: string) => ({ name, content: new Blob([text]) });
const withMembersIn = (path: string) =>
  SCENARIO.replace(/members:\n( {2}- .*\n)+/, `members: ${path}\n`);

describe('a submitted scenario', () => {
  it('gives the bytes of a local run, and can be read back', async () => {
    const run = await server.run(SCENARIO);
    expect(run).toMatchObject({ name: 'A gap down', status: 'finished', cycles: 2, cyclesDone: 2 });
    expect(await replica.text(api.getReport, of(run))).toBe(await localReport(SCENARIO));
    expect(await replica.text(api.getScenario, of(run))).toBe(SCENARIO);
  });

  it('takes its tables as parts, and names them in messages as they were sent', async () => {
    const upload = (members: string) =>
      uploadOf(
        'scenario',
        file('s.yaml', withMembersIn('données\\m.csv')),
        new Map([['données\\m.csv', file('c:\\in "q"\\é.csv', `id,baseFund\n${members}`)]]),
      );
    const run = await server.run(upload('A,1m\nB,3m\nC,2m\n'));
    expect(await operator.text(api.getReport, of(run))).toBe(await localReport(SCENARIO));
    const problems = [expect.objectContaining({ file: 'c:\\in "q"\\é.csv', line: 3 })];
    await expect(server.run(upload('A,1m\nB,lots\nC,2m\n'))).rejects.toMatchObject(
      refused('bad-input', { problems }),
    );
  });

  it("cannot name a file of the server's", async () => {
    const detail = expect.stringContaining('was not sent');
    await expect(server.run(withMembersIn(fileURLToPath(import.meta.url)))).rejects.toMatchObject(
      refused('bad-input', { detail }),
    );
  });

  it('is run once for one idempotency key, even when two replicas get it at once', async () => {
    const headers = { 'idempotency-key': 'once' };
    const submit = (client: Client, text: string) =>
      client.call(api.submitRun, { headers, upload: uploadOf('scenario', file('s.yaml', text)) });
    const runs = await Promise.all(
      [operator, replica, operator].map((client) => submit(client, SCENARIO)),
    );
    expect(new Set(runs.map(({ id }) => id)).size).toBe(1);
    await expect(submit(replica, `${SCENARIO}\n# other`)).rejects.toMatchObject(
      refused('key-reused'),
    );
  });

  it('that the rules reject says on which line', async () => {
    const text = scenarioWith(DEFAULT_CYCLE, FORBIDDEN_CYCLE);
    const run = await server.run(text);
    expect(run.status).toBe('rejected');
    const problems = [expect.objectContaining({ line: text.trimEnd().split('\n').length })];
    await expect(operator.call(api.getReport, of(run))).rejects.toMatchObject(
      refused('rejected', { problems }),
    );
  });

  it.each([
    ['POST', '/v1/runs', 422, { body: '' }],
    [
      'POST',
      '/v1/runs',
      422,
      { body: '{"members": [', headers: { 'content-type': 'application/json' } },
    ],
    [
      'POST',
      '/v1/runs',
      400,
      { body: '--x\r\n', headers: { 'content-type': 'multipart/form-data; boundary=x' } },
    ],
    ['POST', '/v1/runs', 400, { body: 'x', headers: { 'content-type': 'multipart/form-data' } }],
    ['POST', '/v1/runs?opne=true', 400, { body: SCENARIO }],
    ['GET', '/v1/runs?limit=0', 400, {}],
    ['GET', '/v1/runs', 400, { headers: { cookie: 'x'.repeat(20_000) } }],
    ['GET', '/v1/runs/%zz', 404, {}],
    ['PUT', '/v1/runs', 405, {}],
  ])('%s %s is refused with %i', async (method, path, status, init) => {
    const response = await send(server.url + path, OPERATOR_TOKEN, { method, ...init });
    expect(api.ProblemDetails.parse(await response.json()).status).toBe(status);
  });
});

describe('runs', () => {
  it('are listed in pages, newest first', async () => {
    const newest = await server.run(SCENARIO);
    const { runs } = await operator.call(api.listRuns, {});
    const first = await operator.call(api.listRuns, { query: { limit: 2 } });
    const rest = await operator.call(api.listRuns, { query: { cursor: first.next } });
    expect([...first.runs, ...rest.runs].map(({ id }) => id)).toEqual(runs.map(({ id }) => id));
    expect([runs[0]?.id, rest.next]).toEqual([newest.id, undefined]);
  });

  it('are followed live on a replica that hears no message, each entry once', async () => {
    const run = await server.run(scenarioWith(DEFAULT_CYCLE), true);
    const entries = [];
    for await (const update of follow(replica, run.id)) {
      if (!('run' in update)) entries.push(update);
      else if (update.run.status === 'open' && update.run.cycles === 1) {
        await operator.call(api.addCycle, { ...of(run), upload: TEAR_UP_CYCLE });
        await operator.call(api.closeRun, of(run));
      }
    }
    const log = await operator.call(api.listEvents, { ...of(run), query: { limit: 500 } });
    expect(api.listEvents.reply.schema.parse(log).entries.length).toBeGreaterThan(run.entries);
    expect(entries).toEqual(log.entries);
  });

  it('take up a stream after its Last-Event-ID', async () => {
    const run = await server.run(SCENARIO);
    const text = await replica.text(api.followRun, {
      ...of(run),
      headers: { 'last-event-id': `${run.entries - 2}` },
    });
    expect(text.match(/^id: .*/gm)).toEqual([`id: ${run.entries - 1}`, `id: ${run.entries}`]);
  });

  it('that failed are resumed to the same report', async () => {
    server.fault.on = true;
    const run = await server.run(SCENARIO).finally(() => (server.fault.on = false));
    expect(run).toMatchObject({ status: 'failed', reason: expect.stringContaining('waterfall') });
    await expect(operator.call(api.getReport, of(run))).rejects.toMatchObject(refused('conflict'));
    await operator.call(api.resumeRun, of(run));
    await operator.call(api.getRun, { ...of(run), query: { wait: 30 } });
    expect(await operator.text(api.getReport, of(run))).toBe(await localReport(SCENARIO));
  });

  it('fail if the gateway cannot store their end, and are resumed to the same report', async () => {
    const alter = (how: string) => server.database.query(`alter table runs ${how}`);
    await alter(`add constraint jammed check (status <> 'finished') not valid`);
    const run = await server.run(SCENARIO).finally(() => alter('drop constraint jammed'));
    expect(run).toMatchObject({
      status: 'failed',
      reason: expect.stringMatching(/^gateway: .*jammed/),
    });
    await operator.call(api.resumeRun, of(run));
    await operator.call(api.getRun, { ...of(run), query: { wait: 30 } });
    expect(await operator.text(api.getReport, of(run))).toBe(await localReport(SCENARIO));
  });

  it('are cancelled unless they have finished', async () => {
    const run = await server.run(BOOK, true);
    expect((await operator.call(api.cancelRun, of(run))).status).toBe('cancelled');
    await expect(
      operator.call(api.addCycle, { ...of(run), upload: DEFAULT_CYCLE }),
    ).rejects.toMatchObject(refused('conflict'));
    await expect(
      operator.call(api.cancelRun, of(await server.run(SCENARIO))),
    ).rejects.toMatchObject(refused('conflict'));
  });

  it('are deleted with their scenario and log', async () => {
    const run = await server.run(SCENARIO);
    await operator.call(api.getReport, of(run));
    await replica.call(api.deleteRun, of(run));
    await expect(operator.call(api.getReport, of(run))).rejects.toMatchObject(refused('not-found'));
    const left =
      'select run from entries where run = $1 union select run from scenarios where run = $1';
    expect(await server.database.query(left, [run.id])).toEqual([]);
  });
});

describe('an open run', () => {
  it('takes one cycle at a time, to the report of the whole scenario', async () => {
    const run = await server.run(BOOK, true);
    for (const upload of [DEFAULT_CYCLE, TEAR_UP_CYCLE])
      await operator.call(api.addCycle, { ...of(run), upload });
    expect((await operator.call(api.closeRun, of(run))).status).toBe('finished');
    expect(await operator.text(api.getReport, of(run))).toBe(await localReport(SCENARIO));
  });

  it('is left as it was by a preview and by a rejected cycle', async () => {
    const run = await server.run(scenarioWith(DEFAULT_CYCLE), true);
    const before = await operator.text(api.getReport, of(run));
    expect(before).toBe(await localReport(scenarioWith(DEFAULT_CYCLE)));
    const preview = await replica.text(api.previewCycle, { ...of(run), upload: TEAR_UP_CYCLE });
    expect(preview).toBe(await localReport(SCENARIO));
    const add = (upload: string) => operator.call(api.addCycle, { ...of(run), upload });
    await expect(add(FORBIDDEN_CYCLE)).rejects.toMatchObject(refused('rejected'));
    await expect(add('date: 2020-04-17')).rejects.toMatchObject(refused('bad-input'));
    expect(await operator.call(api.getRun, of(run))).toEqual(run);
    expect(await replica.text(api.getReport, of(run))).toBe(before);
    expect(await server.database.query('select id from runs where preview')).toEqual([]);
  });

  it('is followed by only so many streams of one token at a time', async () => {
    const url = `${server.replicaUrl}/v1/runs/${(await server.run(BOOK, true)).id}/stream`;
    const open = async () => (await server.issue({ name: 'reader', role: 'observer' })).secret;
    const [token, other] = [await open(), await open()];
    const streams = [];
    for (const secret of [token, token, token, other]) streams.push(await send(url, secret));
    expect(streams.map(({ status }) => status)).toEqual([200, 200, 429, 200]);
    await Promise.all(streams.map(({ body }) => body!.cancel()));
    await expect.poll(async () => (await send(url, token, { method: 'HEAD' })).status).toBe(200);
  });

  it('takes a repeated cycle once, and only one of two rivals', async () => {
    const run = await server.run(BOOK, true);
    const add = (client: Client, upload: string, key?: string) =>
      client.call(api.addCycle, { ...of(run), upload, headers: { 'idempotency-key': key } });
    await Promise.all([operator, replica].map((client) => add(client, DEFAULT_CYCLE, 'first')));
    expect((await add(operator, DEFAULT_CYCLE, 'first')).cycles).toBe(1);
    const rivals = await Promise.allSettled(
      [operator, replica].map((client) => add(client, TEAR_UP_CYCLE)),
    );
    expect(rivals.map(({ status }) => status).sort()).toEqual(['fulfilled', 'rejected']);
    expect((await operator.call(api.getRun, of(run))).cycles).toBe(2);
  });

  it('takes a cycle as a repeat if its twin is taken while it is on its way', async () => {
    const run = await server.run(BOOK, true);
    const request = { ...of(run), upload: DEFAULT_CYCLE, headers: { 'idempotency-key': 'twin' } };
    vi.spyOn(Runs.prototype, 'get').mockImplementationOnce(async function (id) {
      await replica.call(api.addCycle, request);
      return this.get(id);
    });
    expect((await operator.call(api.addCycle, request)).cycles).toBe(1);
  });
});
