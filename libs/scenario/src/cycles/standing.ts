import type { Account, Cycle } from '@clearfall/contracts';
import type { Directory } from '../book/directory';

/** Who may be in default, and whose an account may be, as far as is known without computing. */
export class Standing {
  private readonly declared = new Set<string>();
  private readonly portedTo = new Map<string, Set<string>>();
  private unknown = false;

  constructor(private readonly directory: Directory) {}

  /** A cycle's events run in the rulebook's order, not as listed, so all are noted at once. */
  note({ events }: Pick<Cycle, 'events'>): void {
    for (const event of events) {
      if (event.type === 'default' || event.type === 'missed-pay') {
        this.declared.add(event.member);
        if (!this.directory.members.has(event.member)) this.loseTrack();
      }
      if (event.type !== 'port') continue;
      for (const account of event.accounts) {
        this.portedTo.set(account, (this.portedTo.get(account) ?? new Set<string>()).add(event.to));
      }
    }
  }

  /** After an event that could not be read, anyone may be in default. */
  loseTrack(): void {
    this.unknown = true;
  }

  /** A member of limited liquidity may have missed an assessment (802.B.5). */
  mayBeInDefault(id: string): boolean {
    const member = this.directory.members.get(id);
    return this.unknown || this.declared.has(id) || !member || member.liquidity !== undefined;
  }

  membersOf(account: Account): string[] {
    return [account.member, ...(this.portedTo.get(account.id) ?? [])];
  }
}
