import { describeProblem, type ReadSettings } from '@clearfall/input';
import { describe, expect, it } from 'vitest';
import { fixMessage, positionsIn, refusalOf } from './fixtures/files';

const HEADER = 'Account,Contract,Quantity';

async function read(lines: string[], settings?: ReadSettings): Promise<[string[], string]> {
  const { rows, notes } = await positionsIn(lines.join('\n'), settings);
  return [rows, notes.map(describeProblem).join('\n')];
}

const refusal = (...lines: string[]): Promise<string> => refusalOf(read(lines));

describe('a totals row with every cell of a position', () => {
  it.each([
    ['Total,ES,12'],
    ['Grand Total,2 contracts,17'],
    ['Total:,All,17'],
    ['A Total,-,15'],
    ['A,Total,15'],
    ['Total ES,ES,12'],
    ['ES Total,ES,12', 'NG Total,NG,5', 'Grand Total,ES,17'],
  ])('is left out: %s', async (...totals) => {
    const { rows, notes, accounts, contracts } = await positionsIn(
      [HEADER, 'A,ES,10', 'A,NG,5', 'B,ES,2', ...totals].join('\n'),
    );
    expect(rows).toEqual(['A ES 10', 'A NG 5', 'B ES 2']);
    expect([accounts.length, contracts.length]).toEqual([2, 2]);
    expect(notes.map(({ cause }) => cause)).toEqual(
      totals.map(() => expect.stringContaining('left out as a totals row')),
    );
  });

  it.each([
    [HEADER, 'A,X,3', 'Subtotal,-,3', 'B,X,-1', 'Subtotal,-,-1', 'Total,-,2'],
    ['Account,Contract,Long,Short', 'A,X,3,', 'A,Total,3,0', 'B,X,,1', 'Total,X,3,1'],
    ['Account,Contract,Side,Qty', 'A,X,B,3', 'B,X,S,1', 'Total,X,,4'],
    ['Desk,Account,Contract,Qty', 'd,A,X,3', 'd,B,X,-1', 'Total,All,All,2'],
  ])('is left out under %s', async (...lines) => {
    expect((await read(lines))[0]).toEqual(['A X 3', 'B X -1']);
  });

  it('is left out of a CORE portfolio', async () => {
    const header = 'Acct Id,Exchange,CC Code,Period Code,Net Positions';
    const [rows] = await read([header, '1,CME,ES,202006,5', 'Total,CME,ES,202006,5']);
    expect(rows).toEqual(['1 CME:ES:202006 5']);
  });

  it('is a position, with a warning, if it is no sum', async () => {
    const [rows, notes] = await read([HEADER, 'A,X,3', 'Total,X,4', 'Total,Y,7', 'Total SE,X,1']);
    expect(rows).toEqual(['A X 3', 'Total X 4', 'Total Y 7', 'Total SE X 1']);
    expect(notes).toMatch(/^f:3: "Total" is read as a position, since it is not the sum[^\n]*$/);
  });
});

describe('a side', () => {
  it.each(['Buy or Sell', 'Long/Short Indicator', 'Buy/Sell Code'])(
    'is read under %s',
    async (name) => {
      expect((await read([`${HEADER},${name}`, 'A,X,3,B', 'B,X,7,S']))[0]).toEqual([
        'A X 3',
        'B X -7',
      ]);
    },
  );

  it.each([
    ['Type', 'Long', 'Short'],
    ['Position', 'Buy', 'SELL'],
    ['Sense', 'L', 'S'],
  ])('under %s is refused until the setting names it', async (name, long, short) => {
    const lines = [`${HEADER},${name}`, `A,X,3,${long}`, `B,X,7,${short}`];
    expect(await refusal(...lines)).toMatch(new RegExp(`^f:3: .*"${name}".*columns setting`));
    expect((await read(lines, { columns: { side: name } }))[0]).toEqual(['A X 3', 'B X -7']);
  });

  it('is not seen in S for speculator, nor needed beside a sign', async () => {
    const [rows, notes] = await read([`${HEADER},Use,Type`, 'A,X,3,S,Long', 'B,X,-7,H,Short']);
    expect(rows).toEqual(['A X 3', 'B X -7']);
    expect(notes).not.toContain('short');
  });
});

describe('rows of different days or months', () => {
  it('are not added up', async () => {
    expect(await refusal(`Date,${HEADER}`, '2020-04-16,A,X,1', '2020-04-17,A,X,1')).toMatch(
      /f:3: .*one business date/,
    );
    for (const later of ['Jun,2020', 'May,2021']) {
      const lines = ['Account,Symbol,Month,Year,Qty', 'A,CL,May,2020,1', `A,CL,${later},-1`];
      expect(await refusal(...lines)).toMatch(/f:3: .*"May2020" above.*"product"/);
      expect((await read(lines, { columns: { product: 'Symbol' } }))[0]).toEqual([
        'A CL:May2020 1',
        `A CL:${later.replace(',', '')} -1`,
      ]);
    }
  });

  it('take a vague header only for want of a clear one', async () => {
    const header = 'As of,Date,Account,Product,Maturity,Month,Year,Qty';
    const [rows] = await read([header, '2020-04-17,x,A,CL,202005,May,2020,1']);
    expect(rows).toEqual(['A CL:202005 1']);
  });

  it.each(['Trade Date', 'Exchange'])('are named if only %s differs', async (name) => {
    const [, notes] = await read([`${HEADER},${name}`, 'A,X,1,p', 'A,Y,1,q', 'A,X,-1,r']);
    expect(notes).toContain(`f:4: "X" has both "p" and "r" under "${name}"`);
  });
});

it('tells a blotter that it holds trades, unless the setting says that they are the position', async () => {
  const lines = ['Trade ID,Account,Contract,Buy/Sell,Quantity,Trade Price', '1,A,X,S,10,18'];
  expect(await refusal(...lines)).toMatch(/holds trades and no positions.*columns setting/);
  expect((await read(lines, { columns: { quantity: 'Quantity' } }))[0]).toEqual(['A X -10']);
});

it.each(['foo,bar,baz', 'foo,Status,NPV'])('asks %s for the plain columns', async (header) => {
  const missing = (await refusal(header, '1,2,3')).match(/(?<=no column ")\w+/g);
  expect(missing).toEqual(['account', 'contract', 'quantity']);
});

it('refuses a FIX message that has lost its start, at its own line', async () => {
  const whole = fixMessage('35=AP|1=A|48=W|207=CBT|200=201812|702=1|703=FIN|704=3|');
  const lost = (line: number): RegExp => new RegExp(`^f:${line}: a message has lost its start`);
  expect(await refusal(whole.slice(2), whole)).toMatch(lost(1));
  expect(await refusal('log', whole.slice(40), whole)).toMatch(lost(2));
  expect(await refusal(whole, whole.slice(2))).toMatch(lost(2));
  expect(await refusal(whole, '', whole.slice(2, -9), whole)).toMatch(lost(3));
  expect(await refusal(whole.slice(2))).toMatch(lost(1));
});
