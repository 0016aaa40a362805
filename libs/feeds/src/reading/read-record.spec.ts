import { gzipSync } from 'node:zlib';
import { BadInput, BadValue } from '@clearfall/input';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { type FeedRecord, readRecord } from './read-record';

const read = (value: string | Buffer, more: Partial<FeedRecord> = {}) =>
  readRecord({
    name: 'record',
    key: 'main',
    headers: {},
    bytes: Buffer.from(value),
    sentAt: '2020-04-17T23:00:00Z',
    ...more,
  });
const json = (fields: object) =>
  JSON.stringify({ kind: 'update', date: '2020-04-17', positions: [], ...fields });
const ROW = { account: 'a', contract: 'CL', quantity: 1 };
const CSV = 'account,contract,quantity\na,CL,1\n';
const report = `<PosRpt BizDt="2020-04-17" Acct="1" SetPx="18.27"><Instrmt ID="CL" MMY="202005"/><Qty Typ="FIN" Long="3"/></PosRpt>`;

const MESSAGE = `{"book": "other", "kind": "snapshot", "date": "2020-04-17", "asOf": "2020-04-17T16:00:00.5-05:00",
  "positions": [{"account": 12345678901234567890, "contract": " CL ", "quantity": -2.0, "class": "customer", "member": null}],
  "prices": [{"contract": "CL", "price": 0.12345678901234567891, "multiplier": 1e3}]}`;

it.each(['-0500', '-05'])('takes the zone %s, in a message or a header', async (zone) => {
  const asOf = `2020-04-17T16:00:00${zone}`;
  for (const record of [read(json({ asOf })), read(json({}), { headers: { asOf } })]) {
    expect((await record).asOf).toBe('2020-04-17T21:00:00.000000000Z');
  }
});

it('reads JSON from its digits, packed or not', async () => {
  for (const value of [MESSAGE, gzipSync(MESSAGE)]) {
    expect(await read(value)).toMatchObject({
      book: 'other',
      asOf: '2020-04-17T21:00:00.500000000Z',
      content: {
        accounts: [{ id: '12345678901234567890', class: 'futures-customer' }],
        contracts: [{ id: 'CL', price: '0.12345678901234567891', multiplier: '1000' }],
        positions: { quantities: [-2] },
      },
    });
  }
});

it.each([
  [`<FIXML>${report}</FIXML>`, 'update', '23'],
  [`<Batch ProcMode="1"><Hdr Snt="2020-04-17T20:00:00"/>${report}</Batch>`, 'snapshot', '20'],
  [
    `<Batch><Hdr Snt="2020-04-17T20:00:00" OrigSnt="2020-04-17T19:00:00"/>${report}</Batch>`,
    'update',
    '19',
  ],
])("takes FIXML's own kind and time: %#", async (value, kind, hour) => {
  expect(await read(value)).toMatchObject({
    ...{ book: 'main', kind, date: '2020-04-17', asOf: `2020-04-17T${hour}:00:00.000000000Z` },
    content: { contracts: [{ id: 'CL:202005', price: '18.27' }] },
  });
});

it("takes FIX's sending time", async () => {
  const body =
    '35=AP|52=20200417-20:00:00.123|715=20200417|1=a|55=CL|200=202005|702=1|703=FIN|704=1|';
  const framed = `8=FIX.4.4|9=${body.length}|${body}`.replaceAll('|', '\x01');
  const sum = Buffer.from(framed).reduce((total, byte) => total + byte, 0) % 256;
  const { asOf } = await read(`${framed}10=${String(sum).padStart(3, '0')}\x01`);
  expect(asOf).toBe('2020-04-17T20:00:00.123000000Z');
});

it('takes a file for a snapshot, but never a record', async () => {
  const headers = { date: '2020-04-17' };
  for (const value of [CSV, JSON.stringify(ROW)]) {
    expect((await read(value, { headers, file: {} })).kind).toBe('snapshot');
    await expect(read(value, { headers })).rejects.toThrow(/states no kind|unknown key/);
  }
});

it("takes one date's prices from a file of several", async () => {
  const prices = 'date,CL,NG\n2020-04-17,18.27,\n2020-04-20,-37.63,1.9\n';
  const { content } = await read(prices, { headers: { kind: 'prices', date: '2020-04-17' } });
  expect(content.contracts).toEqual([{ id: 'CL', price: '18.27' }]);
  await expect(read(prices, { headers: { kind: 'prices' } })).rejects.toThrow('several dates');
});

it.each<[string, string, Partial<FeedRecord>?]>([
  ['', 'is empty'],
  ['{"kind": "update"', 'is not valid JSON'],
  ['{"book": ",]",\n"positions": [{},\n]}', 'record:2: is not valid JSON (delete the comma'],
  ['{"date": 1,\n\n"kind" "update"}', 'record:3: is not valid JSON'],
  [json({ kind: 'snapshto' }), 'kind: must be one of snapshot, update, prices (did you mean'],
  [json({ positions: {} }), 'positions: must be a list'],
  [CSV, 'its kind is "full": must be one of', { headers: { kind: 'full' } }],
  [`{"positions": ${'['.repeat(100)}`, 'nested deeper'],
  [json({ positions: undefined }), 'neither "positions" nor "prices"'],
  [json({ kind: 'snapshot', positions: undefined, prices: [] }), 'a snapshot with no "positions"'],
  [json({ kind: 'prices', positions: [ROW] }), 'holds positions'],
  [json({ date: undefined }), 'no business date'],
  [json({ date: '2020-02-30' }), 'date: must be a date'],
  [json({ asOf: '2020-04-17T10:00:00' }), 'asOf: must be a time with its zone'],
  [
    json({ positions: [ROW, { ...ROW, quantity: 1.5 }] }),
    'positions[1]: "1.5" is not a whole number',
  ],
  [json({ positions: [{ ...ROW, quantity: undefined }] }), 'positions[0].quantity: is missing'],
  [json({ positions: [{ ...ROW, memebr: 'A' }] }), 'did you mean "member"?'],
  [
    json({
      positions: [
        { ...ROW, member: 'A' },
        { ...ROW, member: 'B' },
      ],
    }),
    'has the member "B" here',
  ],
  [
    json({
      prices: [
        { contract: 'CL', price: 1 },
        { contract: 'CL', price: 2 },
      ],
    }),
    'priced twice',
  ],
  [json({ prices: [{ contract: 'CL', price: 1, multiplier: 0 }] }), 'above 0'],
  [json({ part: 1, parts: 2 }), 'only a snapshot'],
  [json({ kind: 'snapshot', part: 3, parts: 2 }), 'part 3 of 2'],
  [json({ kind: 'snapshot', part: 1, parts: 2 }), 'has no asOf'],
  [json({}), 'names no book', { key: '' }],
  [
    json({}),
    'its date is "2020-04-17", but was sent with "2020-04-20"',
    { headers: { date: '2020-04-20' } },
  ],
  [CSV, 'its kind is "full"', { headers: { kind: 'full' } }],
  ['account,contract,quantity\n', 'holds no positions', { file: {} }],
])('rejects %s: %s', async (value, cause, more) => {
  await expect(read(value, more)).rejects.toThrow(cause);
});

it('gives a message or a reason for any damage to a message', async () => {
  const piece = fc.constantFrom(
    '',
    '"',
    '{',
    '}',
    '[',
    ']',
    ',',
    ':',
    'null',
    'true',
    '-',
    '9',
    'e9',
    '\\',
    '{}',
  );
  const damage = fc.tuple(fc.nat(MESSAGE.length), fc.nat(12), piece);
  const property = fc.asyncProperty(damage, async ([at, length, text]) => {
    const outcome = await read(MESSAGE.slice(0, at) + text + MESSAGE.slice(at + length)).catch(
      (error) => error,
    );
    return outcome instanceof BadInput || outcome instanceof BadValue || 'content' in outcome;
  });
  await fc.assert(property, { seed: 5, numRuns: 1000 });
});
