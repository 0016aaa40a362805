import { execFile } from 'node:child_process';
import { createHash, randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { bundleHost } from '@clearfall/bundling';
import { DEAD_LETTERS } from '@clearfall/contracts';
import { ConfigResourceTypes, type Message } from 'kafkajs';
import { afterAll, beforeAll, expect, it } from 'vitest';
import type { z } from 'zod';
import { split } from '../../../libs/runtime/src/delivery/parts';
import { type Cluster, freePort, query } from '../../../tools/cluster';
import { Replica } from '../../../tools/cluster/replica';
import { createRole } from '../../../tools/cluster/roles';
import { ECHO_ANSWERS, ECHO_REQUESTS } from '../fixtures/echo';
import { logOf, metricOf, PATIENTLY } from '../fixtures/observe';
import { Wiretap } from '../fixtures/wiretap';

type Request = z.output<typeof ECHO_REQUESTS.message>;

const { topic } = ECHO_REQUESTS;
const SESSION_SECONDS = 6;

/** The runtime alone, under a bundled host that does as each message tells it. */
export function kafkaRuntime(cluster: () => Cluster): void {
  let echo: Replica;
  let tap: Wiretap;
  let databaseUrl: string;
  let spans = '';
  const collector = createServer((request, response) => {
    request.on('data', (chunk) => (spans += chunk)).on('end', () => response.end('{}'));
  });
  const build = () => join(cluster().folder, 'echo');
  const database = () => ({
    CLEARFALL_DATABASE_URL: databaseUrl,
    CLEARFALL_KAFKA_BROKERS: cluster().kafka.brokers.join(),
  });
  const run = (mode: string, env = {}) =>
    promisify(execFile)(process.execPath, [join(build(), 'main.cjs'), mode], {
      env: { ...database(), ...env },
    });
  const send = (key: string, request: Request, more: Partial<Message> = {}) =>
    tap.producer.send({ topic, messages: [{ key, value: JSON.stringify(request), ...more }] });
  const answers = (key: string) => tap.about(ECHO_ANSWERS.topic, key);
  const begun = (key: string) =>
    logOf(echo).filter((line) => line.message === 'Begun' && line.run === key).length;
  const expectEcho = async (key: string, text: string) => {
    await expect.poll(() => answers(key).length, PATIENTLY).toBeGreaterThan(0);
    const sha256 = createHash('sha256').update(text).digest('hex');
    expect(JSON.parse(String(answers(key)[0]!.value))).toEqual({ length: text.length, sha256 });
  };
  const committed = async () => {
    const [group] = await tap.admin.fetchOffsets({ groupId: 'clearfall-echo', topics: [topic] });
    return Number(group!.partitions[0]!.offset);
  };
  const end = async () => Number((await tap.admin.fetchTopicOffsets(topic))[0]!.offset);

  beforeAll(async () => {
    databaseUrl = await createRole(cluster().postgres.url, 'echo');
    await bundleHost('test/cluster/fixtures/echo-host.ts', build());
    await once(collector.listen(0, '127.0.0.1'), 'listening');
    const settings = {
      ...database(),
      CLEARFALL_KAFKA_PARTITIONS: '1',
      CLEARFALL_KAFKA_SESSION_SECONDS: String(SESSION_SECONDS),
      OTEL_EXPORTER_OTLP_ENDPOINT: `http://127.0.0.1:${(collector.address() as { port: number }).port}`,
    };
    const logFile = join(cluster().folder, 'echo.log');
    echo = new Replica({
      service: 'echo',
      build: build(),
      port: await freePort(),
      settings,
      logFile,
    });
  });

  afterAll(async () => {
    await Promise.all([echo.kill(), tap?.close()]);
    collector.close();
  });

  it('refuses to start unmigrated if so set, and migrates once when replicas race', async () => {
    const unmigrated = { CLEARFALL_MIGRATE_ON_START: 'false', CLEARFALL_PORT: await freePort() };
    await expect(run('start', unmigrated)).rejects.toMatchObject({
      code: 1,
      stdout: expect.stringContaining('not up to date'),
    });
    await Promise.all([run('migrate'), run('migrate'), run('migrate')]);
    const applied = `select name from echo.migrations where name like 'Echo%'`;
    expect(await query(cluster().postgres.url, applied)).toHaveLength(1);
  });

  it('names every bad setting, and exits with status 2', async () => {
    const bad = { CLEARFALL_KAFKA_BROKERS: 'kafka', CLEARFALL_PORT: 'http' };
    await expect(run('start', bad)).rejects.toMatchObject({
      code: 2,
      stdout: expect.stringMatching(/CLEARFALL_PORT: .*\n.*CLEARFALL_KAFKA_BROKERS: /),
    });
  });

  it('creates its topics, and can use them at once', async () => {
    await echo.start();
    tap = await new Wiretap(cluster().kafka.brokers).listen([
      ECHO_ANSWERS.topic,
      DEAD_LETTERS.topic,
    ]);
    await send('first', { text: 'hello' });
    await expectEcho('first', 'hello');
  });

  it("passes on what Nest's parser would mangle", async () => {
    const text = '12345678901234567890123';
    await send('{"value":1}', { text, value: 1 } as Request);
    await expectEcho('{"value":1}', text);
  });

  it('dead-letters what throws or cannot be read, and goes on with the partition', async () => {
    await send('throws', { text: '', throws: true });
    await send('bytes', { text: '' }, { value: Buffer.from([0xff, 0]) });
    await send('throws', { text: 'next' });
    await expectEcho('throws', 'next');
    expect(begun('throws')).toBe(3 + 1);
    const causes = (key: string) =>
      tap.about(DEAD_LETTERS.topic, key).map(({ value }) => JSON.parse(String(value)).cause);
    await expect.poll(() => causes('throws'), PATIENTLY).toEqual(['Told to throw']);
    await expect.poll(() => causes('bytes'), PATIENTLY).toEqual(['It is not JSON in UTF-8.']);
    expect(await metricOf(echo, 'clearfall_dead_letters_total')).toBe(2);
  });

  it('waits while the database refuses its connections, and loses no message', async () => {
    const { url } = cluster().postgres;
    const { password } = new URL(databaseUrl);
    const retries = await metricOf(echo, 'clearfall_retries_total');
    const text = randomBytes(1_000_000).toString('base64');
    const value = Buffer.from(JSON.stringify({ text }));
    await query(
      url,
      `alter role echo password 'changed';
       select pg_terminate_backend(pid) from pg_stat_activity where usename = 'echo'`,
    );
    for (const part of await split({ topic, key: 'refused', headers: {}, value }, 800_000))
      await tap.producer.send({ topic, messages: [part] });
    await expect
      .poll(() => metricOf(echo, 'clearfall_retries_total'), PATIENTLY)
      .toBeGreaterThan(retries + 4);
    await query(url, `alter role echo password '${password}'`);
    await expectEcho('refused', text);
  });

  it('keeps its place in the group through a step longer than the session', async () => {
    const joins = () => logOf(echo).filter(({ message }) => /^Joined/.test(String(message))).length;
    const before = joins();
    await send('heavy', { text: 'heavy', busyMs: (SESSION_SECONDS + 3) * 1000 });
    await expectEcho('heavy', 'heavy');
    await expect.poll(committed, PATIENTLY).toBe(await end());
    expect([begun('heavy'), joins()]).toEqual([1, before]);
  });

  it('lets other runs pass a slow one, but commits no offset past it', async () => {
    const slow = await end();
    await send('slow', { text: 'slow', waitMs: 5000 });
    await send('quick', { text: 'quick' });
    await expectEcho('quick', 'quick');
    await new Promise((resolve) => setTimeout(resolve, 1000));
    expect([answers('slow').length, await committed()]).toEqual([0, slow]);
    expect(await metricOf(echo, 'clearfall_consumer_lag')).toBe(1);
  });

  it('on SIGTERM finishes what it has begun, commits it, and exits with status 0', async () => {
    const traceId = randomBytes(16).toString('hex');
    const headers = { traceparent: `00-${traceId}-00f067aa0ba902b7-01` };
    await send('last', { text: 'last', waitMs: 1000 }, { headers });
    await expect.poll(() => begun('last'), PATIENTLY).toBe(1);
    expect(await echo.stop()).toBe(0);
    await expectEcho('last', 'last');
    expect(await committed()).toBe(await end());

    // The trace goes on in the answer, the log and the span, which is exported before the exit.
    expect(answers('last')[0]!.headers.traceparent).toMatch(
      new RegExp(`^00-${traceId}-(?!00f067)`),
    );
    expect(logOf(echo)).toContainEqual(expect.objectContaining({ run: 'last', trace: traceId }));
    expect(spans).toContain(traceId);
    await echo.start();
  });

  it('joins a message whose parts arrive before and after a kill', async () => {
    const text = randomBytes(3_000_000).toString('base64');
    const whole = {
      topic,
      key: 'large',
      headers: {},
      value: Buffer.from(JSON.stringify({ text })),
    };
    const [first, ...rest] = await split(whole, 800_000);
    await tap.producer.send({ topic, messages: [first!] });
    await expect.poll(committed, PATIENTLY).toBe(await end());
    await echo.restart();
    for (const part of rest) await tap.producer.send({ topic, messages: [part] });
    await expectEcho('large', text);
    await expect.poll(() => query(cluster().postgres.url, 'table echo.parts')).toEqual([]);
  });

  it.each(['gzip', 'snappy', 'lz4', 'zstd'])(
    'reads a batch that Java packed with %s',
    async (codec) => {
      const configEntries = [{ name: 'compression.type', value: codec }];
      const resources = [{ type: ConfigResourceTypes.TOPIC, name: topic, configEntries }];
      await tap.admin.alterConfigs({ validateOnly: false, resources });
      // Long enough for several of any codec's blocks, and partly incompressible.
      const text =
        'the defaulter pays first '.repeat(8000) + randomBytes(150_000).toString('base64');
      const messages = [{ key: codec, value: JSON.stringify({ text }) }];
      await new Promise((resolve) => setTimeout(resolve, 500));
      await tap.producer.send({ topic, messages });
      await expectEcho(codec, text);
      // With no codecs registered, this client shows that the broker really did pack it.
      const offset = (await end()) - 1;
      const expected = codec === 'gzip' ? 'read' : `${codec} compression not implemented`;
      expect((await tap.tryReading(topic, offset)).toLowerCase()).toContain(expected);
    },
  );
}
