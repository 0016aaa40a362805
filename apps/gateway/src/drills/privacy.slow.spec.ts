import * as api from '@clearfall/contracts';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { SCENARIO } from '../fixtures/scenarios';
import { OPERATOR_TOKEN, send, startTestServer, type TestServer } from '../fixtures/test-server';
import { afterDefault, openTable } from './fixtures/table';

let server: TestServer;
beforeAll(async () => void (server = await startTestServer()));
afterAll(() => server.stop());

describe('a member', () => {
  /** C's accounts, positions, bid, offer, consent and assessment, and the committee's limit. */
  const OF_C =
    /C-desk|C-client|54,?321|3,?334\b|987,?654|765,?432|\b4,?321\b|5,?500,?000|"(owner|member|party)": ?"C"|"owner": ?"CME"|1,?234,?567,?890/;

  it("gets nothing of another's by any route, stream, record or error", async () => {
    const { id, operator, member, seat } = await afterDefault(server, SCENARIO, 'A');
    const [b, c, observer] = [
      await member('B', server.replicaUrl),
      await member('C'),
      await seat({ role: 'observer' }),
    ];
    const follow = (token: string, root: string) =>
      send(`${server.replicaUrl}/v1/${root}/${id}/stream`, token).then((reply) => ({
        text: reply.text(),
      }));
    const streams = await Promise.all([
      follow(b.token, 'drills'),
      follow(b.token, 'runs'),
      follow(observer.token, 'drills'),
    ]);
    const [ofB, ofStaff] = [[] as string[], [] as string[]];
    const look = async () => {
      for (const path of [
        '',
        '/book',
        '/record?limit=500',
        '/lots/1',
        '/scenario',
        '/script/1',
        '/invitations',
      ]) {
        ofB.push(await b.raw(path));
        ofStaff.push(await observer.raw(path));
      }
    };

    await operator.act({ type: 'put-up-lot', accounts: ['A-house'], share: '10%', seconds: 600 });
    // Totals are public, so a lone offer could be read from them.
    await b.act({ type: 'contribution', amount: '111111' });
    const { recorded } = await b.act({ type: 'bid', lot: 1, premium: '911222333' });
    await c.act({ type: 'bid', lot: 1, premium: '987654321' });
    await c.refused({ type: 'bid', lot: 1, premium: '987654321x' });
    await c.act({ type: 'contribution', amount: '765432' });
    const { draft } = await c.act({
      type: 'voluntary-tear-up',
      account: 'C-desk',
      contract: 'CLK0',
      quantity: '4321',
    });
    expect((await b.view()).recorded).toBe(recorded);
    for (const path of ['', '/record'])
      expect(await operator.raw(path)).not.toMatch(/911,?222|987,?654/);
    expect(await operator.raw('/preview', { type: 'close-lot', lot: 1 })).toContain('Only these');
    await look();

    const probe = (account: string) =>
      b.raw('/actions', { type: 'voluntary-tear-up', account, contract: 'CLK0' });
    expect((await probe('C-own')).replace('C-own', '')).toBe(
      (await probe('A-house')).replace('A-house', ''),
    );
    const withdraw = (instruction: string) =>
      b.raw('/actions', { type: 'withdraw-instruction', instruction });
    expect(await withdraw(draft!.instructions.at(-1)!.id)).toBe(await withdraw('nothing'));
    const tooMany = {
      type: 'voluntary-tear-up',
      account: 'B-desk',
      contract: 'CLK0',
      quantity: '99999',
    } as const;
    expect((await b.refused(tooMany)).detail).not.toMatch(/\d/);
    ofB.push(await b.raw('/preview', { type: 'tear-up' }));

    await b.act({ ...tooMany, quantity: '100' });
    await operator.act({ type: 'liquidation-limit', amount: '1234567890' });
    await operator.act({ type: 'close-lot', lot: 1 });
    await operator.act({ type: 'settle-cycle' });
    await operator.act({ type: 'end-drill' });
    await look();
    for (const part of ['report', 'events?limit=500', 'tables/charges', 'scenario']) {
      ofB.push(await (await send(`${server.url}/v1/runs/${id}/${part}`, b.token)).text());
    }
    const [drillStream, runStream, staffStream] = await Promise.all(
      streams.map(({ text }) => text),
    );
    expect(drillStream).toContain('911222333');
    expect(runStream).toContain('B-desk');
    for (const text of [...ofB, drillStream!, runStream!])
      expect(text.match(OF_C)?.[0]).toBeUndefined();
    for (const secret of [
      /C-client/,
      /987654321/,
      /987,654,321/,
      /765,432/,
      /4,321/,
      /5500000/,
      /1,234,567,890/,
    ]) {
      expect([...ofStaff, staffStream].join()).toMatch(secret);
    }
    expect(server.log.join()).not.toContain(b.token);
  });

  it('is shut out once its invitation is revoked, as is a stranger', async () => {
    const { id, operator, member } = await openTable(server, SCENARIO, OPERATOR_TOKEN);
    const b = await member('B');
    const stream = await send(`${server.url}/v1/drills/${id}/stream`, b.token);
    const params = { run: id };
    const { invitations } = await server.operator.call(api.listInvitations, { params });
    await server.operator.call(api.revokeInvitation, {
      params: { ...params, token: invitations[0]!.id },
    });
    await operator.act({ type: 'open-cycle', script: 1 });
    expect(await stream.text()).not.toContain('"draft"');
    for (const stranger of ['Z', 'CME']) {
      await expect(member(stranger)).rejects.toThrow('no member');
      const { secret } = await server.issue({ name: stranger, role: 'member', member: stranger });
      expect((await send(`${server.url}/v1/drills/${id}`, secret)).status).toBe(403);
    }
  });
});
