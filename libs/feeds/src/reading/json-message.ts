import { FeedMessage } from '@clearfall/contracts';
import {
  BadInput,
  BadValue,
  parseDecimal,
  parsePrice,
  parseQuantity,
  ProblemList,
  quoted,
  requireRoom,
  tooLarge,
} from '@clearfall/input';
import { Collector, requireClass } from '@clearfall/position-formats';
import { type TextContent, withNumbersQuoted } from '@clearfall/tables';
import { complaintOf, syntaxComplaintOf } from './complaints';
import { withUsualZone } from './labels';
import { contentOf, type Reading } from './position-file';

const MOST_CHARACTERS = 200 * 2 ** 20;
/** The text twice over, and its rows as objects twice over. */
const BYTES_PER_CHARACTER = 10;
const PLAIN = { decimalMark: 'point' } as const;
const KEYS = [
  ...Object.keys(FeedMessage.shape),
  ...[FeedMessage.shape.positions, FeedMessage.shape.prices].flatMap((rows) =>
    Object.keys(rows.unwrap().element.shape),
  ),
];

async function jsonOf({ file, chunks }: TextContent): Promise<unknown> {
  let text = '';
  for await (const chunk of chunks) {
    text += chunk;
    if (text.length > MOST_CHARACTERS) throw tooLarge(file, MOST_CHARACTERS);
    requireRoom(text.length * BYTES_PER_CHARACTER, { file }, 'JSON');
  }
  const { exact } = withNumbersQuoted(text);
  try {
    return JSON.parse(exact);
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    throw new BadInput([{ file, ...syntaxComplaintOf(exact, error) }]);
  }
}

function placeOf(path: PropertyKey[]): string | undefined {
  const steps = path.map((step) => (typeof step === 'number' ? `[${step}]` : `.${String(step)}`));
  return steps.join('').slice(1) || undefined;
}

function checked(json: unknown, problems: ProblemList): FeedMessage {
  const { data, error } = FeedMessage.safeParse(withUsualZone(json), { reportInput: true });
  for (const issue of error?.issues ?? []) {
    problems.add({ place: placeOf(issue.path), ...complaintOf(issue, KEYS) });
  }
  problems.throwIfAny();
  return data ?? {};
}

function collect({ positions = [], prices = [] }: FeedMessage, collector: Collector): void {
  const each = <Row>(name: string, rows: Row[], read: (row: Row) => void): void =>
    rows.forEach((row, index) => {
      try {
        read(row);
      } catch (error) {
        if (!(error instanceof BadValue)) throw error;
        collector.problems.add(error.at({ file: collector.file, place: `${name}[${index}]` }));
      }
    });
  each('positions', positions, (row) => {
    const account = collector.account(row.account.trim(), 1);
    collector.describeAccount(account, 'member', row.member?.trim() || undefined);
    if (row.class) collector.describeAccount(account, 'class', requireClass(row.class));
    const quantity = parseQuantity(String(row.quantity), PLAIN);
    collector.add(account, collector.contract(row.contract.trim(), 1), quantity, 1);
  });
  each('prices', prices, (row) => {
    const contract = collector.contract(row.contract.trim(), 1);
    if (contract.price !== undefined) throw new BadValue(`${quoted(contract.id)} is priced twice`);
    contract.price = parsePrice(String(row.price), PLAIN);
    contract.currency = row.currency ?? undefined;
    contract.product = row.product?.trim() || undefined;
    if (!row.multiplier) return;
    contract.multiplier = parseDecimal(String(row.multiplier), PLAIN);
    if (/^(-|0$)/.test(contract.multiplier)) throw new BadValue('the multiplier must be above 0');
  });
}

/** Our own JSON: labels, positions and prices in one object. */
export async function jsonReading(text: TextContent): Promise<Reading> {
  const { positions, prices, ...labels } = checked(await jsonOf(text), new ProblemList(text.file));
  if (!positions && !prices) throw new BadValue('has neither "positions" nor "prices"');
  const [content] = await contentOf(text.file, async (onPosition) => {
    const collector = new Collector(text.file, onPosition);
    collect({ positions, prices }, collector);
    return collector.finish('table');
  });
  return { labels, usualKind: positions ? undefined : 'prices', content, warnings: [] };
}
