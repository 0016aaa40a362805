import type { Layer, Waterfall } from '@clearfall/contracts';
import { positivePart, Tally, total } from './arithmetic';
import type { Period, Terms } from './fund';
import type { Holder } from './register';

export interface Pool {
  /** Cumulative, and negative for a gain. */
  loss: bigint;
  bonds: bigint;
}

/** The layers that others pay, in the order that a loss reaches them. */
export const MUTUAL_LAYERS = [
  'cme-contribution',
  'guaranty-fund',
  'assessment',
  'voluntary-contribution',
  'gains-haircut',
] as const;

/** All that the auditor knows of one member's default in one waterfall. */
export class DefaultRecord {
  readonly accounts = new Set<Holder>();
  /** Its `bonds` are all the house's resources but other assets and the other waterfall's surplus. */
  readonly house: Pool = { loss: 0n, bonds: 0n };
  readonly customers = new Map<string, Pool>();
  readonly subordinated = new Tally();
  readonly seniorized = new Tally();
  readonly passedOn = new Tally();
  /** The product classes that its losses and gains have been in. */
  readonly classes = new Set<string>();
  pendingClasses: string[] = [];
  reservesInUse = false;
  /** Changes to its draws on the fund that late ranks have caused, until they net to zero. */
  redone = new Tally();
  /** A gain that is on its way to pay back contributions and haircuts. */
  passing = 0n;
  /** A haircut window has closed since it was declared. */
  pastHaircuts = false;
  /** Whether it had open positions before this cycle's tear-ups, once they have begun. */
  openBeforeTearUps?: boolean;
  /** The variation and permitted liquidation payments that nothing has met. */
  unpaidVariation = 0n;
  shortfall = 0n;
  /** What its books were out by after the last cycle, so that one fault is found once. */
  imbalance = 0n;
  private readonly tallies = new Map<string, Tally>();

  constructor(
    readonly member: string,
    readonly waterfall: Waterfall,
    readonly period: Period,
    /** The requirements that set its shares. */
    readonly terms: ReadonlyMap<string, Terms>,
  ) {}

  get name(): string {
    return `${this.member}'s ${this.waterfall === 'base' ? 'Base' : 'IRS'} default`;
  }

  get holdsPositions(): boolean {
    return [...this.accounts].some(({ open }) => open > 0);
  }

  /** The net house loss, with what its customer pools cannot meet. Negative for a gain. */
  get need(): bigint {
    const pools = [...this.customers.values()];
    return this.house.loss + total(pools.map(({ loss, bonds }) => positivePart(loss - bonds)));
  }

  charged(layer: Layer): Tally {
    return this.tally(`charged ${layer}`);
  }

  recovered(layer: Layer): Tally {
    return this.tally(`recovered ${layer}`);
  }

  unrecovered(layer: Layer): Tally {
    return this.charged(layer).with((amount, party) => amount - this.recovered(layer).at(party));
  }

  private tally(key: string): Tally {
    const tally = this.tallies.get(key) ?? new Tally();
    this.tallies.set(key, tally);
    return tally;
  }
}
