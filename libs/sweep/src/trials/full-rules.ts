import type { Cycle, Rejection, Setup, Shocks } from '@clearfall/contracts';
import { Simulation } from '@clearfall/engine';
import { BadInput, quoted } from '@clearfall/input';
import type { Cents } from '@clearfall/money';
import { itemAt, once } from '../once';
import { defaultsOf, endOfDay, firstDay } from './cycles';
import { ShockColumns, WHOLE_SHOCK } from './moves';
import { Outcome } from './outcome';

/** A shock, and the members that default in id order. Both are indexes. */
export interface Trial {
  shock: number;
  set: number[];
}

export function trialOf(shock: number, set: Int32Array): Trial {
  return { shock, set: [...set].sort((a, b) => a - b) };
}

/** The rules refuse a market, such as a curve that cannot be built. */
export function refusal(what: string, { clause, text }: Rejection): BadInput {
  return new BadInput([{ file: what, cause: `${text} (${clause})` }]);
}

/** Puts trials through the full rules, marking the book only when the shock changes. */
export class FullRules {
  readonly columns: ShockColumns;
  readonly opened: Simulation;
  private readonly houseAccounts: Set<string>;
  private readonly date: string;
  private last?: { shock: number; thousandths: number; marked: Simulation };

  constructor(
    readonly setup: Setup,
    readonly shocks: Shocks,
  ) {
    this.columns = new ShockColumns(setup.book, shocks);
    this.opened = Simulation.open(setup);
    const houses = setup.book.accounts.filter((account) => account.class === 'house');
    this.houseAccounts = new Set(houses.map(({ id }) => id));
    this.date = firstDay(setup);
  }

  idsOf(set: readonly number[]): string[] {
    return set.map((member) => itemAt(this.setup.book.members, member).id);
  }

  nameOf(shock: number): string {
    return itemAt(this.shocks.rows, shock).name;
  }

  outcomeOf(simulation: Simulation): Outcome {
    return new Outcome(simulation.entries, this.houseAccounts);
  }

  /** False if the rules refuse the market that it leads to. */
  canMark(shock: number, thousandths: number): boolean {
    return !this.mark(shock, thousandths).rejection;
  }

  /** For each contract, the dollars that one unit held long gains. Empty if nothing moves. */
  unitGains(shock: number, thousandths: number): readonly Cents[] {
    for (const { events } of this.accepted(this.mark(shock, thousandths), shock).entries) {
      for (const event of events) if (event.type === 'marked') return event.gains;
    }
    return [];
  }

  run({ shock, set }: Trial, thousandths = WHOLE_SHOCK): Outcome {
    const marked = this.accepted(this.mark(shock, thousandths), shock);
    return this.outcomeOf(this.accepted(marked.finish(defaultsOf(this.idsOf(set))), shock));
  }

  private cycleOf(shock: number, thousandths: number): Cycle {
    const quotes = this.columns.apply(itemAt(this.shocks.rows, shock).moves, thousandths);
    return endOfDay(this.setup, this.date, quotes);
  }

  private mark(shock: number, thousandths: number): Simulation {
    if (this.last?.shock !== shock || this.last.thousandths !== thousandths) {
      this.last = {
        shock,
        thousandths,
        marked: this.opened.mark(this.cycleOf(shock, thousandths)),
      };
    }
    return this.last.marked;
  }

  private accepted(simulation: Simulation, shock: number): Simulation {
    if (!simulation.rejection) return simulation;
    throw refusal(`shock ${quoted(this.nameOf(shock))}`, simulation.rejection);
  }
}

export const fullRulesOf = once(
  (job: { setup: Setup; shocks: Shocks }) => new FullRules(job.setup, job.shocks),
);
