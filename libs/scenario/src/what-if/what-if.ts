import type { Scenario, WhatIf } from '@clearfall/contracts';
import { BadInput, BadValue, didYouMean, parsePrice, quoted } from '@clearfall/input';
import { counted, day } from '@clearfall/wording';
import { someOf } from '../findings';
import { defaultersIn } from '../outline';
import { ChangeOfPlaces } from './other-defaulter';

const MOST_IN_TITLE = 2;

interface Changed {
  scenario: Scenario;
  /** As a title says it, after "if". */
  phrase: string;
  note: string;
}

function at<T>(place: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof BadValue)) throw error;
    throw new BadInput([error.at({ file: 'the change', place })]);
  }
}

function requireKnown(noun: string, id: string, known: string[]): void {
  if (!known.includes(id))
    throw new BadValue(`unknown ${noun} ${quoted(id)}`, didYouMean(id, known));
}

function withPrice(scenario: Scenario, change: NonNullable<WhatIf['prices']>[number]): Changed {
  const { contract, cycle: number } = change;
  const cycle = scenario.cycles[number - 1];
  if (!cycle) throw new BadValue(`there is no cycle ${number}`);
  requireKnown(
    'contract',
    contract,
    scenario.book.contracts.map(({ id }) => id),
  );
  const price = parsePrice(change.price);
  const cycles = scenario.cycles.with(number - 1, {
    ...cycle,
    prices: { ...cycle.prices, [contract]: price },
  });
  return {
    scenario: { ...scenario, cycles },
    phrase: `${contract} settles at ${price} on ${day(cycle.date)}`,
    note: `What if: ${quoted(contract)} settles at ${price} in cycle ${number}.`,
  };
}

function withDefaulter(scenario: Scenario, { from, to }: { from: string; to: string }): Changed {
  requireKnown('defaulter', from, scenario.cycles.flatMap(defaultersIn));
  requireKnown(
    'member',
    to,
    scenario.book.members.map(({ id }) => id),
  );
  if (from === to) throw new BadValue(`${quoted(to)} is that defaulter already`);
  const change = new ChangeOfPlaces(scenario.book, from, to);
  const cycles = scenario.cycles.map((cycle) => change.in(cycle));
  const leftOut =
    change.leftOut.size > 0
      ? ` Left out of them, for want of a counterpart: ${someOf([...change.leftOut])}.`
      : '';
  return {
    scenario: { ...scenario, cycles },
    phrase: `${to} defaults in place of ${from}`,
    note: `What if: ${quoted(from)} and ${quoted(to)} change places in the events.${leftOut}`,
  };
}

/** The scenario with the changes made, each of which its notes record. Throws `BadInput`. */
export function whatIf(original: Scenario, { prices = [], defaulter }: WhatIf): Scenario {
  const changes: Changed[] = [];
  const latest = (): Scenario => changes.at(-1)?.scenario ?? original;
  if (defaulter) changes.push(at('defaulter', () => withDefaulter(original, defaulter)));
  const priced = new Set<string>();
  for (const [index, change] of prices.entries()) {
    at(`prices[${index}]`, () => {
      const key = `${change.cycle} ${change.contract}`;
      if (priced.has(key))
        throw new BadValue(`${quoted(change.contract)} is priced twice in cycle ${change.cycle}`);
      priced.add(key);
      changes.push(withPrice(latest(), change));
    });
  }
  if (changes.length === 0) {
    throw new BadInput([{ file: 'the change', cause: 'names no price and no defaulter' }]);
  }
  const phrases = changes
    .slice(0, MOST_IN_TITLE)
    .map(({ phrase }) => phrase)
    .join(' and ');
  const rest = changes.length - MOST_IN_TITLE;
  const title = `If ${phrases}${rest > 0 ? `, with ${counted(rest, 'more change')}` : ''}`;
  return {
    ...latest(),
    name: original.name ? `${title} · ${original.name}` : title,
    inputNotes: [...(original.inputNotes ?? []), ...changes.map(({ note }) => note)],
  };
}
