import type { BookPosition, FedContent } from '@clearfall/contracts';
import { csvCell } from '@clearfall/tables';

/** As `clearfall positions` prints them, so that a scenario can name the file. */
export function positionsCsv({ accounts, contracts, positions }: FedContent): string {
  const names = accounts.map(({ id }) => csvCell(id));
  const owners = accounts.map((each) => `${csvCell(each.member ?? '')},${each.class ?? ''}\n`);
  const held = contracts.map(({ id }) => csvCell(id));
  const lines = positions.quantities.map((quantity, row) => {
    const [account = 0, contract = 0] = [positions.accounts[row], positions.contracts[row]];
    return `${names[account]},${held[contract]},${quantity},${owners[account]}`;
  });
  return `account,contract,quantity,member,class\n${lines.join('')}`;
}

export function contractsCsv({ contracts }: FedContent): string {
  const lines = contracts.map(({ id, product = '', multiplier, price, currency = '' }) =>
    [csvCell(id), csvCell(product), multiplier, price, csvCell(currency)].join(),
  );
  return ['id,product,multiplier,price,currency', ...lines, ''].join('\n');
}

export interface PositionsPage {
  positions: BookPosition[];
  total: number;
  next?: number;
}

export function positionsPage(
  { accounts, contracts, positions: rows }: FedContent,
  { search = '', cursor = 0, limit }: { search?: string; cursor?: number; limit: number },
): PositionsPage {
  const wanted = search.toLowerCase();
  const matches = (text = ''): boolean => text.toLowerCase().includes(wanted);
  const byAccount = accounts.map(({ id, member }) => matches(id) || matches(member));
  const byContract = contracts.map(({ id }) => matches(id));
  const positions: BookPosition[] = [];
  let total = 0;
  rows.quantities.forEach((quantity, row) => {
    const [holder = 0, held = 0] = [rows.accounts[row], rows.contracts[row]];
    if (!byAccount[holder] && !byContract[held]) return;
    if (total++ < cursor || positions.length === limit) return;
    const { id: account = '', member, class: origin } = accounts[holder] ?? {};
    const { id: contract = '', price } = contracts[held] ?? {};
    positions.push({ account, contract, quantity, member, class: origin, price });
  });
  return { positions, total, next: cursor + limit < total ? cursor + limit : undefined };
}
