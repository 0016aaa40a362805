import { writeFileSync } from 'node:fs';
import { join } from 'node:path';

const MEMBERS = 60;

/** A default that takes a haircut from each of so many customers' accounts. Gives the scenario's path. */
export function writeHaircutBook(folder: string, customers: number): string {
  const write = (name: string, lines: string[]): void =>
    writeFileSync(join(folder, name), `${lines.join('\n')}\n`);
  const members = Array.from({ length: MEMBERS }, (_, index) => `M${index + 1}`);
  const accounts = Array.from({ length: customers }, (_, index) => ({
    id: `account-${index + 1}`,
    member: members[index % MEMBERS],
    short: 100 + ((index * 7919) % 1000),
  }));
  const long = accounts.reduce((total, { short }) => total + short, 0);
  write('members.csv', ['id,baseFund', ...['FAILED', ...members].map((id) => `${id},1000000`)]);
  write('accounts.csv', [
    'id,member,class',
    'house,FAILED,house',
    ...accounts.map(({ id, member }) => `${id},${member},futures-customer`),
  ]);
  write('positions.csv', [
    'account,contract,quantity',
    `house,CL,${long}`,
    ...accounts.map(({ id, short }) => `${id},CL,${-short}`),
  ]);
  write('scenario.yaml', [
    'rulebook: 2025-01-02',
    ...['members', 'accounts', 'positions'].map((table) => `${table}: ${table}.csv`),
    'contracts: [{ id: CL, multiplier: 1000, price: 70 }]',
    'cycles:',
    '  - { date: 2025-03-03, prices: { CL: 69 }, events: [{ type: default, member: FAILED }] }',
    '  - { date: 2025-03-04, prices: { CL: 68 } }',
  ]);
  return join(folder, 'scenario.yaml');
}
