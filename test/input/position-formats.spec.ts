import { describe, expect, it } from 'vitest';
import { fixMessage, positionsIn, refusalOf } from './fixtures/files';
import { REGISTER, ROWS, SAVED } from './fixtures/one-book';

const FUTURE = '<Instrmt ID="W" Exch="CBT" SecTyp="FUT" MMY="201812"/>';
const FIN = '<Qty Typ="FIN" Long="3"/>';
const report = (attributes = '', inside = FUTURE + FIN): string =>
  `<PosRpt Acct="A" ${attributes}>${inside}</PosRpt>`;
const fixml = (...reports: string[]): string => `<FIXML>\n${reports.join('\n')}</FIXML>`;
const AP = '35=AP|1=A|48=W|207=CBT|200=201812|702=1|703=FIN|704=3|';
const table = (...rows: string[]): string => rows.join('\n');

it.each(Object.entries(SAVED))('reads one book from %s', async (_, bytes) => {
  expect((await positionsIn(bytes)).rows).toEqual(ROWS);
});

describe('position reports', () => {
  it('give the terms of a contract, the date, and whether they are a snapshot', async () => {
    const option =
      '<Instrmt ID="LO" Exch="NYM" SecTyp="OOF" MMY="202005W2" PutCall="0" StrkPx="-5.50" Mult="1000"/>';
    const one = report(
      'RptID="r1" AcctTyp="2" BizDt="2020-04-20" SetPx="1.20" PriSetPx=".5" Ccy="USD"',
      option + FIN,
    );
    expect(await positionsIn(fixml(`<Batch ProcMode="1">${one}</Batch>`))).toMatchObject({
      accounts: [{ id: 'A/house', class: 'house' }],
      contracts: [
        {
          id: 'NYM:LO:202005w2:P:-5.5',
          product: 'NYM:LO',
          multiplier: '1000',
          price: '1.2',
          priorPrice: '0.5',
          isOption: true,
        },
      ],
      date: '2020-04-20',
      isSnapshot: true,
      reportIds: ['r1'],
    });
  });

  it.each([
    [
      'the opening position, for want of a closing one',
      [report('', `${FUTURE}<Qty Typ="SOD" Long="3"/>`)],
      /SOD/,
    ],
    ['a resent report once', [report('RptID="1"'), report('RptID="1"')], /is a repeat/],
    ['no refusal', [report(), report('Rslt="2"')], /result is "2"/],
    ['no report of trades', [report(), report('ReqTyp="1"')], /left out 1 trade report/],
  ])('count %s, with a warning', async (_, reports, warning) => {
    const { rows, notes } = await positionsIn(fixml(...reports));
    expect(rows).toEqual(['A CBT:W:201812 3']);
    expect(notes.map(({ cause }) => cause).join()).toMatch(warning);
  });

  it('give no price where they disagree', async () => {
    const { contracts, notes } = await positionsIn(
      fixml(...['1', '2', '1'].map((price) => report(`SetPx="${price}"`))),
    );
    expect([contracts[0]?.price, notes.length]).toEqual([undefined, 1]);
  });

  it.each([355, 363, 365, 619, 622])(
    'may hold the separator in the raw bytes of tag %i',
    async (tag) => {
      const { rows } = await positionsIn(fixMessage(`${AP}${tag - 1}=3|${tag}=a|b|`));
      expect(rows).toEqual((await positionsIn(fixMessage(AP))).rows);
    },
  );

  it('are framed across chunks', async () => {
    const { rows } = await positionsIn(`${fixMessage(AP, '^A')}\r\n`.repeat(3000));
    expect(rows).toHaveLength(3000);
    expect(
      await refusalOf(positionsIn(`${fixMessage(AP)}\r\n`.repeat(3000) + fixMessage('35=AP|'))),
    ).toMatch(/^f:3001:/);
  });
});

it('reads a trade register, whose EXEC_TIME does not decide the order of dates', async () => {
  const { trades, rows, format } = await positionsIn(REGISTER);
  expect([format, rows]).toEqual(['irs-trade-register', []]);
  expect(trades).toMatchObject([
    {
      id: '0071',
      date: '2020-03-02',
      notional: '10000000',
      netCashFlow: '-20.5',
      account: { id: '321/ACME1/house', waterfall: 'irs' },
    },
    {
      currency: 'JPY',
      notional: '-900000',
      netCashFlow: '0',
      account: { id: '321/ACME1', class: 'swaps-customer' },
    },
  ]);
});

it('takes a short as short, with a minus sign or without', async () => {
  expect(
    (await positionsIn(table('account,contract,long,short', 'A,X,,5', 'A,X,1,(5)'))).rows,
  ).toEqual(['A X -5', 'A X -4']);
});

it.each([
  ['only trades', fixml('<TrdCaptRpt LastQty="1"/>'), /holds trades and no positions/],
  ['only FIX trades', fixMessage('35=AE|32=1|'), /holds trades and no positions/],
  [
    'only transaction counts',
    fixml(report('', `${FUTURE}<Qty Typ="TQ" Long="3"/>`)),
    /f:2: holds no position.*"TQ"/,
  ],
  [
    'two dates',
    fixml(report('BizDt="2020-04-20"'), report('BizDt="2020-04-21"')),
    /f:3: is for 2020-04-21/,
  ],
  ['two sessions', fixml(report('SetSesID="ITD"'), report('SetSesID="EOD"')), /one session/],
  [
    'a short batch',
    fixml(`<Batch TotMsg="2">${report()}</Batch>`),
    /TotMsg is "2", but it holds 1/,
  ],
  ['a share', fixml(report('', `<Instrmt Sym="X" SecTyp="CS"/>${FIN}`)), /no future or option/],
  [
    'an option with no side',
    fixml(report('', FUTURE.replace('FUT', 'OOF') + FIN)),
    /put or a call/,
  ],
  ['XML cut short', fixml(report()).slice(0, -4), /not well-formed/],
  ['other XML', '<html/>', /root "html"/],
  ['a risk parameter file', '<spanFile><pointInTime/></spanFile>', /no portfolio/],
  ['a wrong checksum', fixMessage(AP).replace('704=3', '704=4'), /checksum/],
  ['a wrong length', fixMessage(AP).replace('704=3', '704=30'), /body length/],
  ['a message cut short', fixMessage(AP).slice(0, -9) + fixMessage(AP), /cut short/],
  ['a wrong group count', fixMessage(AP.replace('702=1', '702=2')), /702 counts "2"/],
  [
    'a repeated trade',
    REGISTER + REGISTER.split('\n')[1],
    /f:4: trade "0071" is repeated from line 2/,
  ],
  [
    'one account at two firms',
    table('firm,account,contract,qty', 'F,1,X,1', 'G,1,X,1'),
    /member "G" here, but "F"/,
  ],
  [
    'a net that is not long less short',
    table('account,contract,long,short,net', 'A,X,5,1,6'),
    /not long less short/,
  ],
  [
    'Long without Short',
    table('account,contract,long,shrot', 'A,X,5,1'),
    /"long" and "short".*"shrot"/,
  ],
  [
    'two days of a table',
    table('as of,account,contract,qty', '2020-04-20,A,X,1', '2020-04-21,A,X,1'),
    /one business date/,
  ],
])('refuses %s', async (_, text, cause) =>
  expect(await refusalOf(positionsIn(text))).toMatch(cause),
);
