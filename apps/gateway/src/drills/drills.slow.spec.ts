import * as api from '@clearfall/contracts';
import { runScenario } from '@clearfall/engine';
import { buildReport, serialiseReport } from '@clearfall/report';
import { loadScenario, uploadedFiles } from '@clearfall/scenario';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { SCENARIO } from '../fixtures/scenarios';
import { OPERATOR_TOKEN, send, startTestServer, type TestServer } from '../fixtures/test-server';
import { afterDefault, example, openTable, quarter } from './fixtures/table';

let server: TestServer;
beforeAll(async () => void (server = await startTestServer()));
afterAll(() => server.stop());

const assessed = ({ calls }: api.Drill) =>
  calls.filter(({ layer }) => layer === 'assessment').map(({ amount, due }) => [amount, due]);

describe('a whole drill', () => {
  it('goes through to a tear-up, and exports as a scenario with the same report', async () => {
    const { id, operator, member, seat } = await afterDefault(server);
    const [laputa, lilliput] = [
      await member('LAPUTA'),
      await member('LILLIPUT', server.replicaUrl),
    ];
    const committee = await seat({ role: 'committee' });

    // 1,893.25m lost − 1,140m its own − 100m CME − 400m fund = 253.25m, and Laputa's share is 30%.
    expect(assessed(await laputa.view())).toEqual([
      ['75975000.00', { date: '2020-03-09', time: '18:30' }],
    ]);

    await operator.act(quarter());
    expect(await lilliput.raw('/lots/1')).toBe(
      'contract,product,currency,quantity,multiplier,price,unitValue\r\n' +
        'CL,CL,USD,20000,1000,31.13,31130.00\r\nES,ES,USD,25000,50,2747.75,137387.50\r\n',
    );
    await laputa.act({ type: 'bid', lot: 1, premium: '55m' });
    await laputa.act({ type: 'bid', lot: 1, premium: '$40,000,000' });
    await lilliput.act({ type: 'join' });
    const { lots } = await operator.act({ type: 'close-lot', lot: 1 });
    expect(lots[0]).toMatchObject({ status: 'accepted', performanceBond: '260000000.00' });
    expect(
      lots[0]!.bids.map(({ owner, premium, scripted, chosen }) => [
        owner,
        premium,
        scripted,
        chosen,
      ]),
    ).toEqual([
      ['LAPUTA', '40000000.00', false, true],
      ['BROBDINGNAG', '60000000.00', true, false],
      ['EREWHON', '95000000.00', true, false],
    ]);
    await operator.act({ type: 'settle-cycle', cycle: 1 });

    // 75,000 × 50 × 278.75 − 60,000 × 1,000 × 0.37 = 1,023.1125m more, with 806.75m left to assess.
    const { effect } = await operator.act({ type: 'open-cycle', script: 2 });
    expect(effect.shortfalls).toEqual([{ waterfall: 'base', amount: '216362500.00' }]);
    const offered = await laputa.act({ type: 'contribution', amount: '16,362,500' });
    expect(offered.effect.shortfalls).toEqual([{ waterfall: 'base', amount: '200000000.00' }]);
    const consent = { type: 'voluntary-tear-up', account: 'LILLIPUT-c1', contract: 'CL' } as const;
    await lilliput.act({ ...consent, quantity: '4,000', consent: true });
    await committee.act({ type: 'haircut-days', days: 2 });

    const order = { type: 'tear-up', share: '50%' } as const;
    const { before, after } = api.DrillPreview.parse(
      JSON.parse(await committee.raw('/preview', order)),
    );
    const ended = ({ tearUps }: api.DrillEffect) =>
      tearUps
        .filter(({ owner }) => owner === 'ATLANTIS')
        .map(({ contract, long }) => [contract, long]);
    expect(ended(before)).toEqual([['CL', 4000]]);
    expect(ended(after)).toEqual([
      ['CL', 32_000],
      ['ES', 37_500],
    ]);
    expect((await committee.view()).effect).toEqual(before);
    expect((await committee.act(order)).effect).toEqual(after);
    await operator.act({ type: 'settle-cycle' });

    await operator.act({ type: 'open-cycle', date: '13 March 2020', prices: { ES: '2,400' } });
    await committee.act({ type: 'tear-up' });
    const settled = await operator.act({ type: 'settle-cycle' });
    const { positions } = api.DrillBook.parse(JSON.parse(await operator.raw('/book')));
    expect(positions.map(({ quantity, tornUp }) => [quantity, tornUp])).toEqual([
      [0, 28_000],
      [0, 37_500],
    ]);

    await operator.act({ type: 'open-cycle', script: 3 });
    await operator.act({ type: 'declare-default', member: 'EREWHON' });
    const end = await operator.act({ type: 'end-drill' });
    expect(end).toMatchObject({
      status: 'ended',
      cycles: 3,
      defaults: ['ATLANTIS'],
      effect: settled.effect,
    });
    expect((await laputa.refused({ type: 'join' })).status).toBe(409);

    const bytes = Buffer.from(await operator.raw('/scenario'));
    const { scenario } = await loadScenario(
      { name: 'drill.yaml', bytes },
      uploadedFiles(new Map()),
    );
    const replayed = buildReport(scenario, runScenario(scenario).entries);
    expect(await server.operator.text(api.getReport, { params: { run: id } })).toBe(
      serialiseReport(replayed),
    );
    expect(replayed.members).toEqual(end.effect.members);

    const record = await operator.record();
    expect(record).toHaveLength(end.recorded);
    expect(
      record
        .filter(({ role }) => role === 'committee')
        .map(({ by, cycle, text }) => [by, cycle, text]),
    ).toEqual([
      ['Oversight Committee', 2, 'Base haircuts last 2 Business Days in all.'],
      [
        'Oversight Committee',
        2,
        '50% of the positions in default in Base are torn up, line by line.',
      ],
      ['Oversight Committee', 3, 'The positions in default in Base are torn up, line by line.'],
    ]);
  });

  it("plays the script's own events to the scenario's own charges", async () => {
    const text = example('irs-default.yaml');
    const { id, operator } = await openTable(server, text, OPERATOR_TOKEN);
    await operator.act({ type: 'open-cycle', script: 1 });
    for (const { event } of (JSON.parse(await operator.raw('/script/1')) as api.ScriptCycle)
      .events) {
      await operator.act({ type: 'add-event', event });
    }
    await operator.act({ type: 'settle-cycle' });
    const report = (run: string) => server.operator.call(api.getReport, { params: { run } });
    const [drilled, whole] = [await report(id), await report((await server.run(text)).id)];
    expect(drilled.timeline).toEqual(whole.timeline.slice(0, 1));
    expect(drilled.timeline[0]!.happenings.map(({ kind }) => kind)).toContain('rank');
  });
});

describe('an auction', () => {
  it('past the resources waits for a limit, and its sale lets a consent lapse', async () => {
    const { operator, member } = await afterDefault(server, SCENARIO, 'A');
    const [b, c] = [await member('B'), await member('C')];
    await operator.act({ type: 'put-up-lot', accounts: ['A-house'], seconds: 600 });
    await b.act({ type: 'voluntary-tear-up', account: 'B-desk', contract: 'CLK0' });
    await b.act({ type: 'bid', lot: 1, premium: '1m' });
    await c.act({ type: 'bid', lot: 1, premium: '2m' });
    expect((await operator.act({ type: 'close-lot', lot: 1 })).lots[0]!.status).toBe('refused');

    const limit = { type: 'liquidation-limit', amount: '1m' } as const;
    const preview = api.DrillPreview.parse(JSON.parse(await operator.raw('/preview', limit)));
    expect([preview.lots[0]!.status, preview.lapses.length]).toEqual(['accepted', 1]);
    await operator.act(limit);
    expect((await b.view()).draft!.instructions.map(({ type }) => type)).toEqual(['default']);
    expect((await b.record()).at(-1)).toMatchObject({ outcome: 'lapsed', clause: '802.B.8(a)' });

    const [lot] = (await operator.act({ type: 'award-lot', lot: 1, winner: 'C' })).lots;
    expect(lot).toMatchObject({
      status: 'refused',
      support: { added: '2000000.00', limit: '1000000.00' },
    });
  });

  it('gets the same scripted bids in every drill, within 10% to 40% of its bond', async () => {
    const scriptedBids = async () => {
      const { operator, member } = await afterDefault(server);
      await (await member('LAPUTA')).act({ type: 'join' });
      await operator.act({ ...quarter(), share: '10%' });
      const { lots } = await operator.act({ type: 'close-lot', lot: 1, standIns: 'silent' });
      return lots[0]!.bids.map(({ premium }) => Number(premium) / 104e6);
    };
    const shares = await scriptedBids();
    expect(new Set(shares).size).toBe(4);
    expect(shares.filter((share) => share < 0.1 || share > 0.4)).toEqual([]);
    expect(await scriptedBids()).toEqual(shares);
  });
});

describe('two replicas', () => {
  it('lose none of the actions that come at once, and settle a cycle once', async () => {
    const { id, operator, member } = await afterDefault(server);
    const ids = ['BROBDINGNAG', 'EREWHON', 'LAPUTA', 'LILLIPUT'];
    const seats = await Promise.all(
      ids.map((one, at) => member(one, at % 2 ? server.replicaUrl : server.url)),
    );
    await operator.act(quarter());
    await Promise.all(
      seats.flatMap((seat, at) => [
        seat.act({ type: 'bid', lot: 1, premium: `${at + 1}m` }),
        seat.act({ type: 'contribution', amount: `${at + 5}m` }),
      ]),
    );
    await operator.act({ type: 'close-lot', lot: 1 });
    const settle = {
      method: 'POST',
      body: '{"type":"settle-cycle"}',
      headers: { 'content-type': 'application/json' },
    };
    const answers = await Promise.all(
      [server.url, server.replicaUrl].map((url) =>
        send(`${url}/v1/drills/${id}/actions`, OPERATOR_TOKEN, settle),
      ),
    );
    expect(answers.map(({ status }) => status).sort()).toEqual([200, 422]);
    const exported = await operator.raw('/scenario');
    expect(exported.match(/date: /g)).toHaveLength(1);
    for (const [at, one] of ids.entries()) {
      expect(exported).toContain(`${one}: ${at + 1}000000`);
      expect(exported).toContain(`party: ${one}, amount: ${at + 5}000000`);
    }
  });
});
