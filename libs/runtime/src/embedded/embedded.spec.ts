import { randomBytes } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, it } from 'vitest';
import * as z from 'zod';
import { type Bus, Unavailable } from '../bus/bus';
import { letter } from '../delivery/letter';
import { type Host, type HostContext, subscription } from '../host';
import { checkMigrated, migrate, sqlMigration } from '../storage/migrations';
import { type Embedded, startEmbedded } from './start-embedded';
import { StoredBus } from './stored-bus';
import { upkeep } from './upkeep';

const NOTES = { topic: 'notes', description: '', message: z.string() };
const SOON = { timeout: 30_000, interval: 10 };
const folder = mkdtempSync(join(tmpdir(), 'clearfall-embedded-'));
const away = { bus: false, database: false };
const handled: string[] = [];
let tries = 0;
let context: HostContext;
let embedded: Embedded;

const host: Host = {
  name: 'note-taker',
  format: 2,
  migrations: [sqlMigration('Numbers1766300000000', ['create table numbers (n bigint)'])],
  reads: [NOTES],
  writes: [NOTES],
  start(given) {
    context = given;
    const handle = async (note: string) => {
      tries++;
      if (away.database) throw Object.assign(new Error('shutting down'), { code: '57P03' });
      handled.push(note);
    };
    return { subscriptions: [subscription(NOTES, { handle })] };
  },
};

const wrapBus = (bus: Bus): Bus => ({
  ...bus,
  publish: (messages) => (away.bus ? Promise.reject(new Unavailable()) : bus.publish(messages)),
});
const start = async () => void (embedded = await startEmbedded([host], { folder, wrapBus }));
const note = (text: string) =>
  context.transaction(async (_, send) => send(letter(NOTES, 'k', text)));

beforeAll(start);
afterAll(async () => {
  await embedded.stop();
  rmSync(folder, { recursive: true });
});

it('commits no row or letter of a transaction that rolls back among others', async () => {
  const attempts = [0, 1, 2, 3, 4, 5].map((n) =>
    context.transaction(async (manager, send) => {
      await manager.query('insert into numbers values ($1)', [n]);
      send(letter(NOTES, 'k', `${n}`));
      await new Promise(setImmediate);
      if (n % 2) throw new Error('odd');
    }),
  );
  await Promise.allSettled(attempts);
  // A bigint comes as text, as it does from PostgreSQL.
  expect(await context.database.query('table numbers')).toEqual([
    { n: '0' },
    { n: '2' },
    { n: '4' },
  ]);
  await expect.poll(() => handled, SOON).toEqual(['0', '2', '4']);
});

it("takes more letters at once than one statement's parameters could hold", async () => {
  const sizes: number[] = [];
  const database = { query: async (_: string, values: unknown[]) => sizes.push(values.length) };
  const message = { topic: 't', key: '', headers: {}, value: Buffer.from('1') };
  await new StoredBus(database as never, new Set(['t']))
    .connect()
    .publish(Array(20_000).fill(message));
  expect(sizes.reduce((a, b) => a + b)).toBeGreaterThan(65_535);
  expect(Math.max(...sizes)).toBeLessThanOrEqual(65_535);
});

it('waits out an outage, and after a restart delivers what the bus and the outbox held', async () => {
  handled.length = tries = 0;
  away.database = true;
  await note('on the bus');
  await expect.poll(() => tries, SOON).toBeGreaterThan(3);
  away.bus = true;
  await note('in the outbox');
  await embedded.stop();
  expect(handled).toEqual([]);
  Object.assign(away, { bus: false, database: false });
  await start();
  await expect.poll(() => handled, SOON).toEqual(['on the bus', 'in the outbox']);
});

it('gives back the space of handled messages, once enough has been written', async () => {
  const bytes = async () =>
    Number((await context.database.query(`select pg_table_size('bus.messages') as n`))[0].n);
  await note(randomBytes(750_000).toString('base64'));
  await expect.poll(() => handled.at(-1)?.length, SOON).toBe(1_000_000);
  await expect.poll(() => context.database.query('table bus.messages'), SOON).toEqual([]);
  await upkeep(context.database, 2 ** 30)();
  expect(await bytes()).toBeGreaterThan(1_000_000);
  await upkeep(context.database, 2 ** 20)();
  expect(await bytes()).toBeLessThan(100_000);
});

it('refuses a newer stored format by name, and leaves it as it was', async () => {
  await expect(migrate(context.database, { ...host, format: 1 })).rejects.toThrow(
    "The note-taker service's data is in stored format 2, and this release reads only up to format 1",
  );
  await expect(checkMigrated(context.database, host)).resolves.toBeUndefined();
  await expect(checkMigrated(context.database, { ...host, format: 3 })).rejects.toThrow('migrate');
});
