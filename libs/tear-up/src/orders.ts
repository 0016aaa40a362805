// 802.B.8(b), (c) and 818: tear-ups that nobody consents to.
import type { Holdings, TornUp, Waterfall } from '@clearfall/contracts';
import { reject } from '@clearfall/decider';
import { cite } from '@clearfall/rulebook';
import { endAll, endContracts, endLineByLine } from './lines';
import type { Command, Deciding, State } from './state';

type Scope = Pick<Command<'tear-up'>, 'waterfall' | 'method' | 'products' | 'share' | 'holdings'>;

const CLAUSES = {
  'line-by-line': '802.B.8(b)(ii)(A)',
  products: '802.B.8(b)(ii)(B)',
  full: '802.B.8(b)(iii)',
};

/** A portion may end in any cycle of a haircut window; all of it, only in the last. */
export function followOrder(decision: Deciding, order: Command<'tear-up'>): void {
  const { state } = decision;
  if (order.window === 'none') {
    reject(order, '802.B.8(c)', 'a tear-up can be ordered only while a haircut window is open');
  }
  const event = tornUp(state, order);
  if (order.window === 'open') {
    if (endsEverythingInDefault(state, order, event)) {
      const text =
        "only a portion of the defaulter's positions may be torn up before the window's last " +
        'cycle: narrow the order, or make today the last day with "haircut-days"';
      reject(order, '802.B.8(c)', text);
    }
    event.clause = '802.B.8(c)';
  }
  decision.emit(event);
}

/** What is still open in default when a window closes; after a final cycle, everything. */
export function endWindow(decision: Deciding, command: Command<'end-window'>): void {
  const event = tornUp(decision.state, command);
  const final = command.method === 'full';
  if (event.rows.length === 0) return;
  decision.emit({
    ...event,
    clause: final
      ? command.waterfall === 'base'
        ? '802.B.7(b) (14-462)'
        : '8G802.B'
      : event.clause,
    readings: final ? cite('final-cycle') : [...cite('window-closes'), ...event.readings],
  });
}

export function closePositions(decision: Deciding, command: Command<'close-positions'>): void {
  const { waterfall, cause } = command;
  const leaving = command.accounts && new Set(command.accounts);
  const ended = endContracts(decision.state, command.holdings, (contract, line) => {
    if (contract.waterfall !== waterfall) return undefined;
    return leaving ? endLineByLine(line, leaving) : endAll(line);
  });
  if (ended.rows.length === 0) return;
  const clause = {
    bankruptcy: '818.D',
    election: '818.B',
    'wind-down': 'IRS Manual ch. 9',
    forecast: '802.B.7(b) (14-462)',
    'exchange-default': '802.B.7(b) (14-462)',
  }[cause];
  const readings = leaving ? cite('close-out-election', 'rounding') : [];
  decision.emit({ type: 'torn-up', clause, readings, waterfall, method: 'close-out', ...ended });
}

function tornUp(state: State, { waterfall, method, share, holdings, products }: Scope): TornUp {
  const named = products && new Set(products);
  const lineByLine = method === 'line-by-line';
  const ended = endContracts(state, holdings, (contract, line) => {
    if (contract.waterfall !== waterfall || named?.has(contract.product) === false)
      return undefined;
    return lineByLine ? endLineByLine(line, state.inDefault, share) : endAll(line);
  });
  const readings = [
    ...(lineByLine ? cite('line-by-line', 'rounding') : []),
    ...(waterfall === 'irs' ? cite('irs-as-base') : []),
  ];
  return { type: 'torn-up', clause: CLAUSES[method], readings, waterfall, method, ...ended };
}

function endsEverythingInDefault(state: State, order: Scope, { rows }: TornUp): boolean {
  const narrowed = order.products !== undefined || Number(order.share ?? 1) < 1;
  if (!narrowed) return true;
  const ids = new Set([...state.inDefault].map((index) => state.accounts[index]?.id));
  const ended = rows.filter((row) => ids.has(row.account) && row.quantity === row.held).length;
  return ended > 0 && ended === countInDefault(state, order.holdings, order.waterfall);
}

function countInDefault(state: State, holdings: readonly Holdings[], waterfall: Waterfall): number {
  let count = 0;
  holdings.forEach((line, c) => {
    if (state.contracts[c]?.waterfall !== waterfall) return;
    for (const account of line.accounts) if (state.inDefault.has(account)) count++;
  });
  return count;
}
