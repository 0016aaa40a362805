import {
  commandsOf,
  COORDINATOR_INBOX,
  type EventOf,
  SERVICE_MESSAGES,
  type ServiceName,
  type ServiceOrder,
  StepId,
  type StepOrder,
} from '@clearfall/contracts';
import { type Service, takeStep } from '@clearfall/decider';
import {
  type Delivery,
  type Host,
  type HostContext,
  letter,
  subscription,
  Unreadable,
} from '@clearfall/runtime';
import * as z from 'zod';
import { Journal, JOURNAL_MIGRATIONS, type JournalRow } from './journal';
import { checkKey } from './keyed';
import { RunCache } from './run-cache';

/** A journal row: the events of a step's notices, then those of its command, all encoded. */
interface Recorded {
  noted: unknown[];
  reply: unknown[];
}

interface Folded<State> {
  state: State;
  /** The last step that the state includes. */
  sequence: number;
  bytes: number;
}

/** Hosts one service's rules: takes the coordinator's steps, journals them and answers. */
export function rulesHost(service: Service): Host {
  const commands = commandsOf(service.name);
  return {
    name: service.name,
    format: 1,
    migrations: JOURNAL_MIGRATIONS,
    reads: [commands],
    writes: [COORDINATOR_INBOX],
    start: (context) => {
      const steps = new StepTaker(service, context);
      const handle = steps.handle.bind(steps);
      return {
        subscriptions: [subscription(commands, { handle, giveUp: steps.fail.bind(steps) })],
      };
    },
  };
}

/**
 * A command is done with only after its reply is published. If the process dies between the commit
 * and the reply, the command comes again and is answered from the journal.
 */
class StepTaker<State> {
  private readonly journal: Journal;
  private readonly cache: RunCache<Folded<State>>;
  private readonly events: z.ZodType<EventOf<ServiceName>[], unknown[]>;

  constructor(
    private readonly service: Service<ServiceName, State>,
    context: HostContext,
  ) {
    this.journal = new Journal(context.database);
    this.cache = new RunCache(context);
    this.events = z.array(SERVICE_MESSAGES[service.name].event);
  }

  async handle(order: ServiceOrder, delivery: Delivery): Promise<void> {
    checkKey(order, delivery);
    if (order.type !== 'step') {
      this.cache.take(order.run);
      if (order.type === 'purge') await this.journal.purge(order.run);
      return;
    }
    const { run, sequence, attempt, step } = order;
    const entry = { service: step.service, cycle: step.cycle, events: await this.answer(order) };
    const text = JSON.stringify({ type: 'step-taken', run, sequence, attempt, entry });
    await delivery.publish([{ topic: COORDINATOR_INBOX.topic, key: run, text }]);
  }

  /** The coordinator heeds this only if it is waiting for that very step. */
  async fail(cause: string, delivery: Delivery): Promise<void> {
    const { data: id } = StepId.safeParse(delivery.json);
    if (id?.run !== delivery.key) return;
    const failed = { type: 'step-failed', ...id, service: this.service.name, cause } as const;
    await delivery.publish([letter(COORDINATOR_INBOX, id.run, failed)]);
  }

  private async answer(order: StepOrder): Promise<unknown[]> {
    const { run, sequence, after } = order;
    const held = this.cache.take(run);
    if (held?.sequence === after) return this.decide(order, held);
    const isRepeat = held && held.sequence > after;
    if (isRepeat) this.cache.keep(run, held);
    const recorded = await this.recordedReply(order);
    if (recorded) return recorded;
    const folded = this.fold(after === 0 ? [] : await this.journal.read(run, 1, after));
    if (folded.sequence !== after) {
      throw new Unreadable(`Step ${sequence} follows step ${after}, which is not in the journal.`);
    }
    const reply = await this.decide(order, folded);
    if (isRepeat) this.cache.keep(run, held);
    return reply;
  }

  private async decide(order: StepOrder, before: Folded<State>): Promise<unknown[]> {
    const { run, sequence, step } = order;
    const result = takeStep(this.service, before.state, step);
    const reply = z.encode(this.events, result.reply);
    if (step.quote) {
      this.cache.keep(run, before);
      return reply;
    }
    const notices = result.journal.slice(0, result.journal.length - reply.length);
    const body = JSON.stringify({
      noted: z.encode(this.events, notices),
      reply,
    } satisfies Recorded);
    if (await this.journal.append({ run, sequence, body })) {
      this.cache.keep(run, { state: result.state, sequence, bytes: before.bytes + body.length });
      return reply;
    }
    const theirs = await this.recordedReply(order);
    if (!theirs) throw new Error(`The run was deleted during step ${sequence}.`);
    return theirs;
  }

  private async recordedReply({ run, sequence, step }: StepOrder): Promise<unknown[] | undefined> {
    if (step.quote) return undefined;
    const [row] = await this.journal.read(run, sequence, sequence);
    return row && (JSON.parse(row.body) as Recorded).reply;
  }

  private fold(rows: JournalRow[]): Folded<State> {
    const folded = { state: this.service.initial, sequence: 0, bytes: 0 };
    for (const { sequence, body } of rows) {
      const { noted, reply } = JSON.parse(body) as Recorded;
      for (const event of this.events.parse([...noted, ...reply])) {
        folded.state = this.service.evolve(folded.state, event);
      }
      folded.sequence = sequence;
      folded.bytes += body.length;
    }
    return folded;
  }
}
