import {
  BadInput,
  BadValue,
  parseAmount,
  parseDate,
  parsePrice,
  parseQuantity,
  parseRatio,
  sourceOfBytes,
} from '@clearfall/input';
import { isIsoDate } from '@clearfall/calendar';
import { formatCents } from '@clearfall/money';
import { chooseSeries, pricesBetween, readPriceFile } from '@clearfall/prices';
import fc from 'fast-check';
import { strFromU8, unzipSync } from 'fflate';
import { expect, it } from 'vitest';
import { type Bytes, fixMessage, positionsIn, STYLE, styled, workbook } from './fixtures/files';
import { REGISTER, SAVED } from './fixtures/one-book';

const seed = Number(process.env['FUZZ_SEED'] ?? 802);
const numRuns = Number(process.env['FUZZ_RUNS'] ?? 200);

const PIECES = [
  ...'0159.,-+()\'"$%e/:;|=<>&{}[] \t\n\r\x01\0é',
  '000',
  '9999',
  'bn',
  'Apr',
  '1e40',
  '__proto__',
  'constructor',
  'Total',
];
const piece = fc.constantFrom(...PIECES);
const edits = fc.array(
  fc.record({ at: fc.nat(), cut: fc.nat(6), put: fc.oneof(piece, fc.constant('')) }),
  { minLength: 1, maxLength: 4 },
);
type Edits = typeof edits extends fc.Arbitrary<infer T> ? T : never;

function mutated(original: Bytes, changes: Edits): Buffer {
  return changes.reduce((bytes, { at, cut, put }) => {
    const start = at % (bytes.length + 1);
    return Buffer.concat([bytes.subarray(0, start), Buffer.from(put), bytes.subarray(start + cut)]);
  }, Buffer.from(original));
}

/** Anything thrown but a `BadInput` that names the file fails the property. */
async function endsCleanly(reading: Promise<unknown>): Promise<void> {
  await reading.catch((error: unknown) => {
    if (!(error instanceof BadInput)) throw error;
    expect(error.message).toMatch(/^f\b.*: \S/);
  });
}

async function readAsPositions(bytes: Bytes): Promise<void> {
  for (const row of (await positionsIn(bytes)).rows) expect(row).toMatch(/ -?\d+$/);
}

async function readAsPrices(bytes: Bytes): Promise<void> {
  const file = await readPriceFile(sourceOfBytes('f', bytes));
  const { prices } = pricesBetween(file, chooseSeries(file), {
    from: '2020-04-01',
    to: '2020-04-30',
  });
  for (const price of prices.values()) expect(price).toMatch(/^-?\d+(\.\d+)?$/);
}

it('gives a well-formed value or a BadValue for any text', () => {
  const checks = [
    (text: string) => typeof parseAmount(text) === 'bigint',
    (text: string) => Number.isSafeInteger(parseQuantity(text)),
    (text: string) => /^-?\d+(\.\d*[1-9])?$/.test(parsePrice(text)),
    (text: string) => /^-?\d+(\.\d*[1-9])?$/.test(parseRatio(text)),
    (text: string) => isIsoDate(parseDate(text)),
  ];
  const texts = fc.tuple(
    fc.constantFrom('', '1,250.50', "113'115", '4/20/2020', '20 Apr 2020'),
    edits,
  );
  const property = fc.property(texts, fc.constantFrom(...checks), ([text, changes], check) => {
    try {
      return check(mutated(text, changes).toString());
    } catch (error) {
      return error instanceof BadValue;
    }
  });
  fc.assert(property, { seed, numRuns: numRuns * 10 });
});

it('reads back any amount, however it is grouped', () => {
  const marks = fc.constantFrom([',', '.'], ['.', ','], [' ', ','], ["'", '.'], ['', '.']);
  const property = fc.property(
    fc.bigInt(-(10n ** 22n), 10n ** 22n),
    marks,
    (cents, [group, mark]) => {
      const text = formatCents(cents).replace(/\.|\B(?=(\d{3})+\.)/g, (found) =>
        found ? mark : group,
      );
      return parseAmount(text) === cents;
    },
  );
  fc.assert(property, { seed, numRuns });
});

it('gives positions or a clear error for a damaged file of any format', async () => {
  const files = fc.constantFrom(REGISTER, ...Object.values(SAVED));
  const property = fc.asyncProperty(files, edits, (file, changes) =>
    endsCleanly(readAsPositions(mutated(file, changes))),
  );
  await fc.assert(property, { seed, numRuns: numRuns * 2 });
});

it('does so for damage inside a FIX message whose checksum holds', async () => {
  const body =
    '35=AP|453=1|448=F|452=38|802=1|523=2|803=26|48=W|200=201812|201=1|202=5|702=1|703=FIN|704=3|715=20200420|730=1.5|';
  const property = fc.asyncProperty(edits, (changes) =>
    endsCleanly(readAsPositions(fixMessage(mutated(body, changes).toString()))),
  );
  await fc.assert(property, { seed, numRuns });
});

it('does so for damage inside a workbook whose archive is sound', async () => {
  const sheets = {
    S: [
      ['Date', 'Close'],
      [styled(43941, STYLE.date), { xml: '<c r="B2"><v>-1.25E1</v></c>' }],
    ],
  };
  const parts = fc.constantFrom(...Object.entries(unzipSync(workbook(sheets))));
  const property = fc.asyncProperty(parts, edits, ([path, xml], changes) =>
    endsCleanly(readAsPrices(workbook(sheets, { [path]: strFromU8(mutated(xml, changes)) }))),
  );
  await fc.assert(property, { seed, numRuns: numRuns / 2 });
});

it('does so for a damaged price file', async () => {
  const files = fc.constantFrom(
    "Title\nDate,Close\n04/17/2020,18.270000457763672\n04/20/2020,113'115\n04/21/2020,.\n",
    'contract,settle,prior settle,tradedate\nX,-.5,1,2020-04-20\n',
  );
  const property = fc.asyncProperty(files, edits, (file, changes) =>
    endsCleanly(readAsPrices(mutated(file, changes))),
  );
  await fc.assert(property, { seed, numRuns });
});
