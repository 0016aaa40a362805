import type { Entry, Scenario } from '@clearfall/contracts';
import { Simulation } from '@clearfall/engine';
import { BadInput } from '@clearfall/input';
import { loadScenario, uploadedFiles } from '@clearfall/scenario';
import type { Dice } from './dice';
import { type RandomBook, randomBook } from './random-book';
import { type Event, randomEvents, type Story } from './random-instructions';

export type Document = RandomBook & { cycles: { date: string; events: Event[] }[] };

export interface RandomRun {
  document: Document;
  scenario: Scenario;
  entries: readonly Entry[];
}

/** Business Days from 3 February 2025, across a holiday on the 17th. */
const DAYS = Array.from({ length: 100 }, (_, day) => new Date(Date.UTC(2025, 1, 3 + day)))
  .filter((date) => date.getUTCDay() % 6 !== 0)
  .map((date) => date.toISOString().slice(0, 10))
  .filter((date) => date !== '2025-02-17');

export function randomDocument(dice: Dice): Document {
  const book = randomBook(dice);
  const story: Story = { dice, book, defaulters: [], inDefault: [], noticed: [] };
  let day = dice.between(0, 9);
  const cycles = dice.times(2, 9, () => {
    const date = DAYS[day]!;
    const session = dice.chance(25) ? 'intraday' : 'end-of-day';
    day += dice.pick(session === 'intraday' ? [0, 0, 0, 1] : [1, 1, 1, 1, 2, 6]);
    const moved = dice
      .some(
        book.contracts.filter((contract) => !('swap' in contract)),
        60,
      )
      .map(({ id }) => [id, (dice.chance(5) ? '-' : '') + dice.amount(200)]);
    return {
      date,
      session,
      time:
        session === 'intraday'
          ? undefined
          : dice.maybe(20, () => dice.pick(['17:45', '18:15', '19:30', '21:30'])),
      prices: Object.fromEntries(moved),
      curve: book.swapMarket && {
        '6Y': dice.pick(['3.5', '4', '4.75']),
        '5Y': dice.pick(['3.6', '4.5']),
      },
      variation: dice.maybe(20, () => statedVariation(story)),
      rates: dice.maybe(15, () => ({ EUR: dice.pick(['0.95', '1.2175']) })),
      events: randomEvents(story),
    };
  });
  return JSON.parse(JSON.stringify({ ...book, cycles }));
}

function statedVariation({ dice, book }: Story): Record<string, string> {
  const payer = dice.pick(book.accounts);
  const payee = dice.pick(
    book.accounts.filter((other) => other !== payer && other.waterfall === payer.waterfall),
  );
  const amount = dice.amount(2000);
  return payee ? { [payer.id]: `-${amount}`, [payee.id]: amount } : {};
}

export async function read(document: object): Promise<Scenario> {
  const source = { name: 'random.json', bytes: Buffer.from(JSON.stringify(document)) };
  return (await loadScenario(source, uploadedFiles(new Map()))).scenario;
}

/** Drops the guesses that the reader refuses. A problem with anything else is thrown. */
async function readAllowed(document: Document): Promise<Scenario> {
  try {
    return await read(document);
  } catch (error) {
    if (!(error instanceof BadInput)) throw error;
    const places = error.problems.map(
      ({ place }) => /^cycles\[\d+\]\.events\[\d+\]/.exec(place ?? '')?.[0],
    );
    if (!places.some(Boolean)) throw error;
    document.cycles.forEach((cycle, index) => {
      cycle.events = cycle.events.filter(
        (_, at) => !places.includes(`cycles[${index}].events[${at}]`),
      );
    });
    return readAllowed(document);
  }
}

/** Runs a document, taking out of it each instruction that is rejected, as a drill's operator would. */
export async function runAllowed(document: Document): Promise<RandomRun> {
  const { cycles, ...setup } = await readAllowed(document);
  let simulation = Simulation.open(setup);
  for (const [index, cycle] of cycles.entries()) {
    const marked = simulation.mark(cycle);
    let next = marked.finish(cycle.events);
    while (next.rejection?.at !== undefined) {
      for (const { events } of [cycle, document.cycles[index]!])
        events.splice(next.rejection.at, 1);
      next = marked.finish(cycle.events);
    }
    if (next.rejection) cycles.length = document.cycles.length = index;
    else simulation = next;
  }
  return { document, scenario: { ...setup, cycles }, entries: simulation.close().entries };
}

/** The same scenario, with its rows, keys and types of event in another order. */
export function shuffled(dice: Dice, document: Document): object {
  const mix = (value: unknown, key?: string): unknown => {
    if (typeof value !== 'object' || value === null) return value;
    if (!Array.isArray(value))
      return Object.fromEntries(
        dice.shuffle(Object.entries(value)).map(([name, field]) => [name, mix(field, name)]),
      );
    if (key === 'events') {
      const left = [...(value as Event[])];
      return dice.shuffle(left).map(({ type }) =>
        mix(
          left.splice(
            left.findIndex((event) => event.type === type),
            1,
          )[0],
        ),
      );
    }
    return (key === 'cycles' || key === 'trades' ? value : dice.shuffle(value)).map((row) =>
      mix(row),
    );
  };
  return mix(document) as object;
}
