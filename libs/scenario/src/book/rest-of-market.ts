import { type Book, type Holdings, type Waterfall, WATERFALLS } from '@clearfall/contracts';
import { quoted } from '@clearfall/input';
import { inIdOrder, splitProRata, toFraction } from '@clearfall/money';
import { grouped } from '@clearfall/wording';
import type { WrittenCycle } from '../cycles/check-cycles';
import { addVariation, netVariation } from '../cycles/variation';
import { requireRoomFor } from '../document/limits';
import type { Draft } from '../draft';
import type { Directory } from './directory';
import type { TableDrafts } from './tables';

const STAND_IN = 'REST-OF-MARKET';

/** The accounts that take the other side in one waterfall, in id order. */
interface Takers {
  accounts: string[];
  weights: bigint[];
}

/** `restOfMarket: true` makes up a member with no deposit, and a house account in each waterfall. */
export function addStandIn(draft: Draft, { members, accounts }: TableDrafts): void {
  const at = draft.part('restOfMarket');
  if (!at || switchedTo(draft) !== true) return;
  members.describe({ id: STAND_IN }, at);
  const hasIrs = accounts.some((account) => account['waterfall'] === 'irs');
  for (const waterfall of hasIrs ? WATERFALLS : ['base']) {
    accounts.describe({ id: `${STAND_IN}-${waterfall}`, member: STAND_IN, waterfall }, at);
  }
}

function switchedTo(draft: Draft): boolean | undefined {
  const at = draft.part('restOfMarket');
  return at?.isBare && /^(true|false)$/i.test(at.text) ? /^t/i.test(at.text) : undefined;
}

/** Takes the other side of whatever does not net to zero, pro rata to the takers' weights. */
export class RestOfMarket {
  /** It names what it cannot use, so a book that does not net is no further problem. */
  readonly isFlawed: boolean;
  private readonly takers: Record<Waterfall, Takers>;
  /** Takers times contracts can be far more than the scenario's own size. */
  private sharesMade = 0;

  constructor(
    private readonly draft: Draft,
    private readonly directory: Directory,
  ) {
    const parties = partiesOf(draft);
    const takersIn = (waterfall: Waterfall): Takers => {
      const weights = new Map<string, bigint>();
      for (const [id, weight] of parties) {
        const account = directory.houseAccount(id, waterfall) ?? directory.accounts.get(id);
        if (account?.waterfall !== waterfall) continue;
        weights.set(account.id, (weights.get(account.id) ?? 0n) + weight);
      }
      const sorted = inIdOrder(weights, ([id]) => id);
      return { accounts: sorted.map(([id]) => id), weights: sorted.map(([, weight]) => weight) };
    };
    this.takers = { base: takersIn('base'), irs: takersIn('irs') };
    const idle = parties.filter(
      ([id]) =>
        !directory.accounts.has(id) && !WATERFALLS.some((side) => directory.houseAccount(id, side)),
    );
    this.isFlawed = idle.length > 0 || draft.hasUnread('restOfMarket');
    for (const [id] of idle.filter(([id]) => directory.members.has(id))) {
      const cause = `${quoted(id)} has no house account to take the other side`;
      draft.findings.add(draft.root, ['restOfMarket', id], cause, 'add one to "accounts"');
    }
  }

  balancePositions({ accounts, contracts, holdings }: Book): void {
    if (WATERFALLS.every((waterfall) => this.takers[waterfall].accounts.length === 0)) return;
    const indexOf = new Map(accounts.map(({ id }, index) => [id, index]));
    let balanced = 0;
    for (const [index, held] of holdings.entries()) {
      const net = held.quantities.reduce((total, quantity) => total + quantity, 0);
      const shares = this.shares(BigInt(net), contracts[index]?.waterfall ?? 'base');
      if (shares.length === 0) continue;
      balanced++;
      const added = shares.map(([id, share]) => [indexOf.get(id) ?? 0, Number(share)] as const);
      holdings[index] = withAdded(held, added);
    }
    if (balanced === 0) return;
    const count = balanced === 1 ? 'one contract' : `${grouped(balanced)} contracts`;
    this.draft.findings.note(`restOfMarket took the other side of ${count}.`);
  }

  balanceVariation(cycles: WrittenCycle[]): void {
    for (const { cycle } of cycles) {
      const net = netVariation(cycle, this.directory);
      const shares = net ? WATERFALLS.flatMap((side) => this.shares(net[side], side)) : [];
      if (shares.length === 0 || !this.draft.reader.isWhole(cycle.variation)) continue;
      addVariation(cycle, shares);
      this.draft.findings.note('restOfMarket took the other side of the stated variation.');
    }
  }

  private shares(net: bigint, waterfall: Waterfall): [account: string, share: bigint][] {
    const { accounts, weights } = this.takers[waterfall];
    if (net === 0n || accounts.length === 0) return [];
    requireRoomFor((this.sharesMade += accounts.length));
    const shares = splitProRata(-net, weights);
    return accounts.flatMap((id, at) => (shares[at] ? [[id, shares[at]]] : []));
  }
}

function partiesOf(draft: Draft): [id: string, weight: bigint][] {
  const switched = switchedTo(draft);
  if (switched !== undefined) return switched ? [[STAND_IN, 1n]] : [];
  const written = draft.read('restOfMarket') ?? [];

  if (Array.isArray(written)) return written.map((id) => [id, 1n]);
  if (typeof written !== 'object') return [[String(written), 1n]];
  const fractions = Object.entries(written).map(
    ([id, weight]) => [id, ...toFraction(weight)] as const,
  );
  const scale = fractions.reduce((most, [, , unit]) => (unit > most ? unit : most), 1n);
  return fractions.map(([id, units, unit]) => [id, (units * scale) / unit]);
}

function withAdded(held: Holdings, added: (readonly [number, number])[]): Holdings {
  const quantities = new Map(
    held.accounts.map((account, at) => [account, held.quantities[at] ?? 0]),
  );
  for (const [account, share] of added) {
    quantities.set(account, (quantities.get(account) ?? 0) + share);
  }
  const rows = [...quantities].filter(([, quantity]) => quantity !== 0).sort(([a], [b]) => a - b);
  return { accounts: rows.map(([account]) => account), quantities: rows.map(([, held]) => held) };
}
