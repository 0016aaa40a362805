import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { SCENARIO } from '../fixtures/scenarios';
import { OPERATOR_TOKEN, send, startTestServer, type TestServer } from '../fixtures/test-server';
import { afterDefault, openTable, quarter, type Seat } from './fixtures/table';

let server: TestServer;
beforeAll(async () => void (server = await startTestServer()));
afterAll(() => server.stop());

describe('a late or forbidden action', () => {
  it('is rejected with its clause and recorded, and the drill goes on', async () => {
    const { operator, member, seat } = await afterDefault(server);
    const [laputa, atlantis] = [await member('LAPUTA'), await member('ATLANTIS')];
    const [lilliput, committee] = [await member('LILLIPUT'), await seat({ role: 'committee' })];
    await operator.act(quarter());
    const before = await operator.view();
    const tearUp = { type: 'voluntary-tear-up', contract: 'CL' } as const;
    const cases: [Seat, Parameters<Seat['act']>[0], string | undefined, RegExp][] = [
      [
        laputa,
        { type: 'haircut-days', days: 1 },
        '802.B.7(b)(v)(C)',
        /Only the Oversight Committee/,
      ],
      [laputa, { type: 'declare-default', member: 'LILLIPUT' }, '802.A', /Only the Clearing House/],
      [committee, { type: 'close-lot', lot: 1 }, '802.B.6', /Only the Clearing House/],
      [operator, { type: 'bid', lot: 1, premium: '1' }, '802.B.6', /Only a member/],
      [atlantis, { type: 'bid', lot: 1, premium: '1' }, '802.B.6', /in default/],
      [atlantis, { type: 'contribution', amount: '1' }, '802.B.7(b)(v)(A)', /in default/],
      [lilliput, { ...tearUp, account: 'LILLIPUT-c1' }, '802.B.8(a)', /customer's consent/],
      [
        laputa,
        { ...tearUp, account: 'LAPUTA-house', quantity: '20001' },
        '802.B.8(a)',
        /that many/,
      ],
      [
        committee,
        { type: 'haircut-days', days: 6 },
        '802.B.7(b)(v)(C)',
        /^Haircuts last 1 to 5 Business Days, not 6\.$/,
      ],
      [committee, { type: 'tear-up' }, '802.B.8(c)', /window is open\.$/],
      [operator, { type: 'settle-cycle' }, '802.B.6', /Lot 1 is still open/],
      [operator, quarter(), '802.B.6', /same positions/],
      [operator, { ...quarter(), accounts: ['LAPUTA-house'] }, '802.B.6', /not in default/],
      [operator, { type: 'award-lot', lot: 1, winner: 'LAPUTA' }, '802.B.6', /still sealed/],
      [operator, { type: 'open-cycle', prices: { CL: '30' } }, '802.B.6', /change lot 1/],
      [
        operator,
        { type: 'open-cycle', prices: { CL: 'low' } },
        undefined,
        /^The price of CL: "low"/,
      ],
      [operator, { type: 'open-cycle', date: '2020-03-14' }, undefined, /Saturday/],
      [laputa, { type: 'bid', lot: 1, premium: '€5m' }, undefined, /US dollars/],
      [laputa, { type: 'contribution', amount: '-5m' }, undefined, /zero or more/],
    ];
    for (const [actor, action, clause, cause] of cases) {
      const problem = await actor.refused(action);
      expect([problem.status, problem.clause], problem.detail).toEqual([422, clause]);
      expect(problem.detail).toMatch(cause);
      const line = (await actor.record()).at(-1)!;
      expect([line.outcome, line.action, line.clause]).toEqual(['rejected', action.type, clause]);
    }
    expect(await operator.view()).toEqual({ ...before, recorded: before.recorded + cases.length });

    await operator.act({ type: 'withdraw-lot', lot: 1 });
    const { lots } = await operator.act({ ...quarter(), seconds: 1 });
    await new Promise((resolve) =>
      setTimeout(resolve, Date.parse(lots[1]!.deadline) - Date.now() + 20),
    );
    expect(await laputa.refused({ type: 'bid', lot: 2, premium: '1m' })).toMatchObject({
      clause: '802.B.6',
      detail: expect.stringMatching(/^Too late: the deadline/),
    });
    await operator.act({ type: 'close-lot', lot: 2, standIns: 'none' });
    expect((await operator.act({ type: 'settle-cycle' })).lots[1]!.status).toBe('no-bids');
    await operator.act({ type: 'open-cycle', script: 2 });
    expect(await laputa.refused({ type: 'contribution', cycle: 1, amount: '1m' })).toMatchObject({
      clause: '802.B.7(b)(v)(A)',
      detail: 'Too late: cycle 1 has settled.',
    });
  });

  it("cannot be slipped in through the run's own routes", async () => {
    const { id } = await openTable(server, SCENARIO, OPERATOR_TOKEN);
    for (const path of ['cycles', 'close']) {
      const init = { method: 'POST', body: 'date: 2020-04-20' };
      expect((await send(`${server.url}/v1/runs/${id}/${path}`, OPERATOR_TOKEN, init)).status).toBe(
        409,
      );
    }
  });
});
