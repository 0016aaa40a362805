import { gzipSync } from 'node:zlib';
import { LIMITS } from '@clearfall/input';
import { readPositions } from '@clearfall/position-formats';
import { expect, it } from 'vitest';
import { positionsIn, refusalOf, workbook } from './fixtures/files';

const HEADER = 'account,contract,quantity\n';

// These never end, so a reader that tried to take in the whole would never answer.
it.each([
  ['a row', HEADER, 'x', /characters in a row/],
  ['a quoted cell', `${HEADER}"`, 'x\n', /f:2: a quote is not closed/],
  ['empty rows', HEADER, '\n', /empty rows together/],
  ['bad rows', HEADER, 'A,X,many\n', /stopped after 100 problems/],
  ['a JSON line', '{"account":"', 'x', /characters in a line/],
  ['a FIX message', '8=FIX.4.4|9=5|', '58=x|', /characters in a message/],
  ['XML nesting', '<FIXML>', '<a>', /levels of nesting/],
  ['an XML attribute', '<FIXML a="', 'x', /characters in a tag/],
  ['a report', '<FIXML><PosRpt>', '<Qty/>', /elements in a report/],
])('refuses %s without end, and closes the file', async (_, start, filler, cause) => {
  let isClosed = false;
  function* chunks(): Generator<Uint8Array> {
    try {
      yield Buffer.from(start);
      for (const more = Buffer.from(filler.repeat(20_000)); ;) yield more;
    } finally {
      isClosed = true;
    }
  }
  expect(
    await refusalOf(readPositions({ name: 'f', chunks: chunks() }, {}, () => undefined)),
  ).toMatch(cause);
  expect(isClosed).toBe(true);
});

it.each([
  [
    'entities',
    '<!DOCTYPE FIXML [<!ENTITY a "aa"><!ENTITY b "&a;&a;">]><FIXML>&b;</FIXML>',
    /DOCTYPE/,
  ],
  [
    'an entity in another file',
    '<?xml version="1.0"?><!DOCTYPE FIXML [<!ENTITY a SYSTEM "other.xml">]><FIXML>&a;</FIXML>',
    /DOCTYPE/,
  ],
  [
    'entities in a workbook',
    workbook({ S: [] }, { 'xl/strings.xml': '<!DOCTYPE sst><sst/>' }),
    /DOCTYPE/,
  ],
  ['deep JSON', `{"account":${'['.repeat(5000)}`, /nested deeper/],
  ['too many columns', `${HEADER}${','.repeat(LIMITS.columns)}`, /16,384 columns/],
  [
    'a cell beyond the last column',
    workbook({ S: [[{ xml: '<c r="ZZZZZZ1"><v>1</v></c>' }]] }),
    /16,384 columns/,
  ],
  ['a long id', `${HEADER}${'A'.repeat(201)},X,1`, /200 characters/],
  ['a gzip cut short', gzipSync(`${HEADER}A,X,1`).subarray(0, -6), /damaged or cut short/],
  ['a gzip of a gzip', gzipSync(gzipSync(HEADER)), /gzipped twice/],
])('refuses %s', async (_, bytes, cause) =>
  expect(await refusalOf(positionsIn(bytes))).toMatch(cause),
);

it('refuses a workbook by the size that it states, before unpacking it', async () => {
  const bytes = Buffer.from(workbook({ S: [['account']] }));
  // The name's last mention is in the archive's index, 22 bytes after the unpacked size.
  bytes.writeUInt32LE(3_000_000_000, bytes.lastIndexOf('xl/sheet0.xml') - 22);
  expect(await refusalOf(positionsIn(bytes))).toMatch(/more than the limit of 2,048 MiB/);
});
