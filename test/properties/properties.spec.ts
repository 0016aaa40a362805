import { audit } from '@clearfall/auditor';
import { visibleTo } from '@clearfall/contracts';
import { runScenario } from '@clearfall/engine';
import { buildReport, serialiseReport } from '@clearfall/report';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { expectSameOverTheWire } from '../cases/over-the-wire';
import { encoded } from '../cases/worked-case';
import { misexplained } from '../cases/workings';
import { Dice } from './dice';
import { randomDocument, type RandomRun, read, runAllowed, shuffled } from './random-scenario';
import { RARE, reached, TO_REACH } from './reach';

// To hunt further: PROPERTY_SEED=7 PROPERTY_SCALE=20 npx vitest run test/properties
const SEED = Number(process.env.PROPERTY_SEED ?? 802);
const SCALE = Number(process.env.PROPERTY_SCALE ?? 1);

async function forRandomRuns(
  runs: number,
  check: (run: RandomRun, dice: Dice) => void | Promise<void>,
): Promise<void> {
  const numbers = fc.noBias(fc.infiniteStream(fc.nat(), { noHistory: true }));
  const property = fc.asyncProperty(numbers, fc.context(), async (stream, context) => {
    const dice = new Dice((min, max) => min + (stream.next().value % (max - min + 1)));
    const document = randomDocument(dice);
    try {
      await check(await runAllowed(document), dice);
    } catch (error) {
      context.log(JSON.stringify(document));
      throw error;
    }
  });
  await fc.assert(property, { seed: SEED + runs, numRuns: runs * SCALE });
}

describe('on random scenarios', { timeout: 120_000 * SCALE }, () => {
  it('the auditor finds nothing, and every rulebook, switch, instruction and layer is reached', async () => {
    const seen = new Set<string>();
    await forRandomRuns(120, (run) => {
      expect(audit(run.scenario, run.entries)).toEqual([]);
      expect(misexplained(run.entries.flatMap(({ events }) => events))).toEqual([]);
      for (const name of reached(run)) seen.add(name);
    });
    const due = TO_REACH.filter((name) => SCALE >= 20 || !RARE.includes(name));
    expect(due.filter((name) => !seen.has(name))).toEqual([]);
  });

  it('the order of rows, of keys and of types of event changes no byte of the report', () =>
    forRandomRuns(12, async ({ document, scenario, entries }, dice) => {
      const other = await read(shuffled(dice, document));
      const report = serialiseReport(buildReport(other, runScenario(other).entries));
      expect(report).toBe(serialiseReport(buildReport(scenario, entries)));
    }));

  it("a member sees no other member's account, in the log or in the report", () =>
    forRandomRuns(13, ({ scenario, entries }) => {
      const { members, accounts } = scenario.book;
      const ports = scenario.cycles.flatMap(({ events }) =>
        events.filter((event) => event.type === 'port'),
      );
      const everything = [encoded(entries), buildReport(scenario, entries)];
      for (const { id: member } of members) {
        const taken = ports.filter(({ to }) => to === member).flatMap((port) => port.accounts);
        const foreign = accounts.filter(
          (account) => account.member !== member && !taken.includes(account.id),
        );
        const view = JSON.stringify(visibleTo(member, everything));
        const leaks = foreign.filter(({ id }) => view.includes(id));
        expect(
          leaks.map(
            ({ id }) =>
              `${member} sees ${view.slice(view.indexOf(id) - 200, view.indexOf(id) + 60)}`,
          ),
        ).toEqual([]);
      }
    }));

  it('frozen messages sent as JSON give the same log, and each journal folds to its state', () =>
    forRandomRuns(4, ({ scenario, entries }) => expectSameOverTheWire(scenario, entries)));
});
