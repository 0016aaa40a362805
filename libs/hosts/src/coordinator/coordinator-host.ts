import { COORDINATOR_INBOX, RULES_SERVICES, RUN_UPDATES } from '@clearfall/contracts';
import {
  type Delivery,
  type Host,
  type HostContext,
  type Letter,
  subscription,
} from '@clearfall/runtime';
import { Journal, JOURNAL_MIGRATIONS } from '../journal';
import { checkKey } from '../keyed';
import { RunCache } from '../run-cache';
import { Conduct, type CycleRules } from './conduct';
import { failureFrom, Input } from './inputs';
import { COMMANDS, orderTo } from './step-letters';

/** Inputs are rows 1 and up. These two marks spare a replay of a run that has no more to do. */
const DELETED = -1;
const ENDED = 0;

export function coordinatorHost<Run>(rules: CycleRules<Run>): Host {
  return {
    name: 'coordinator',
    format: 1,
    migrations: JOURNAL_MIGRATIONS,
    reads: [COORDINATOR_INBOX],
    writes: [...Object.values(COMMANDS), RUN_UPDATES],
    start: (context) => {
      const runs = new Runs(rules, context);
      const inbox = subscription(COORDINATOR_INBOX, {
        handle: (input, delivery) => runs.handle(input, delivery),
        giveUp: async (cause, delivery) => {
          const json = failureFrom(delivery.json, cause);
          if (json?.run !== delivery.key) return;
          await runs.handle(json, { ...delivery, json, text: JSON.stringify(json) });
        },
      });
      return { subscriptions: [inbox] };
    },
  };
}

/**
 * An input is journaled, then its letters are published, and only then is the next one taken. So
 * only the last row can have unsent letters, and whoever reads a run back sends those again.
 */
class Runs<Run> {
  private readonly journal: Journal;
  private readonly cache: RunCache<Conduct<Run>>;

  constructor(
    private readonly rules: CycleRules<Run>,
    context: HostContext,
  ) {
    this.journal = new Journal(context.database);
    this.cache = new RunCache(context);
  }

  async handle(input: Input, delivery: Delivery): Promise<void> {
    checkKey(input, delivery);
    const { run, type } = input;
    const held = this.cache.take(run);
    if (type === 'delete') return this.delete(run, delivery);
    const trusted = held && type !== 'resume' && held.judge(input) !== 'early';
    let conduct = trusted ? held : await this.restore(input, delivery);
    while (conduct?.judge(input) === 'new') {
      const row = { run, sequence: conduct.position + 1, body: delivery.text };
      if (await this.journal.append(row)) {
        conduct.bytes += row.body.length;
        await delivery.publish(conduct.take(input, delivery.json));
        break;
      }
      conduct = await this.restore(input, delivery);
    }
    if (!conduct?.position) return;
    if (!conduct.ended) return this.cache.keep(run, conduct);
    await this.journal.append({ run, sequence: ENDED, body: '"ended"' });
    delivery.log.info({ inputs: conduct.position }, 'The run has ended');
  }

  /** Replays the journal and sends what may be unsent. Gives nothing for a run that is over. */
  private async restore(
    { run, type }: Input,
    delivery: Delivery,
  ): Promise<Conduct<Run> | undefined> {
    const [mark] = await this.journal.read(run, DELETED, ENDED);
    // A step that was repeated after the purge may have been journaled afresh.
    if (mark?.sequence === DELETED) await this.delete(run, delivery);
    if (mark && (mark.sequence === DELETED || type !== 'resume')) return undefined;
    const conduct = new Conduct(run, this.rules);
    const updates: Letter[] = [];
    let last: Letter[] = [];
    for (const { body } of await this.journal.read(run, 1)) {
      if (type === 'resume')
        updates.push(...last.filter(({ topic }) => topic === RUN_UPDATES.topic));
      const json: unknown = JSON.parse(body);
      last = conduct.take(Input.parse(json), json);
      conduct.bytes += body.length;
    }
    await delivery.publish([...updates, ...last]);
    return conduct;
  }

  private async delete(run: string, delivery: Delivery): Promise<void> {
    await this.journal.append({ run, sequence: DELETED, body: '"deleted"' });
    await this.journal.purge(run, ENDED);
    await delivery.publish(RULES_SERVICES.map((each) => orderTo(each, { type: 'purge', run })));
  }
}
