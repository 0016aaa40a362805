import { Client, uploadOf } from '@clearfall/client';
import * as api from '@clearfall/contracts';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { BOOK, SCENARIO } from '../fixtures/scenarios';
import { startTestServer, type TestServer } from '../fixtures/test-server';

let server: TestServer;
beforeAll(async () => void (server = await startTestServer()));
afterAll(() => server.stop());

const file = (name: string, text: string) => ({ name, content: new Blob([text]) });
const WITH_TABLE = file('mine.yaml', 'rulebook: 2020-04-20\nmembers: tables/members.csv\n');
const withMembers = (csv: string) =>
  uploadOf('scenario', WITH_TABLE, new Map([['tables/members.csv', file('members.csv', csv)]]));

describe('a check', () => {
  const check = (upload: string | FormData) => server.operator.call(api.checkScenario, { upload });

  it('outlines a sound scenario, and starts no run', async () => {
    expect(await check(SCENARIO)).toMatchObject({
      problems: [],
      outline: {
        members: ['A', 'B', 'C'],
        accounts: 4,
        positions: 4,
        contracts: [{ id: 'CLK0', price: '20' }],
        cycles: [{ date: '2020-04-20', prices: { CLK0: '19' }, defaults: ['A'] }, { defaults: [] }],
      },
    });
    expect((await server.operator.call(api.listRuns, {})).runs).toEqual([]);
  });

  it('places each problem in its file, and names the files that are wanted', async () => {
    expect(await check(withMembers('id,baseFund\nA,1m\nB,lots\n'))).toMatchObject({
      problems: [{ file: 'members.csv', line: 3 }],
    });
    expect(await check(uploadOf('scenario', WITH_TABLE))).toEqual({
      files: ['tables/members.csv'],
      problems: [expect.objectContaining({ file: 'mine.yaml', line: 2 })],
    });
    expect((await check('a: [\nb')).problems).toHaveLength(1);
  });
});

it("a run's outline names the files that came with it", async () => {
  const { id } = await server.run(withMembers('id,baseFund\nA,1m\n'), true);
  expect(await server.operator.call(api.getOutline, { params: { run: id } })).toMatchObject({
    files: ['tables/members.csv'],
    outline: { members: ['A'] },
  });
});

describe('a what-if', () => {
  const scenario = (price: number, [defaulter, bidder]: string[]) => `${BOOK}cycles:
  - date: 2020-04-20
    prices: { CLK0: ${price} }
    events:
      - { type: default, member: ${defaulter![0]} }
      - { type: auction, accounts: [${defaulter}], bids: { ${bidder}: 10k, C: 20k } }
`;
  const reportOf = async ({ id }: api.RunSummary) => {
    await server.operator.call(api.getRun, { params: { run: id }, query: { wait: 30 } });
    return server.operator.call(api.getReport, { params: { run: id } });
  };
  const vary = (run: api.RunSummary, body: api.WhatIf, client = server.operator) =>
    client.call(api.runWhatIf, { params: { run: run.id }, body });
  let original: api.RunSummary;
  beforeAll(async () => void (original = await server.run(scenario(19.95, ['A-house', 'B']))));

  it('is the run of the scenario changed by hand, and compares with the original', async () => {
    const changed = await vary(original, {
      prices: [{ cycle: 1, contract: 'CLK0', price: '20.50' }],
      defaulter: { from: 'A', to: 'B' },
    });
    const report = await reportOf(changed);
    const byHand = await reportOf(await server.run(scenario(20.5, ['B-desk', 'A'])));
    expect(report.input!.hash).toBe(byHand.input!.hash);
    expect(report.input!.notes).toHaveLength(2);
    expect(changed.name).toBe(
      'If B defaults in place of A and CLK0 settles at 20.5 on 20 Apr 2020 · A gap down',
    );

    const query = { baseline: original.id, other: changed.id };
    const { parties } = await server.operator.call(api.getComparison, { query });
    const netOfC = ({ members }: api.Report) => members.find(({ member }) => member === 'C')!.net;
    const nets = [netOfC(await reportOf(original)), netOfC(report)];
    expect(nets[0]).not.toBe(nets[1]);
    expect(parties.find(({ party }) => party === 'C')!.net).toEqual(nets);
  });

  const price = { cycle: 1, contract: 'CLK0', price: '1' };
  it.each<[api.WhatIf, string]>([
    [{}, 'names no price'],
    [{ prices: [{ ...price, cycle: 2 }] }, 'there is no cycle 2'],
    [{ prices: [{ ...price, contract: 'CLK' }] }, 'did you mean "CLK0"'],
    [{ prices: [{ ...price, price: 'cheap' }] }, 'prices[0]'],
    [{ prices: [price, price] }, 'priced twice'],
    [{ defaulter: { from: 'B', to: 'C' } }, 'unknown defaulter "B"'],
    [{ defaulter: { from: 'A', to: 'A' } }, 'already'],
  ])('refuses %j', async (body, cause) => {
    await expect(vary(original, body)).rejects.toThrow(cause);
  });

  it('leaves out a listed account that has no counterpart, and refuses one named alone', async () => {
    const failing = (loss: string) =>
      server.run(`${BOOK}cycles:
  - date: 2020-04-20
    events:
      - { type: default, member: C, customers: [C-client] }
      - { type: loss, account: ${loss}, amount: 9m }`);
    const defaulter = { from: 'C', to: 'B' };
    const report = await reportOf(await vary(await failing('C-desk'), { defaulter }));
    expect(report.input!.notes.join()).toContain('counterpart: "C-client"');
    await expect(vary(await failing('C-client'), { defaulter })).rejects.toThrow('no such account');
  });

  it('is not for a token that is confined to the run', async () => {
    const { secret } = await server.issue({ name: 'guest', role: 'operator', run: original.id });
    const guest = new Client({ url: server.url, token: secret });
    await expect(vary(original, { prices: [price] }, guest)).rejects.toThrow('confined');
  });
});
