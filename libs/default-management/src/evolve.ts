import {
  type Declared,
  type DefaultId,
  type DefaultManagementEvent,
  type InstructionOf,
  type Liquidated,
  type LossesBooked,
  type Ported,
  type Waterfall,
} from '@clearfall/contracts';
import {
  groupBy,
  indexById,
  known,
  type OfType,
  withAdded,
  withDefault,
  withItems,
} from '@clearfall/decider';
import { EMPTY_LEDGER, post } from '@clearfall/ledger';
import { type Cents, notBelowZero, sumOf } from '@clearfall/money';
import { poolOf, portedAccount, tranchedClasses } from '@clearfall/rulebook';
import { accountOf, type Amounts, type ManagedDefault, type State } from './state';

type Event<T extends DefaultManagementEvent['type']> = OfType<DefaultManagementEvent, T>;

const NOTHING: Amounts = new Map();

export function open({ rules, book }: Event<'open'>): State {
  const depositors = (waterfall: Waterfall): Set<string> =>
    new Set(
      book.members
        .filter((member) => member[`${waterfall}Fund`] + member[`${waterfall}ExcessDeposit`] > 0n)
        .map(({ id }) => id),
    );
  return {
    rules,
    classes: tranchedClasses(rules, book.members),
    members: new Map(book.members.map((member) => [member.id, member])),
    depositors: { base: depositors('base'), irs: depositors('irs') },
    closedOut: { base: new Set(), irs: new Set() },
    withdrawn: { base: new Set(), irs: new Set() },
    accounts: book.accounts,
    accountIndex: indexById(book.accounts),
    accountsByMember: groupBy(book.accounts, (account) => account.member),
    contracts: new Map(book.contracts.map((contract) => [contract.id, contract])),
    defaults: [],
    ledger: EMPTY_LEDGER,
    limits: { cycle: 0, base: 0n, irs: 0n },
    bondSold: NOTHING,
    fills: [],
  };
}

export function evolve(state: State, event: DefaultManagementEvent): State {
  switch (event.type) {
    case 'declared':
      return declared(state, event);
    case 'note-deposits':
      return event.deposits.reduce(
        (s, one) => change(s, one, () => ({ deposit: one.amount })),
        state,
      );
    case 'note-requirements':
      return revised(state, event.revision);
    case 'note-liquidation-limits': {
      const total = (waterfall: Waterfall): bigint =>
        sumOf(event.limits, (limit) => (limit.waterfall === waterfall ? limit.amount : 0n));
      return { ...state, limits: { cycle: event.cycle, base: total('base'), irs: total('irs') } };
    }
    case 'note-close-out': {
      const members = event.member === undefined ? [...state.members.keys()] : [event.member];
      const closedOut = { ...state.closedOut };
      for (const each of event.waterfalls) closedOut[each] = withItems(closedOut[each], members);
      return { ...state, closedOut };
    }
    case 'note-withdrawal': {
      const members = withItems(state.withdrawn[event.waterfall], [event.member]);
      return { ...state, withdrawn: { ...state.withdrawn, [event.waterfall]: members } };
    }
    case 'losses-booked':
      return change(state, event, (one) => booked(state, one, event));
    case 'proceeds-received':
      return change(state, event, (one) => ({ proceeds: one.proceeds + event.amount }));
    case 'customer-surplus-applied':
      return transferred(state, event);
    case 'charged':
      return { ...state, ledger: post(state.ledger, 'charged', [event]) };
    case 'loss-determined':
      return change(state, event, () => ({ determined: event }));
    case 'liquidated':
      return event.outcome === 'accepted' ? liquidated(state, event) : state;
    case 'customer-fill':
      return { ...state, fills: [...state.fills.filter(({ date }) => date === event.date), event] };
    case 'ported':
      return ported(state, event);
    case 'reserves-changed':
      return change(state, { default: event.default, waterfall: 'base' }, () => ({
        pendingClasses: event.pendingClasses,
        reservesInUse: event.inUse,
      }));
    default:
      return state;
  }
}

function change(
  state: State,
  id: DefaultId,
  changes: (one: ManagedDefault) => Partial<ManagedDefault>,
): State {
  return { ...state, defaults: withDefault(state.defaults, id, changes) };
}

function declared(state: State, event: Declared): State {
  const opened: ManagedDefault = {
    // Spelt out, since V8 is slow to add fields to an object that begins with a spread.
    default: event.default,
    waterfall: event.waterfall,
    members: state.members,
    cause: event.cause,
    cycle: event.cycle,
    deposit: 0n,
    proceeds: 0n,
    accounts: new Map(),
    unpaid: NOTHING,
    transfers: NOTHING,
    variationLoss: 0n,
    determined: undefined,
    pendingClasses: event.pendingClasses,
    reservesInUse: false,
  };
  const defaults = event.first ? [...state.defaults, opened] : state.defaults;
  return change({ ...state, defaults }, event, (one) => {
    const accounts = new Map(one.accounts);
    for (const { account: id } of event.accounts) {
      accounts.set(id, { account: accountOf(state, id), losses: NOTHING, ported: false });
    }
    return { accounts };
  });
}

/** Here only the IRS requirements matter, for ranks. The waterfall owns the rest. */
function revised(state: State, { waterfall, funds }: InstructionOf<'requirements'>): State {
  const members = new Map(state.members);
  const revisions = Object.entries(funds);
  for (const [id, irsFund] of waterfall === 'irs' ? revisions : []) {
    members.set(id, { ...known(members.get(id), 'member'), irsFund });
  }
  const joined = revisions.filter(([, fund]) => fund > 0n).map(([id]) => id);
  const depositors = {
    ...state.depositors,
    [waterfall]: withItems(state.depositors[waterfall], joined),
  };
  return { ...state, members, depositors };
}

function booked(
  state: State,
  one: ManagedDefault,
  { kind, rows }: LossesBooked,
): Partial<ManagedDefault> {
  const accounts = new Map(one.accounts);
  let { unpaid } = one;
  for (const { account, productClass, amount } of rows) {
    if (account === undefined) {
      unpaid = withAdded(unpaid, [[productClass, amount]]);
      continue;
    }
    const held = known(accounts.get(account), 'account in default');
    accounts.set(account, { ...held, losses: withAdded(held.losses, [[productClass, amount]]) });
  }
  const missedPay = kind === 'missed-payment' && one.cause === 'missed-pay';
  const pays = kind === 'variation' || missedPay ? paysOf(state, rows) : 0n;
  return { accounts, unpaid, variationLoss: one.variationLoss + pays };
}

/** 802.B.7(b)(i): a pool's pay is its net loss in the cycle, whatever the other pools gained. */
function paysOf(state: State, rows: LossesBooked['rows']): Cents {
  const pools = groupBy(
    rows,
    ({ account }) => account && poolOf(accountOf(state, account), state.rules),
  );
  return sumOf(pools.values(), (pool) => notBelowZero(sumOf(pool, (row) => row.amount)));
}

function transferred(state: State, event: Event<'customer-surplus-applied'>): State {
  const move = (s: State, waterfall: Waterfall, pool: string, amount: bigint): State =>
    change(s, { default: event.owner, waterfall }, (one) => ({
      transfers: withAdded(one.transfers, [[pool, amount]]),
    }));
  return move(
    move(state, 'irs', event.fromPool, -event.amount),
    'base',
    event.toPool,
    event.amount,
  );
}

function liquidated(state: State, event: Liquidated): State {
  const { waterfall } = event;
  const permitted = notBelowZero(event.support?.added ?? 0n);
  const next = {
    ...state,
    limits: { ...state.limits, [waterfall]: state.limits[waterfall] - permitted },
    bondSold: withAdded(
      state.bondSold,
      event.bonds.map((row) => [row.account, row.amount]),
    ),
  };
  return change(next, { default: event.defaults[0] ?? '', waterfall }, (one) => ({
    variationLoss: one.variationLoss + permitted,
  }));
}

function ported(state: State, event: Ported): State {
  const accounts = [...state.accounts];
  const rows = new Map(event.accounts.map((row) => [row.account, row]));
  for (const row of event.accounts)
    accounts[row.index] = portedAccount(accountOf(state, row.account), row);

  const defaults = state.defaults.map((one) => {
    const held = new Map(one.accounts);
    for (const [id, entry] of one.accounts) {
      const row = rows.get(id);
      if (!row || entry.ported) continue;
      const performanceBond = entry.account.performanceBond - row.performanceBond;
      const excessBond = (entry.account.excessBond ?? 0n) - row.excessBond;
      held.set(id, {
        ...entry,
        account: { ...entry.account, performanceBond, excessBond },
        ported: true,
      });
    }
    return { ...one, accounts: held };
  });
  const bondSold = new Map([...state.bondSold].filter(([id]) => !rows.has(id)));
  return {
    ...state,
    accounts,
    accountsByMember: groupBy(accounts, (a) => a.member),
    defaults,
    bondSold,
  };
}
