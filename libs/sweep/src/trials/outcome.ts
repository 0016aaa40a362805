import {
  type Charged,
  type Entry,
  SWEPT_LAYERS,
  type SweptLayer,
  type Waterfall,
} from '@clearfall/contracts';
import type { Cents } from '@clearfall/money';

export function byLayer<T>(
  valueOf: (layer: SweptLayer, index: number) => T,
): Record<SweptLayer, T> {
  const values = SWEPT_LAYERS.map((layer, index) => [layer, valueOf(layer, index)]);
  return Object.fromEntries(values) as Record<SweptLayer, T>;
}

const NO_CHARGES = byLayer(() => 0n);

export interface Payment {
  deposit: Cents;
  assessments: Cents;
  /** On its house accounts. */
  haircuts: Cents;
}

export function totalOf(payment: Payment | undefined): Cents {
  return payment ? payment.deposit + payment.assessments + payment.haircuts : 0n;
}

/** What a run's log comes to. Charges are net of paybacks. */
export class Outcome {
  readonly layers: Record<Waterfall, Record<SweptLayer, Cents>> = {
    base: { ...NO_CHARGES },
    irs: { ...NO_CHARGES },
  };
  /** What the collateral of the declared defaulters leaves. */
  readonly loss: Record<Waterfall, Cents> = { base: 0n, irs: 0n };
  /** What that of the members who then miss an assessment leaves, in both waterfalls. */
  knockOnLoss = 0n;
  readonly payments = new Map<string, Payment>();
  readonly missedAssessments: string[] = [];
  houseHaircuts = 0n;
  openedWindow = false;
  toreUp = false;

  constructor(
    entries: readonly Entry[],
    private readonly houseAccounts: ReadonlySet<string>,
  ) {
    const losses = { base: new Map<string, Cents>(), irs: new Map<string, Cents>() };
    const shortfalls = { base: new Map<string, Cents>(), irs: new Map<string, Cents>() };
    for (const { events } of entries) {
      for (const event of events) {
        if (event.type === 'charged') this.addCharges(event);
        else if (event.type === 'loss-determined') {
          losses[event.waterfall].set(event.default, event.loss);
        } else if (event.type === 'shortfall') {
          shortfalls[event.waterfall].set(event.default, event.amount);
        } else if (event.type === 'payment-missed') {
          if (!this.missedAssessments.includes(event.owner))
            this.missedAssessments.push(event.owner);
        } else if (event.type === 'window-set') this.openedWindow = true;
        else if (event.type === 'torn-up') this.toreUp ||= event.rows.length > 0;
      }
    }
    for (const waterfall of ['base', 'irs'] as const) {
      for (const short of shortfalls[waterfall].values()) this.layers[waterfall].uncovered += short;
      for (const [member, loss] of losses[waterfall]) {
        if (this.missedAssessments.includes(member)) this.knockOnLoss += loss;
        else this.loss[waterfall] += loss;
      }
    }
  }

  /** In both waterfalls. */
  charged(layer: SweptLayer): Cents {
    return this.layers.base[layer] + this.layers.irs[layer];
  }

  private addCharges({ waterfall, layer, total, rows }: Charged): void {
    if (layer === 'cme-contribution') this.layers[waterfall][layer] += total;
    if (layer !== 'guaranty-fund' && layer !== 'assessment' && layer !== 'gains-haircut') return;
    this.layers[waterfall][layer] += total;
    for (const { party, owner = party, amount } of rows) {
      if (layer === 'guaranty-fund') this.paymentOf(party).deposit += amount;
      else if (layer === 'assessment') this.paymentOf(party).assessments += amount;
      else if (this.houseAccounts.has(party)) {
        this.paymentOf(owner).haircuts += amount;
        this.houseHaircuts += amount;
      }
    }
  }

  private paymentOf(member: string): Payment {
    let payment = this.payments.get(member);
    if (!payment) {
      payment = { deposit: 0n, assessments: 0n, haircuts: 0n };
      this.payments.set(member, payment);
    }
    return payment;
  }
}
