import {
  type Account,
  ALL_PRODUCT_CLASSES,
  BASE_PRODUCT_CLASS,
  type Book,
  type Contract,
  type Member,
  type Waterfall,
} from '@clearfall/contracts';
import { didYouMean, quoted } from '@clearfall/input';
import type { Findings } from '../findings';
import type { Reference } from '../format/reader';
import type { ReferenceKind } from '../format/values';

type Tables = Pick<Book, 'members' | 'accounts' | 'contracts'>;
export type TableName = keyof Tables;

/** Says whether an id may belong to a row or a file that could not be read. */
export type Excuse = (table: TableName, id: string) => boolean;

const DEFINED_IN: Record<ReferenceKind, TableName[]> = {
  member: ['members'],
  account: ['accounts'],
  contract: ['contracts'],
  product: ['contracts'],
  'product-class': ['members', 'contracts'],
  party: ['members', 'accounts'],
};

const NOUNS: Partial<Record<ReferenceKind, string>> = {
  party: 'member or account',
  'product-class': 'product class',
};

function byId<T extends { id: string }>(rows: T[]): Map<string, T> {
  const map = new Map<string, T>();
  for (const row of rows) map.set(row.id, row);
  return map;
}

/** Everything that a scenario names, by id. */
export class Directory {
  readonly members: Map<string, Member>;
  readonly accounts: Map<string, Account>;
  readonly contracts: Map<string, Contract>;
  /** The waterfalls in which each product has a contract. */
  readonly products = new Map<string, Set<Waterfall>>();
  private readonly classes = new Set([BASE_PRODUCT_CLASS, ALL_PRODUCT_CLASSES]);
  private readonly houses = { base: new Map<string, Account>(), irs: new Map<string, Account>() };

  /** The tables are in id order. */
  constructor(
    { members, accounts, contracts }: Tables,
    private readonly excuse: Excuse = () => false,
  ) {
    this.members = byId(members);
    this.accounts = byId(accounts);
    this.contracts = byId(contracts);
    for (const member of members) {
      for (const name of Object.keys(member.baseFundByClass ?? {})) this.classes.add(name);
    }
    for (const { product, productClass, waterfall } of contracts) {
      this.classes.add(productClass);
      this.products.set(
        product,
        (this.products.get(product) ?? new Set<Waterfall>()).add(waterfall),
      );
    }
    for (const account of accounts.filter((row) => row.class === 'house').reverse()) {
      this.houses[account.waterfall].set(account.member, account);
    }
  }

  /** A member's house account of lowest id. */
  houseAccount(member: string, waterfall: Waterfall): Account | undefined {
    return this.houses[waterfall].get(member);
  }

  /** Reports the id if it is unknown, and says whether it is known. */
  check({ kind, id, at, path }: Reference, findings: Findings): boolean {
    const tables = this.tablesOf(kind);
    if (tables.some((table) => table.has(id))) return true;
    if (DEFINED_IN[kind].some((table) => this.excuse(table, id))) return false;
    const cause = `unknown ${NOUNS[kind] ?? kind} ${quoted(id)}`;
    findings.add(at, path, cause, () => this.hintFor(kind, id));
    return false;
  }

  private tablesOf(kind: ReferenceKind): (ReadonlySet<string> | ReadonlyMap<string, unknown>)[] {
    if (kind === 'party') return [this.members, this.accounts];
    if (kind === 'product-class') return [this.classes];
    return [this[`${kind}s`]];
  }

  private hintFor(kind: ReferenceKind, id: string): string {
    const house = this.houseAccount(id, 'base') ?? this.houseAccount(id, 'irs');
    if (kind === 'account' && house) return `that is a member: did you mean ${quoted(house.id)}?`;
    const { member } = this.accounts.get(id) ?? {};
    if (kind === 'member' && member) return `that is an account: did you mean ${quoted(member)}?`;
    const { product } = this.contracts.get(id) ?? {};
    if (kind === 'product' && product) return `that is a contract of ${quoted(product)}`;
    if (kind === 'contract' && this.products.has(id))
      return 'that is a product: name its contracts';
    const known = this.tablesOf(kind).flatMap((table) => [...table.keys()]);
    const tables = DEFINED_IN[kind].map((table) => `"${table}"`).join(' or ');
    return didYouMean(id, known) ?? `it is not in ${tables}`;
  }
}
