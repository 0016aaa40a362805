import {
  BASE_PRODUCT_CLASS,
  type Account,
  type Declared,
  type InstructionOf,
  type Placed,
  type Waterfall,
  WATERFALLS,
} from '@clearfall/contracts';
import { known, reject } from '@clearfall/decider';
import { inIdOrder } from '@clearfall/money';
import { cite, poolOf } from '@clearfall/rulebook';
import {
  accountOf,
  accountsOf,
  clearsIn,
  type Command,
  type Deciding,
  findDefault,
  isInDefault,
  type State,
} from './state';

interface Declaration {
  member: string;
  cause: Declared['cause'];
  customers: readonly Account[];
  pendingClasses: string[];
}

const BASIS = {
  'missed-assessment': { clause: '802.B.5', readings: cite('missed-assessment') },
  'missed-pay': { clause: '802.B.7(b)(iii)', readings: cite('missed-pay') },
};

export function declare(decision: Deciding, { when, defaults, missed }: Command<'declare'>): void {
  for (const instruction of defaults) {
    putInDefault(decision, when.cycle, declarationOf(decision.state, instruction));
    if (!isInDefault(decision.state, instruction.member)) {
      const text = `${instruction.member} has no deposit and no open account, so its default changes nothing.`;
      decision.emit({ type: 'noted', clause: '802.A', text });
    }
  }
  for (const { owner: member, cause, waterfall, unpaid } of missed) {
    putInDefault(decision, when.cycle, { member, cause, customers: [], pendingClasses: [] });
    decision.emit({
      type: 'losses-booked',
      default: member,
      waterfall,
      owner: member,
      kind: 'missed-payment',
      rows: [{ productClass: BASE_PRODUCT_CLASS, amount: unpaid }],
    });
  }
}

function declarationOf(state: State, instruction: Placed<InstructionOf<'default'>>): Declaration {
  const { member, pendingClasses = [] } = instruction;
  const customers = instruction.customers.map((id) => accountOf(state, id));
  const stranger = customers.find((account) => account.member !== member);
  if (stranger) {
    reject(
      instruction,
      '802.G',
      `${stranger.id} is carried by ${stranger.member}, not by ${member}`,
    );
  }
  const untranched = pendingClasses.find((name) => !state.classes.includes(name));
  if (untranched !== undefined) {
    const text = `"${untranched}" has no tranche of its own: give some member a "baseFundByClass"`;
    reject(instruction, '802.A.4', text);
  }
  if (pendingClasses.length > 0 && isInDefault(state, member)) {
    reject(instruction, '802.B.4', `${member} is already in default, and its losses are final`);
  }
  const pending = inIdOrder(new Set(pendingClasses), (name) => name);
  return { member, cause: 'declared', customers, pendingClasses: pending };
}

/** 802.A: in each waterfall where it clears, Base first. A customer takes its whole pool with it. */
function putInDefault(decision: Deciding, cycle: number, declaration: Declaration): void {
  const { state } = decision;
  const { member, cause } = declaration;
  for (const waterfall of WATERFALLS.filter((one) => clearsIn(state, member, one))) {
    const existing = findDefault(state, { default: member, waterfall });
    const accounts = accountsNamed(state, declaration, waterfall).filter(
      ({ id }) => !existing?.accounts.has(id),
    );
    if (existing && accounts.length === 0) continue;
    const clause = waterfall === 'base' ? '802.A' : '8G802.A';
    decision.emit({
      type: 'declared',
      default: member,
      waterfall,
      ...(cause === 'declared' ? { clause, readings: cite('scope-of-default') } : BASIS[cause]),
      cause,
      cycle,
      first: !existing,
      accounts: accounts.map(({ id }) => ({
        account: id,
        index: known(state.accountIndex.get(id), 'account'),
        owner: member,
      })),
      pendingClasses: waterfall === 'base' ? declaration.pendingClasses : [],
    });
  }
}

function accountsNamed(state: State, declaration: Declaration, waterfall: Waterfall): Account[] {
  const named = declaration.customers.filter((account) => account.waterfall === waterfall);
  const pools = new Set(named.map((account) => poolOf(account, state.rules)));
  return accountsOf(state, declaration.member, waterfall).filter(
    (account) => account.class === 'house' || pools.has(poolOf(account, state.rules)),
  );
}
