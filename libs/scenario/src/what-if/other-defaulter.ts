import { type Account, type Book, type Cycle, Instruction } from '@clearfall/contracts';
import { BadValue, quoted } from '@clearfall/input';
import type { Fields } from '../format/reader';
import { type Shape, shapeOf } from '../format/shape';

type Counterparts = Map<string, string | undefined>;

/** Accounts of one class and waterfall are paired in the order of their ids. */
function pairedAccounts({ accounts }: Book, first: string, second: string): Counterparts {
  const kindOf = (account: Account): string => `${account.class} ${account.waterfall}`;
  const own = accounts.filter(({ member }) => member === first || member === second);
  const pairs: Counterparts = new Map();
  for (const kind of new Set(own.map(kindOf))) {
    const [firsts = [], seconds = []] = [first, second].map((member) =>
      own.filter((account) => account.member === member && kindOf(account) === kind),
    );
    firsts.forEach(({ id }, index) => pairs.set(id, seconds[index]?.id));
    seconds.forEach(({ id }, index) => pairs.set(id, firsts[index]?.id));
  }
  return pairs;
}

/** Makes two members change places in events, so that one that bid or took customers still does. */
export class ChangeOfPlaces {
  /** Accounts that events listed, and that have no counterpart. */
  readonly leftOut = new Set<string>();
  private readonly members: Counterparts;
  private readonly accounts: Counterparts;
  private readonly memberIds: Set<string>;

  constructor(book: Book, first: string, second: string) {
    this.members = new Map([
      [first, second],
      [second, first],
    ]);
    this.accounts = pairedAccounts(book, first, second);
    this.memberIds = new Set(book.members.map(({ id }) => id));
  }

  in(cycle: Cycle): Cycle {
    const events = cycle.events
      // A member's requirement follows from its own book, and not from its part in the default.
      .map(
        (event) =>
          (event.type === 'requirements'
            ? event
            : this.value(shapeOf(Instruction), event)) as Instruction,
      )
      .filter((event) => event.type !== 'port' || event.accounts.length > 0);
    return { ...cycle, events };
  }

  private counterpart(shape: Shape, id: string): string | undefined {
    const written = shape.form === 'value' ? shape.kind : '';
    const kind = written !== 'party' ? written : this.memberIds.has(id) ? 'member' : 'account';
    const pairs = { member: this.members, account: this.accounts }[kind];
    return pairs?.has(id) ? pairs.get(id) : id;
  }

  private value(shape: Shape, value: unknown): unknown {
    if (value === undefined) return value;
    switch (shape.form) {
      case 'value':
        return typeof value === 'string'
          ? (this.counterpart(shape, value) ?? this.refuse(value))
          : value;
      case 'list':
        return this.list(shape, value as unknown[]);
      case 'map':
        return Object.fromEntries(
          Object.entries(value as Fields).map(([key, item]) => [
            this.value(shape.key, key),
            this.value(shape.value, item),
          ]),
        );
      case 'object':
        return Object.fromEntries(
          [...shape.fields].map(([name, field]) => [
            name,
            this.value(field.shape, (value as Fields)[name]),
          ]),
        );
      case 'variants':
        return this.value(shape.variants.get(String((value as Fields)[shape.tag])) as Shape, value);
      default:
        return value;
    }
  }

  private list({ item }: { item: Shape }, items: unknown[]): unknown[] {
    return items.flatMap((value) => {
      const lacking = typeof value === 'string' && this.counterpart(item, value) === undefined;
      if (lacking) this.leftOut.add(value);
      return lacking ? [] : [this.value(item, value)];
    });
  }

  private refuse(account: string): never {
    const cause = `an event names ${quoted(account)}, and the other member has no such account`;
    throw new BadValue(cause, 'edit the scenario instead');
  }
}
