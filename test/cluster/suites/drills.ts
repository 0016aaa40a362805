import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Client } from '@clearfall/client';
import * as api from '@clearfall/contracts';
import { expect, it } from 'vitest';
import type { z } from 'zod';
import type { Cluster } from '../../../tools/cluster';
import { localOutput } from '../fixtures/local-run';
import { clientOf, outputOf } from '../fixtures/submitting';

const SURVIVORS = ['BROBDINGNAG', 'EREWHON', 'LAPUTA', 'LILLIPUT'];

/** PGlite has one connection, so only here do two gateways' transactions really overlap. */
export function drills(cluster: () => Cluster): void {
  it('keeps every action sent at once to two gateways, though one is then killed', async () => {
    const operator = clientOf(cluster());
    const second = await cluster().addReplica('gateway');
    const upload = readFileSync('examples/drill.yaml', 'utf8');
    const params = { run: (await operator.call(api.openDrill, { upload })).id };
    const act = (client: Client, body: z.input<typeof api.DrillAction>) =>
      client.call(api.actInDrill, { params, body });
    try {
      await act(operator, { type: 'open-cycle', script: 2 });
      await act(operator, { type: 'declare-default', member: 'ATLANTIS' });
      await act(operator, { type: 'put-up-lot', accounts: ['ATLANTIS-house'], seconds: 3600 });
      await Promise.all(
        SURVIVORS.map(async (member, at) => {
          const { secret } = await operator.call(api.invite, {
            params,
            body: { role: 'member', member },
          });
          const client = new Client({ url: at % 2 ? second.url : cluster().url, token: secret });
          await Promise.all([
            act(client, { type: 'bid', lot: 1, premium: `${at + 1}m` }),
            act(client, { type: 'contribution', amount: `${at + 5}m` }),
          ]);
        }),
      );
      await second.kill();
    } finally {
      await cluster().removeReplica(second);
    }

    const { lots } = await act(operator, { type: 'close-lot', lot: 1, standIns: 'none' });
    expect(lots[0]!.bids.map(({ owner }) => owner).sort()).toEqual(SURVIVORS);
    await act(operator, { type: 'settle-cycle' });
    const { effect } = await act(operator, { type: 'end-drill' });
    expect(effect.layers.find(({ layer }) => layer === 'voluntary-contribution')?.used).toBe(
      '26000000.00',
    );
    const path = join(cluster().folder, 'drill.yaml');
    writeFileSync(path, await operator.text(api.exportDrill, { params }));
    expect(await outputOf(operator, params.run)).toBe(await localOutput(path));
  });
}
