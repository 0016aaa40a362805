import { CLEARING_HOUSE, type RunEvent } from '@clearfall/contracts';
import { runScenario } from '@clearfall/engine';
import { READINGS, SWITCH_NAMES } from '@clearfall/rulebook';
import { expect, it } from 'vitest';
import { CASES, expectedOf, scenarioOf } from './worked-case';
import { misexplained } from './workings';

const KNOWN = new Set([...Object.keys(READINGS), ...SWITCH_NAMES]);

function citesWhatExists(basis: object): boolean {
  const { clause = '8', readings = [] } = basis as { clause?: string; readings?: string[] };
  return /^(8|914|IRS Manual)/.test(clause) && readings.every((id) => KNOWN.has(id));
}

/** The report tells every event, so one that says nothing would be a line about nothing. */
function makesSense(event: RunEvent): boolean {
  switch (event.type) {
    case 'charged': {
      const isCalled = event.layer === 'guaranty-fund' || event.layer === 'assessment';
      return 'due' in event === (isCalled && event.rows.some(({ amount }) => amount > 0n));
    }
    case 'losses-booked': {
      const owner = event.kind === 'premium' ? CLEARING_HOUSE : event.default;
      return event.owner === owner && event.rows.some(({ amount }) => amount !== 0n);
    }
    case 'ranked':
      return event.rows.every(citesWhatExists);
    case 'positions-moved':
      return event.ended.length > 0 && event.ended.every(({ quantity }) => quantity !== 0);
    case 'torn-up':
      return event.lines.length > 0;
    case 'house-resources-shared':
      return event.rows.length > 1;
    case 'replenished':
      return event.rows.every(({ amount }) => amount > 0n);
    case 'passed-on':
      return event.waterfall === 'base';
    case 'gain-passed':
      return event.amount > 0n;
    case 'positions-left-open':
      return event.count > 0;
    default:
      return true;
  }
}

it.each(CASES.filter((name) => !('error' in expectedOf(name))))(
  '%s explains itself',
  async (name) => {
    const { entries } = runScenario(await scenarioOf(name));
    const events = entries.flatMap((entry): RunEvent[] => entry.events);
    expect(misexplained(events)).toEqual([]);
    expect(events.filter((event) => !citesWhatExists(event) || !makesSense(event))).toEqual([]);
  },
);
