import { Instruction, Scenario } from '@clearfall/contracts';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import * as z from 'zod';
import { EVERYTHING } from './fixtures/everything';
import { BOOK, LEAST, load, loaded, positionsOf, problems } from './fixtures/load';
import { loadCycle } from './load';
import { writeScenario } from './write';

describe('values', () => {
  it('come from their digits, in YAML and in JSON', async () => {
    const json = '{"rulebook":"2020-04-20","members":[{"id":1e5,"baseFund":90071992547409.93}]}';
    const yaml = 'rulebook: 2020-04-20\nmembers:\n- id: 1e5\n  baseFund: 90071992547409.93';
    for (const text of [json, yaml]) {
      const { members } = (await load(text)).book;
      expect(members).toMatchObject([{ id: '1e5', baseFund: 9007199254740993n }]);
    }
  });

  it.each([
    ['1250000.5', 125000050n],
    ['"1,250,000.50"', 125000050n],
    ['$1.25m', 125000000n],
    ['300k', 30000000n],
    ['2bn', 200000000000n],
    ['100.500', 10050n],
  ])('reads the amount %s', async (text, cents) => {
    const { book } = await load(`rulebook: 2020-04-20\nmembers: [{ id: 007, baseFund: ${text} }]`);
    expect(book.members).toMatchObject([{ id: '007', baseFund: cents }]);
  });

  it('reads anchors and merges, where the own key wins', async () => {
    const members = '- &a { id: A, baseFund: 1m, irsFund: 2m }\n- { <<: *a, id: B, irsFund: 3m }';
    const { book } = await load(`rulebook: 2020-04-20\nmembers:\n${members}`);
    expect(book.members[1]).toMatchObject({ id: 'B', baseFund: 100000000n, irsFund: 300000000n });
  });

  it('reads a scenario in UTF-16, with a mark or in Windows-1252', async () => {
    const text = `name: Zoë\r\n${LEAST}`;
    const saved = [
      `\ufeff${text}`,
      Buffer.from(`\ufeff${text}`, 'utf16le'),
      Buffer.from(text, 'latin1'),
    ];
    for (const bytes of saved) expect(await load(bytes)).toEqual(await load(text));
  });
});

describe('the canonical form', () => {
  it('is what the contracts call a scenario, for every instruction', async () => {
    const scenario = await load(EVERYTHING);
    expect(Scenario.parse(z.encode(Scenario, scenario))).toStrictEqual(scenario);
    const used = scenario.cycles.flatMap(({ events }) => events.map(({ type }) => type));
    const all = Instruction.options.map((option) => option.shape.type.value);
    expect([...used, 'forecast'].sort()).toEqual(all.sort());
    expect(scenario.rules.overridden).toHaveLength(4);
    expect(scenario.rules.parameters).toMatchObject({
      baseAssessmentCap: '3',
      fedwireOpens: '21:00',
    });
    expect(scenario.book.contracts).toMatchObject([
      { id: 'FGBL', product: 'FGBL' },
      { id: 'S5', multiplier: '1', price: '0', waterfall: 'irs', swap: { fixedRate: '2.5' } },
      { id: 'ZN', price: '113.359375' },
    ]);
  });

  it('adds up rows, drops zeros, and does not depend on their order', async () => {
    const rows = ['B-house 5', 'A-house 7', 'B-house -5', 'A-c1 -10', 'A-house 3', 'B-c1 0'];
    const loadRows = (order: string[]): Promise<Scenario> => {
      const written = order.map((row) =>
        row.replace(/(.*) (.*)/, '- { account: $1, contract: CLK0, quantity: $2 }'),
      );
      return load(`${BOOK}rulebook: 2020-04-20\npositions:\n${written.join('\n')}`);
    };
    const scenario = await loadRows(rows);
    expect(positionsOf(scenario)).toEqual(['CLK0 A-c1 -10', 'CLK0 A-house 10']);
    const shuffles = fc.shuffledSubarray(rows, { minLength: rows.length });
    for (const order of fc.sample(shuffles, { seed: 1, numRuns: 20 })) {
      expect(await loadRows(order)).toStrictEqual(scenario);
    }
  });

  it('sorts ids by code point', async () => {
    const { book } = await load(
      'rulebook: 2020-04-20\nmembers: [{id: 😀}, {id: ｚ}, {id: a}, {id: B}]',
    );
    expect(book.members.map(({ id }) => id)).toEqual(['B', 'a', 'ｚ', '😀']);
  });

  it("takes the first cycle's rulebook by default", async () => {
    const { rules } = await load(`${BOOK}cycles: [{ date: 2016-12-09 }, { date: 2016-12-12 }]`);
    expect(rules).toMatchObject({ rulebook: '2016-12-09', parameters: { baseHaircuts: 'none' } });
  });
});

describe('writeScenario', () => {
  it('loads back to an equal scenario', async () => {
    const scenario = await load(EVERYTHING);
    expect(await load(writeScenario(scenario))).toStrictEqual(scenario);
  });

  it('writes a large book as CSV, which loads back too', async () => {
    const ids = Array.from({ length: 2500 }, (_, index) => `00${index}`);
    const scenario = await load(
      `${LEAST}accounts: a\npositions: p\ncontracts: [{ id: X, multiplier: 1, price: 1 }]`,
      {
        a: `id,member\n${ids.map((id) => `${id},A`).join('\n')}`,
        p: `account,contract,quantity\n${ids.map((id, at) => `${id},X,${at % 2 ? 1000 : -1000}`).join('\n')}`,
      },
    );
    expect(writeScenario(scenario)).toContain('positions: |');
    expect(await load(writeScenario(scenario))).toStrictEqual(scenario);
  });

  it('keeps any id that can be read', async () => {
    const ids = fc.sample(fc.string({ unit: 'binary', minLength: 1 }), { seed: 2, numRuns: 150 });
    for (const id of [...ids, '<<', '~', '- a', 'a #b', '*a', 'file']) {
      const members = JSON.stringify({
        rulebook: '2020-04-20',
        members: [{ id }, { id: 'Z', carries: { [id]: 1 } }],
      });
      if ((await problems(members)).length > 0) continue;
      const scenario = await load(members);
      expect(await load(writeScenario(scenario))).toStrictEqual(scenario);
    }
  });
});

describe('an open run', () => {
  const opened = `${BOOK}cycles:\n  - date: 2020-04-20\n    events:\n      - { type: default, member: A }\n`;
  const cycleOf = async (text: string): Promise<ReturnType<typeof loadCycle>> =>
    loadCycle({ name: 'cycle', bytes: Buffer.from(text) }, await load(opened));

  it('takes one more cycle, knowing the earlier ones', async () => {
    const { cycle, locate } = await cycleOf(
      'date: 2020-04-21\nevents:\n- { type: loss, account: A-house, amount: 1 }',
    );
    expect(cycle.events).toEqual([{ type: 'loss', account: 'A-house', amount: 100n }]);
    expect(locate({ cycle: 2, at: 0, clause: 'X', text: 'no' })).toMatchObject({
      file: 'cycle',
      line: 3,
    });
  });

  it('refuses one out of order, or with an unknown id', async () => {
    await expect(cycleOf('{"date":"2020-04-17","prices":{"CLK1":1}}')).rejects.toThrow(
      /unknown contract "CLK1".*\n.*2020-04-17 comes after 2020-04-20/,
    );
  });

  it('finds the line of what the rules reject', async () => {
    const { locate } = await loaded(opened);
    expect(locate({ cycle: 1, at: 0, clause: '802.A', text: 'no' })).toEqual({
      file: 's.yaml',
      line: 15,
      place: 'cycles[0].events[0]',
      cause: 'no (802.A)',
    });
    expect(locate({ cycle: 1, clause: '818', text: 'no' })).toMatchObject({ line: 13 });
  });
});
