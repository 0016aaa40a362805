import { LIMITS, Quota, quoted } from '@clearfall/input';
import { isTotalsLabel, type Table } from '@clearfall/tables';
import type { Collector } from './collector';
import type { FileAccount, FileContract } from './position-file';

/** A quick test, since every row takes it. */
const MAY_BE_LABEL = /total|gesamt|sum(?:me)?\b/i;
const TOTALS_WORDS =
  /^(?:(?:grand|sub|net)[- ]?)?totals?\b[\s:(-]*(?:for |of )?| (?:sub)?total:?$/i;

/** Whether the user has listed a member, account or contract of this id. */
export type IsListed = (id: string) => boolean;

export function mayBeLabel(cell: string | undefined): boolean {
  return cell !== undefined && cell.length > 2 && MAY_BE_LABEL.test(cell);
}

/** Tells a totals row that has every cell of a position from an account called Total, by its sum. */
export class TotalsRows {
  private sum = 0;
  /** The running sum at the start and at each totals row. A total covers the rows since one of them. */
  private readonly starts = new Set([0]);
  private readonly ofAccount: number[] = [];
  private readonly ofContract: number[] = [];
  private readonly kept = new Set<string>();
  private readonly quota: Quota;

  constructor(
    private readonly table: Table,
    private readonly collector: Collector,
    private readonly isListed: IsListed,
  ) {
    this.quota = new Quota(collector.file, 'totals rows', LIMITS.records, 100);
  }

  count(account: FileAccount, contract: FileContract, quantity: number): void {
    this.sum += quantity;
    this.ofAccount[account.index] = (this.ofAccount[account.index] ?? 0) + quantity;
    this.ofContract[contract.index] = (this.ofContract[contract.index] ?? 0) + quantity;
  }

  /** `names` are the row's ids. It has no `quantity` if it lacks the side that a position needs. */
  leavesOut(names: readonly string[], quantity: number | undefined, line: number): boolean {
    const labels = names.filter((name) => isTotalsLabel(name) || TOTALS_WORDS.test(name));
    const label = labels.find((name) => !this.isName(name)) ?? labels[0];
    if (label === undefined) return false;
    const subjects = names.map((name) => name.replace(TOTALS_WORDS, ''));
    // `Total ES` is a label, but `Total Energy` is most likely a name.
    const isPlain = isTotalsLabel(label) || this.sumsOf(label.replace(TOTALS_WORDS, '')).length > 0;
    const addsUp =
      quantity === undefined ||
      this.starts.has(this.sum - quantity) ||
      subjects.some((subject) => this.sumsOf(subject).includes(quantity));
    if (addsUp && isPlain && !this.isName(label)) {
      this.quota.take(line);
      this.starts.add(this.sum);
      this.table.note(line, `${quoted(label)} is left out as a totals row`);
      return true;
    }
    if ((addsUp || isPlain) && !this.kept.has(label)) {
      this.quota.take(line, [label]);
      this.kept.add(label);
      const why = addsUp || this.isListed(label) ? '' : ', since it is not the sum of rows above';
      const cause = `${quoted(label)} is read as a position${why}: if it is a totals row, delete it`;
      this.collector.note(line, cause);
    }
    return false;
  }

  private isName(label: string): boolean {
    return this.kept.has(label) || this.isListed(label);
  }

  private sumsOf(id: string): number[] {
    const [account, contract] = this.collector.named(id);
    return [
      account && this.ofAccount[account.index],
      contract && this.ofContract[contract.index],
    ].filter((sum) => sum !== undefined);
  }
}
