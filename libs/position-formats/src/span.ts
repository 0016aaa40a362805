import type { AccountClass } from '@clearfall/contracts';
import { BadValue, LIMITS, parseBoolean, parseDate, parseQuantity, Quota } from '@clearfall/input';
import { classOfOrigin, clearingAccount, clearingContract } from './clearing-ids';
import type { XmlFormatReader } from './clearing-xml';
import type { Collector } from './collector';
import type { FileContract } from './position-file';
import { FIX_SPELLING } from './position-report';

const VALUES = new Set('date firm acctId isCust seg exch pfCode pfType pe net o k'.split(' '));

/** An open element, with the values of the children that we read. */
interface Element {
  name: string;
  line: number;
  values: Partial<Record<string, string>>;
}

function classOf({ seg = '', isCust }: Element['values']): AccountClass | undefined {
  // Writers put 1 in isCust whatever the account, so the segregation is the better witness.
  const bySegregation = /^[a-z]{4,}$/i.test(seg) ? classOfOrigin(seg) : undefined;
  if (bySegregation || !isCust) return bySegregation;
  return parseBoolean(isCust) ? 'futures-customer' : 'house';
}

/** SPAN's position file: `posFile/pointInTime/portfolio/ecPort/ccPort/np`, with or without `ccPort`. */
export class SpanReader implements XmlFormatReader {
  private readonly path: Element[] = [];
  /** The open portfolio's positions: its account may be named after them. */
  private held: { contract: FileContract; net: number; line: number }[] = [];
  private quota: Quota | undefined;
  private portfolios = 0;
  private pointsInTime = 0;

  constructor(private readonly collector: Collector) {}

  open(name: string, _: unknown, line: number): void {
    this.path.push({ name, line, values: {} });
  }

  close(name: string, text: string): void {
    const element = this.path.pop();
    const parent = this.path.at(-1);
    if (!element || !parent) return;
    try {
      if (name === 'np') this.closePosition(element);
      else if (name === 'portfolio') this.closePortfolio(element);
      else if (name === 'pointInTime') this.closePointInTime(element);
      else if (VALUES.has(name)) {
        const isRead = ['np', 'portfolio', 'pointInTime'].includes(parent.name);
        if (isRead && name in parent.values) throw new BadValue(`${parent.name} has ${name} twice`);
        parent.values[name] = text.trim();
      }
    } catch (error) {
      this.collector.problems.addCaught(error, element.line);
    }
  }

  private closePosition({ values, line }: Element): void {
    const { exch: exchange, pfCode: code, pfType = '', pe: period, o, k: strike, net } = values;
    if (!this.path.some(({ name }) => name === 'portfolio'))
      throw new BadValue('np is outside a portfolio');
    if (!net) throw new BadValue('np has no net quantity');
    this.quota ??= new Quota(this.collector.file, 'positions in a portfolio', LIMITS.records, 100);
    this.quota.take(line);
    const option = /^FUT$/i.test(pfType)
      ? {}
      : { isOption: /^OO/i.test(pfType), putOrCall: o, strike };
    const contract = clearingContract(this.collector, { exchange, code, period, ...option }, line);
    this.held.push({ contract, net: parseQuantity(net, FIX_SPELLING), line });
  }

  private closePortfolio({ values, line }: Element): void {
    const { collector, held } = this;
    this.held = [];
    this.quota = undefined;
    this.portfolios++;
    const name = { firm: values['firm'], number: values['acctId'], class: classOf(values) };
    const account = clearingAccount(collector, name, line);
    for (const position of held)
      collector.add(account, position.contract, position.net, position.line);
  }

  private closePointInTime({ values: { date } }: Element): void {
    if (date) this.collector.dateAs(parseDate(date));
    if (this.path.length === 1 && ++this.pointsInTime > 1) {
      throw new BadValue('is a second pointInTime', 'give one point in time in a file');
    }
  }

  finish(): 'span' {
    const { problems } = this.collector;
    if (this.portfolios === 0) {
      problems.stop({
        cause: 'holds no positions: it has no portfolio',
        hint: 'is it a risk parameter file?',
      });
    }
    return 'span';
  }
}
