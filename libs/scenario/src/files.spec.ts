import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, expect, it, onTestFinished } from 'vitest';
import type { FindBook } from './book/feed-book';
import { filesNamedBy } from './files-named';
import { BOOK, LEAST, load, positionsOf, problems } from './fixtures/load';
import { loadScenarioFile } from './load';

const DATED = `${BOOK}rulebook: 2020-04-20\n`;
const ONE_SIDE = 'account,contract,quantity\nA-house,CLK0,10\n';

const report = (account: string, origin: number, long: number, price = '53.61'): string =>
  `<PosRpt RptID="${account}" BizDt="2020-04-17" SetPx="${price}" ReqTyp="0"><Pty ID="901" R="4"/>
  <Pty ID="${account}" R="38"><Sub ID="${origin}" Typ="26"/></Pty>
  <Instrmt ID="CL" Exch="NYMEX" MMY="202005" SecTyp="FUT" Mult="1000"/>
  <Qty Typ="FIN" Long="${long}" Short="5"/></PosRpt>`;
const fixml = (...reports: string[]): string =>
  `<FIXML><Batch>${reports.join('\n')}</Batch></FIXML>`;

describe('tables in files', () => {
  it('reads synonyms, lists and maps in cells, and says which columns it left', async () => {
    const members =
      'Firm;Guaranty Fund;IRS currencies;carries;Desk\n007;1.250,50;USD EUR;B: 25%;x\nB;;;;';
    const { book, inputNotes } = await load('rulebook: 2020-04-20\nmembers: m.csv', {
      'm.csv': members,
    });
    expect(book.members).toMatchObject([
      { id: '007', baseFund: 125050n, irsCurrencies: ['USD', 'EUR'], carries: { B: '0.25' } },
      { id: 'B', baseFund: 0n },
    ]);
    expect(inputNotes).toEqual([
      'm.csv: these columns were not read: "Desk"',
      'm.csv:3: column "Guaranty Fund" is empty for "B", which is read as $0',
    ]);
  });

  it.each(['baseFnd', 'Base fund (EUR m)', 'Default fund at 30 June', 'Fund (€m)'])(
    'refuses the column %s',
    async (header) => {
      expect(
        await problems('rulebook: 2020-04-20\nmembers: m', { m: `id,${header}\nA,1` }),
      ).toEqual([expect.stringContaining('did you mean "baseFund"?')]);
    },
  );

  it.each([
    ['Default Fund Contribution ($m)', '"1,250.5"', 'm'],
    ['Base fund, USD millions', '1250.5', 'm'],
    ['base_fund_usd_mm', '1250.5', 'm'],
    ["Deposit ($'000)", '1250500', 'k'],
    ['Fund $bn', '1.2505', 'bn'],
    ['Fund (in thousands)', '$1.2505bn', 'k'],
  ])('reads the column %s in its unit, and says so', async (header, amount, suffix) => {
    const { book, inputNotes } = await load('rulebook: 2020-04-20\nmembers: m', {
      m: `id,"${header}"\nA,${amount}`,
    });
    expect(book.members[0]!.baseFund).toBe(125_050_000_000n);
    expect(inputNotes).toEqual([`m: in column "${header}", 1 is read as $1${suffix}`]);
  });

  it('applies the unit of a header that the settings name', async () => {
    const text = 'rulebook: 2020-04-20\nmembers: { file: m, columns: { baseFund: Cash ($m) } }';
    const { book } = await load(text, { m: 'id,Cash ($m)\nA,4' });
    expect(book.members[0]!.baseFund).toBe(400_000_000n);
  });

  it("reads an account's origin as a position file spells it", async () => {
    const { book } = await load(`${LEAST}accounts: a`, {
      a: 'Account,Member,Type\nX,A,Client\nY,A,H\nZ,A,Swaps customer',
    });
    expect(book.accounts.map((a) => a.class)).toEqual([
      'futures-customer',
      'house',
      'swaps-customer',
    ]);
  });

  it('tells contracts apart by their expiries and strikes', async () => {
    const rows = 'A-house,ZN,Sep-25,,,4,112,1000\nA-house,ZN,Dec-25,Put,110.5,-1,2,1000';
    const text = `${DATED}restOfMarket: B\npositions: p`;
    const rest = `Expiry,Put/Call,Strike,Qty,Settle,Mult\n${rows}`;
    const { book } = await load(text, { p: `Account,Product,${rest}` });
    expect(book.contracts.filter(({ product }) => product === 'ZN')).toMatchObject([
      { id: 'ZN:Dec-25:P:110.5', price: '2', multiplier: '1000' },
      { id: 'ZN:Sep-25', price: '112' },
    ]);
    expect(await problems(text, { p: `Account,Symbol,${rest}` })).toEqual([
      expect.stringMatching(/^p:3: "ZN" is "Dec-25:P:110.5" here, but "Sep-25" above.*"Symbol"/),
    ]);
  });

  it("takes a contract's product from its positions", async () => {
    const p = 'Account,Symbol,Product,Expiry,Qty,Settle,Mult\nA-house,ESU5,ES,Sep-25,1,6000,50';
    const { book } = await load(`${DATED}restOfMarket: B\npositions: p`, { p });
    expect(book.contracts[1]).toMatchObject({ id: 'ESU5', product: 'ES' });
  });

  it("takes a file's own settings", async () => {
    const files = { m: 'id;Cash\nA;1.000' };
    const settings = 'decimalMark: comma, columns: { baseFund: Cash }';
    const { book } = await load(`rulebook: 2020-04-20\nmembers: { file: m, ${settings} }`, files);
    expect(book.members[0]!.baseFund).toBe(100000n);
  });

  it('takes an accent for the same, however it was saved', async () => {
    const text = `${DATED}restOfMarket: B\npositions: p`.replace('A-house', 'Zoë');
    const scenario = await load(text, { p: ONE_SIDE.replace('A-house', 'Zoe\u0308') });
    expect(positionsOf(scenario)).toContain('CLK0 Zoë 10');
  });

  it.each(['1.000E+03', '1,000E+03'])('reads the amount %s', async (amount) => {
    const { book } = await load('rulebook: 2020-04-20\nmembers: m', {
      m: `id;baseFund\nA;${amount}`,
    });
    expect(book.members[0]!.baseFund).toBe(100000n);
  });

  it("takes a position table's origins and contract terms, where the scenario states none", async () => {
    const text = `${LEAST}accounts: [{ id: a, member: A }, { id: b, member: B, class: house }]
contracts: [{ id: CL, price: 18 }]\npositions: p`;
    const p = `Account,Origin,Contract,Qty,Multiplier,Price
a,customer,ZN,1,"1,000",111'08\nb,customer,ZN,-1,1000,111.25\na,,CL,1,1000,20\nb,,CL,-1,,21`;
    const { book, inputNotes } = await load(text, { p });
    expect(book.accounts).toMatchObject([{ class: 'futures-customer' }, { class: 'house' }]);
    expect(book.contracts).toMatchObject([
      { id: 'CL', multiplier: '1000', price: '18' },
      { id: 'ZN', multiplier: '1000', price: '111.25' },
    ]);
    expect(inputNotes).toEqual([expect.stringContaining('both "20" and "21" as its price')]);
  });

  it("takes a price file's headers in any case, and notes a contract that it leaves still", async () => {
    const contracts = ['CL', 'NG', 'ZN'].map((id) => `{ id: ${id}, multiplier: 1, price: 1 }`);
    const text = `${LEAST}contracts: [${contracts}]\nprices: { from: 2020-04-20, to: 2020-04-20, files: p }`;
    const { cycles, inputNotes } = await load(text, { p: 'date,cl,NG,ng\n2020-04-20,2,3,4' });
    expect(cycles[0]!.prices).toEqual({ CL: '2', NG: '3' });
    expect(inputNotes).toEqual(['No file or cycle gives a price for "ZN".']);
  });

  it('adds up a list of files and rows', async () => {
    const positions =
      'positions: [a, { account: B-c1, contract: CLK0, quantity: -20 }, { file: a }]';
    expect(positionsOf(await load(DATED + positions, { a: ONE_SIDE }))).toEqual([
      'CLK0 A-house 20',
      'CLK0 B-c1 -20',
    ]);
  });

  it("gives a pasted table's mistakes the scenario's lines", async () => {
    expect(
      await problems('rulebook: 2020-04-20\nmembers: |\n  id,baseFund\n  A,1\n  B,-1\n'),
    ).toEqual([expect.stringMatching(/^s.yaml:5: column "baseFund": "-1" is negative/)]);
  });

  it('finds files beside the scenario, and suggests a misspelt name', async () => {
    const folder = mkdtempSync(join(tmpdir(), 'scenario-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    mkdirSync(join(folder, 'data'));
    writeFileSync(join(folder, 'data/members.csv'), 'id,fund,Desk\nA,1m,1');
    const loadWith = (path: string): ReturnType<typeof loadScenarioFile> => {
      writeFileSync(join(folder, 's.yaml'), `rulebook: 2020-04-20\nmembers: ${path}`);
      return loadScenarioFile(join(folder, 's.yaml'));
    };
    expect((await loadWith('data\\members.csv')).scenario.book.members).toHaveLength(1);
    // The report must be the same wherever the folder is.
    const { inputNotes } = (await loadWith('data/members.csv')).scenario;
    expect(inputNotes).toEqual([expect.stringMatching(/^data\/members.csv: /)]);
    await expect(loadWith('data/membres.csv')).rejects.toThrow(
      /:2: members: no such.*"members.csv"/,
    );
  });

  it('never opens a path for a scenario that was uploaded', async () => {
    expect(
      await problems(`rulebook: 2020-04-20\nmembers: ${fileURLToPath(import.meta.url)}`),
    ).toEqual([expect.stringContaining('was not sent with the scenario')]);
  });

  it('lists the files that a scenario names', () => {
    const text = `members: m\naccounts: { file: a }\ncontracts: "id\\nX"
positions: [p, { file: m }, { account: x }]\nprices: { files: [q, { file: r }] }`;
    expect(filesNamedBy({ name: 's', bytes: Buffer.from(text) })).toEqual([...'mapqr']);
  });
});

describe('clearing files', () => {
  const scenario = `${LEAST}positions: f.xml\naliases: { 901: A, "NYMEX:CL:202005": CLK0 }\n`;

  it('describe their accounts and contracts, to which the scenario may add', async () => {
    const { book } = await load(`${scenario}accounts: [{ id: 901/C1, performanceBond: 5 }]`, {
      'f.xml': fixml(report('H1', 2, 8), report('C1', 1, 2)),
    });
    expect(book.accounts).toMatchObject([
      { id: '901/C1', member: 'A', class: 'futures-customer', performanceBond: 500n },
      { id: '901/H1/house', member: 'A', class: 'house' },
    ]);
    expect(book.contracts).toMatchObject([{ id: 'CLK0', multiplier: '1000', price: '53.61' }]);
    expect(book.holdings).toEqual([{ accounts: [0, 1], quantities: [-3, 3] }]);
  });

  it('must agree with each other, unless the scenario decides', async () => {
    const files = { a: fixml(report('H1', 2, 8)), b: fixml(report('C1', 1, 2, '54')) };
    const both = scenario.replace('f.xml', '[a, b]');
    expect(await problems(both, files)).toEqual([
      expect.stringContaining('"54" here, but "53.61"'),
    ]);
    expect(await problems(`${both}contracts: [{ id: CLK0, price: 54 }]`, files)).toEqual([]);
  });

  it("turn the register's net cash flows into variation, at the scenario's rates", async () => {
    const register = `Value Date,Firm ID,Position Account ID,ORIGIN,Cleared Trade ID,Status,Currency,Notional,Direction,NPV,Variation,PAI,Net CashFlow
23/12/2013,A,X,HOUS,1,CLEARED,USD,1000000,P,5,-100,-0.5,-100.50
23/12/2013,A,X,HOUS,2,CLEARED,JPY,1000000,R,5,1,0,1
23/12/2013,A,X,HOUS,3,CLEARED,JPY,1000000,R,5,1,0,1`;
    const text = `${LEAST}positions: r\nrestOfMarket: true\ncycles: [{ date: 2013-12-23 }]\n`;
    const { cycles } = await load(`${text}rates: { JPY: 0.004 }`, { r: register });
    expect(cycles[0]!.variation).toEqual({ 'A/X/house': -10049n, 'REST-OF-MARKET-irs': 10049n });
    expect(await problems(text, { r: register })).toEqual([
      expect.stringContaining('r:3: there is no rate for JPY'),
    ]);
  });
});

describe('restOfMarket', () => {
  it.each([
    ['true', ['CLK0 REST-OF-MARKET-base -10']],
    ['B', ['CLK0 B-house -10']],
    ['[B-house, B-c1, A-c1]', ['CLK0 A-c1 -4', 'CLK0 B-c1 -3', 'CLK0 B-house -3']],
    ['{ B: 1.5, B-c1: 1 }', ['CLK0 B-c1 -4', 'CLK0 B-house -6']],
  ])('%s takes the other side', async (takers, others) => {
    const scenario = await load(`${DATED}positions: p\nrestOfMarket: ${takers}`, { p: ONE_SIDE });
    expect(positionsOf(scenario)).toEqual(['CLK0 A-house 10', ...others].sort());
  });

  it('does not reach across waterfalls', async () => {
    expect(await problems(`${DATED}positions: p\nrestOfMarket: B-irs`, { p: ONE_SIDE })).toEqual([
      expect.stringContaining('p:2: positions in "CLK0" do not net to zero'),
    ]);
  });
});

describe("a feed's book", () => {
  const text = `${DATED}restOfMarket: B\nbook: `;
  const findBook: FindBook = ({ date = '2020-04-21', version = 7 }) => ({
    date,
    version,
    content: {
      format: 'table',
      accounts: [{ id: 'A-house' }],
      contracts: [{ id: 'held by nobody', price: '1' }, { id: 'CLK0' }],
      positions: { accounts: [0], contracts: [1], quantities: [10] },
      trades: [],
      notes: [],
    },
  });

  it.each([
    ['main', '2020-04-21, version 7'],
    ['main@2020-04-17', '2020-04-17, version 7'],
    ['main @ 17 April 2020', '2020-04-17, version 7'],
    ['main@v3', '2020-04-21, version 3'],
  ])('is found as %s, and its version recorded', async (written, version) => {
    const scenario = await load(text + written, {}, { findBook });
    expect(positionsOf(scenario)).toEqual(['CLK0 A-house 10', 'CLK0 B-house -10']);
    expect(scenario.inputNotes).toContain(`Positions are from the book main for ${version}.`);
  });

  it('needs a server, and a name', async () => {
    expect(await problems(`${text}main`)).toEqual([expect.stringContaining('needs --server')]);
    expect(await problems(`${text}data/book.csv`)).toEqual([
      expect.stringContaining('a file goes under "positions"'),
    ]);
  });
});
