import {
  type Declared,
  type Layer,
  LAYERS,
  type Member,
  type ReportDefault,
  type ReportLayer,
  type RunEvent,
} from '@clearfall/contracts';
import { defaultKey } from '@clearfall/decider';
import { formatCents, max, sum, sumOf } from '@clearfall/money';
import { type Dated, isCollateral, type Log } from './log';

/** Where one default stands once the whole log is read. */
export interface Standing {
  declared: Dated<Declared>;
  accounts: number;
  period: number;
  netLoss: bigint;
  loss: bigint;
  short: bigint;
  surplus: bigint;
  heldForEstate: bigint;
  positionsOpen: boolean;
  used: Map<Layer, bigint>;
  recovered: Map<Layer, bigint>;
  left: Map<Layer, bigint>;
  /** The most that each layer ever held for it, counting what it had drawn. */
  most: Map<Layer, bigint>;
}

function opened(declared: Dated<Declared>): Standing {
  return {
    declared,
    ...{ accounts: 0, period: 0, positionsOpen: false },
    ...{ netLoss: 0n, loss: 0n, short: 0n, surplus: 0n, heldForEstate: 0n },
    ...{ used: new Map(), recovered: new Map(), left: new Map(), most: new Map() },
  };
}

function noteLeft({ used, left, most }: Standing, layer: Layer, amount: bigint): void {
  left.set(layer, amount);
  most.set(layer, max(most.get(layer) ?? 0n, (used.get(layer) ?? 0n) + amount));
}

function take(standing: Standing, event: RunEvent): void {
  switch (event.type) {
    case 'declared':
      standing.accounts += event.accounts.length;
      break;
    case 'default-opened':
      standing.period = event.period;
      break;
    case 'losses-booked':
      standing.netLoss += sumOf(event.rows, (row) => row.amount);
      break;
    case 'loss-determined':
      standing.loss = event.loss;
      standing.left.set('defaulter-collateral', event.collateralLeft);
      break;
    case 'charged':
    case 'recovered': {
      const totals = event.type === 'charged' ? standing.used : standing.recovered;
      totals.set(event.layer, (totals.get(event.layer) ?? 0n) + event.total);
      break;
    }
    case 'shortfall':
      standing.short = event.amount;
      break;
    case 'resources-left':
      noteLeft(standing, 'cme-contribution', event.cmeContribution);
      noteLeft(standing, 'guaranty-fund', event.guarantyFund);
      noteLeft(standing, 'assessment', event.assessments);
      standing.heldForEstate = event.heldForEstate;
      break;
    case 'recovery-distributed':
      standing.surplus += event.surplus;
      break;
    case 'positions-left-open':
      standing.positionsOpen = event.count > 0;
  }
}

/** In the order declared. */
export function standingsOf(log: Log): Standing[] {
  const standings = new Map<string, Standing>();
  for (const { cycle, date, event } of log) {
    if (!('default' in event && 'waterfall' in event)) continue;
    const key = defaultKey(event);
    if (event.type === 'declared' && !standings.has(key)) {
      standings.set(key, opened({ cycle, date, event }));
    }
    const standing = standings.get(key);
    if (standing) take(standing, event);
  }
  return [...standings.values()];
}

export function deepestLayer(standings: readonly Standing[]): Layer | undefined {
  return LAYERS.findLast(
    (layer) => !isCollateral(layer) && standings.some(({ used }) => (used.get(layer) ?? 0n) > 0n),
  );
}

export function defaultRow(standing: Standing, members: readonly Member[]): ReportDefault {
  const { cycle, date, event } = standing.declared;
  return {
    member: event.default,
    name: members.find(({ id }) => id === event.default)?.name,
    waterfall: event.waterfall,
    cycle,
    date,
    cause: event.cause,
    period: standing.period,
    loss: formatCents(standing.loss),
    reached: deepestLayer([standing]),
    uncovered: formatCents(standing.short),
    recovered: formatCents(sum(standing.recovered.values())),
    toEstate: formatCents(standing.surplus + standing.heldForEstate),
    positionsOpen: standing.positionsOpen,
    own: {
      owner: event.default,
      accounts: standing.accounts,
      netLoss: formatCents(standing.netLoss),
    },
  };
}

/** A layer that the loss went past was exhausted, whatever it held before other defaults drew on it. */
function availableIn(standing: Standing, layer: Layer): bigint | undefined {
  const left = standing.left.get(layer);
  if (left === undefined) return undefined;
  const now = (standing.used.get(layer) ?? 0n) + left;
  const deeper = LAYERS.slice(LAYERS.indexOf(layer) + 1);
  const passed = standing.short > 0n || deeper.some((next) => standing.used.get(next));
  return passed ? now : max(now, standing.most.get(layer) ?? 0n);
}

export function layerRows(standing: Standing): ReportLayer[] {
  const { event } = standing.declared;
  return LAYERS.map((layer) => {
    const available = availableIn(standing, layer);
    return {
      default: event.default,
      waterfall: event.waterfall,
      layer,
      used: formatCents(standing.used.get(layer) ?? 0n),
      available: available === undefined ? undefined : formatCents(available),
      recovered: formatCents(standing.recovered.get(layer) ?? 0n),
      owner: isCollateral(layer) ? event.default : undefined,
    };
  });
}
