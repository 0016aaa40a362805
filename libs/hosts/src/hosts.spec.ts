import { randomUUID } from 'node:crypto';
import {
  COORDINATOR_INBOX,
  RUN_UPDATES,
  type RunOrder,
  type RunUpdate,
} from '@clearfall/contracts';
import {
  type Bus,
  type Embedded,
  type Host,
  type HostContext,
  type Letter,
  letter,
  type Message,
  startEmbedded,
  subscription,
  Unavailable,
} from '@clearfall/runtime';
import { afterAll, afterEach, beforeAll, expect, it } from 'vitest';
import { coordinatorHost } from './coordinator/coordinator-host';
import {
  bugs,
  counter,
  CYCLE,
  cycles,
  decisions,
  FORBIDDEN_CYCLE,
  SETUP,
} from './fixtures/counting';
import { rulesHost } from './rules-host';

type Publish = (messages: Message[], bus: Bus) => Promise<void>;

const SOON = { timeout: 30_000, interval: 10 };
const faithfully: Publish = (messages, bus) => bus.publish(messages);
let publish = faithfully;
let updates: RunUpdate[] = [];
let context: HostContext;
let embedded: Embedded;

const gateway: Host = {
  name: 'gateway',
  format: 1,
  migrations: [],
  reads: [RUN_UPDATES],
  writes: [COORDINATOR_INBOX],
  start(given) {
    context = given;
    const handle = async (update: RunUpdate) => void updates.push(update);
    return { subscriptions: [subscription(RUN_UPDATES, { handle })] };
  },
};

beforeAll(async () => {
  embedded = await startEmbedded([gateway, coordinatorHost(cycles), rulesHost(counter)], {
    wrapBus: (bus) => ({ ...bus, publish: (messages) => publish(messages, bus) }),
  });
});
afterAll(() => embedded.stop());
afterEach(() => {
  publish = faithfully;
  Object.assign(bugs, { service: false, coordinator: false });
});

const post = (sent: Letter) => context.transaction(async (_, send) => send(sent));
const order = (sent: RunOrder) => post(letter(COORDINATOR_INBOX, sent.run, sent));
const about = (run: string) => updates.filter((update) => update.run === run);
const latest = (run: string) => about(run).toSorted((a, b) => b.version - a.version)[0];
const reaches = (run: string, status: Partial<RunUpdate>) =>
  expect.poll(() => latest(run), SOON).toMatchObject(status);
const rows = (schema: string, run: string): Promise<{ sequence: number; body: string }[]> =>
  context.database.query(`select * from ${schema}.journal where run = $1 order by 2`, [run]);
const metric = async (name: string) =>
  [...(await embedded.metrics()).matchAll(new RegExp(`^clearfall_${name}\\{.* (\\d+)$`, 'gm'))]
    .map(([, value]) => Number(value))
    .reduce((a, b) => a + b);
const quiet = () =>
  expect.poll(() => context.database.query('table bus.messages'), SOON).toEqual([]);

async function start(given = [CYCLE, CYCLE], open = false, run: string = randomUUID()) {
  await order({ type: 'start', run, setup: SETUP, cycles: given, open });
  return run;
}

/** The counts in a run's log, each entry at its number. */
function log(run: string): string {
  const counts: string[] = [];
  for (const { firstEntry, entries } of about(run)) {
    entries.forEach(({ events: [event] }, index) => {
      counts[firstEntry + index - 1] = event?.type === 'noted' ? event.text : '?';
    });
  }
  return counts.join();
}

it('runs to the end, journals no quote, and then holds nothing in memory', async () => {
  const run = await start();
  await reaches(run, { phase: 'finished', cycles: 2 });
  expect(log(run)).toBe('1,2,3,4,5');
  expect((await rows('settlement', run)).map(({ sequence }) => sequence)).toEqual([1, 3, 4, 6, 7]);
  await quiet();
  expect(await metric('runs_in_memory')).toBe(0);
});

it('ends a run at a rejected cycle', async () => {
  const run = await start([CYCLE, FORBIDDEN_CYCLE, CYCLE]);
  const rejection = { cycle: 2, clause: '1', text: 'Too early.' };
  await reaches(run, { phase: 'rejected', cycles: 1, rejection });
  expect(log(run)).toBe('1,2,3');
});

it("takes an open run's orders in whatever order they come", async () => {
  const run = randomUUID();
  await order({ type: 'add-cycle', run, number: 1, cycle: CYCLE });
  await start([], true, run);
  await reaches(run, { phase: 'open', cycles: 1 });
  expect(latest(run)!.closing).toMatchObject([{ events: [{ text: '3' }] }]);
  await order({ type: 'close', run, cycles: 2 });
  await order({ type: 'add-cycle', run, number: 1, cycle: FORBIDDEN_CYCLE });
  await order({ type: 'add-cycle', run, number: 2, cycle: CYCLE });
  await reaches(run, { phase: 'finished', cycles: 2 });
  expect(log(run)).toBe('1,2,3,4,5');
});

it('decides each step once when every message comes twice, and does not echo', async () => {
  let sent = 0;
  publish = (messages, bus) => {
    sent += messages.length;
    return bus.publish([...messages, ...messages]);
  };
  const before = decisions.count;
  const run = await start(Array(10).fill(CYCLE));
  await reaches(run, { phase: 'finished' });
  await quiet();
  expect(log(run)).toBe(Array.from({ length: 21 }, (_, index) => index + 1).join());
  // 21 steps, and 10 quotes, which are answered each time that they come.
  expect(decisions.count - before).toBe(21 + 2 * 10);
  expect(sent).toBeLessThan(4 * 31);
});

it('answers from the journal when the bus fails after each commit', async () => {
  const refused = new Set<string>();
  publish = async (messages, bus) => {
    const text = messages.map(({ value }) => String(value)).join();
    if (messages.length === 0 || text.includes('"start"') || refused.has(text))
      return bus.publish(messages);
    refused.add(text);
    throw new Unavailable('The bus is away');
  };
  const run = await start();
  await reaches(run, { phase: 'finished' });
  expect(log(run)).toBe('1,2,3,4,5');
  expect(await rows('settlement', run)).toHaveLength(5);
});

it('gives way to a replica that journaled the step first', async () => {
  const run = await start([CYCLE], true);
  await reaches(run, { phase: 'open', cycles: 1 });
  const body = JSON.stringify({
    noted: [],
    reply: [{ type: 'noted', clause: '', text: 'theirs' }],
  });
  await context.database.query('insert into settlement.journal values ($1, 5, $2)', [run, body]);
  await order({ type: 'add-cycle', run, number: 2, cycle: CYCLE });
  await reaches(run, { phase: 'open', cycles: 2 });
  expect(log(run)).toBe('1,2,theirs,4');
});

it.each([
  ['service', { service: 'settlement', step: 2, cause: 'The counter jammed' }],
  ['coordinator', { service: 'coordinator', step: 1, cause: 'The baton broke' }],
] as const)('fails a run at a bug in the %s, and resumes it once mended', async (bug, failure) => {
  bugs[bug] = true;
  const run = await start();
  await reaches(run, { phase: 'failed', failure });
  const { version } = latest(run)!;
  await order({ type: 'resume', run });
  await expect.poll(() => latest(run)!.version, SOON).toBeGreaterThan(version);
  await reaches(run, { phase: 'failed', failure });
  bugs[bug] = false;
  await order({ type: 'resume', run });
  await reaches(run, { phase: 'finished' });
  expect(log(run)).toBe('1,2,3,4,5');
});

it('sends all of a finished run again on resume', async () => {
  const run = await start();
  await reaches(run, { phase: 'finished' });
  updates = [];
  await order({ type: 'resume', run });
  await reaches(run, { phase: 'finished' });
  expect(log(run)).toBe('1,2,3,4,5');
});

it('fails a run whose start does not fit the contract, and says where', async () => {
  const run = randomUUID();
  await post({
    topic: COORDINATOR_INBOX.topic,
    key: run,
    text: JSON.stringify({ type: 'start', run }),
  });
  await reaches(run, { phase: 'failed' });
  expect(latest(run)!.failure!.cause).toMatch(/does not fit the contract. setup: /);
});

it('is not harmed by garbage that bears the key of a live run', async () => {
  const run = await start([CYCLE], true);
  await reaches(run, { phase: 'open', cycles: 1 });
  const before = await metric('dead_letters_total');
  const step = { run, sequence: 1, attempt: 0 };
  const garbage = [
    '{',
    { type: 'start', run },
    { type: 'step-taken', ...step },
    { type: 'cancel', run: 'x' },
  ];
  for (const topic of [COORDINATOR_INBOX.topic, 'clearfall.settlement.commands']) {
    for (const each of garbage) await post({ topic, key: run, text: JSON.stringify(each) });
  }
  await expect.poll(() => metric('dead_letters_total'), SOON).toBe(before + 8);
  await order({ type: 'close', run, cycles: 1 });
  await reaches(run, { phase: 'finished' });
  expect(about(run).map(({ phase }) => phase)).not.toContain('failed');
});

it('cancels a run, even before its start arrives', async () => {
  const run = randomUUID();
  await order({ type: 'cancel', run });
  await start([CYCLE], false, run);
  await reaches(run, { phase: 'cancelled' });
  await quiet();
  expect([latest(run)!.phase, await rows('settlement', run)]).toEqual(['cancelled', []]);
});

it('purges a deleted run, and again if its first messages are repeated', async () => {
  const sent: Message[] = [];
  publish = (messages, bus) => (sent.push(...messages), bus.publish(messages));
  const run = await start();
  await reaches(run, { phase: 'finished' });
  await order({ type: 'delete', run });
  await expect.poll(() => rows('settlement', run), SOON).toEqual([]);
  for (const { topic, key, value } of sent.slice(0, 2).reverse())
    await post({ topic, key, text: String(value) });
  await expect.poll(() => context.database.query('table outbox'), SOON).toEqual([]);
  await quiet();
  expect(await rows('settlement', run)).toEqual([]);
  expect(await rows('coordinator', run)).toMatchObject([{ body: '"deleted"' }]);
});
