import {
  type Cycle,
  Entry,
  type Rejection,
  RUN_UPDATES,
  type RunEvent,
  type RunPhase,
  type ServiceName,
  type Setup,
  type Step,
  type StepFailure,
} from '@clearfall/contracts';
import { causeOf, type Letter } from '@clearfall/runtime';
import * as z from 'zod';
import type { Input } from './inputs';
import { rehearse, type Steps } from './rehearsal';
import { orderTo } from './step-letters';

/** The order of a run's steps, as `@clearfall/coordinator` gives it. It must be deterministic. */
export interface CycleRules<Run> {
  openRun(setup: Setup): Run;
  runCycle(run: Run, cycle: Cycle): Steps<{ run: Run } | { rejection: Rejection }>;
  closeRun(run: Run): Steps<void>;
}

/** Yields nothing when it waits for the next cycle. */
type Script = Generator<Step | undefined, Rejection | undefined, RunEvent[]>;

/** `early` is an input that only a later state could take: this one may be out of date. */
export type Verdict = 'new' | 'spent' | 'early';

/** One run, as a function of its inputs: taking the same ones again gives the same letters. */
export class Conduct<Run> {
  /** How many inputs it has taken, and their length. */
  position = 0;
  bytes = 0;
  private script: Script | undefined;
  private readonly cycles = new Map<number, Cycle>();
  private cyclesDone = 0;
  private cyclesInAll = Infinity;
  private sequence = 0;
  private attempt = 0;
  private awaited: Step | undefined;
  /** For each service that has been sent anything, the last step in its journal. */
  private readonly journaled = new Map<ServiceName, number>();
  private unsentEntries: unknown[] = [];
  private sentEntries = 0;
  private closing: unknown[] = [];
  private ending: { phase: RunPhase; rejection?: Rejection } | undefined;
  /** A service's failure passes when the step is sent again; ours, only with a fresh replay. */
  private failures: { service?: StepFailure; order?: StepFailure; own?: StepFailure } = {};

  constructor(
    private readonly run: string,
    private readonly rules: CycleRules<Run>,
  ) {}

  get ended(): boolean {
    return this.ending !== undefined;
  }

  judge(input: Input): Verdict {
    if (this.ended) return 'spent';
    if (input.type === 'step-taken' || input.type === 'step-failed') {
      if (input.sequence > this.sequence || input.attempt > this.attempt) return 'early';
      if (input.sequence < this.sequence || !this.awaited) return 'spent';
      const isOld = input.attempt < this.attempt || this.failure !== undefined;
      return input.type === 'step-failed' && isOld ? 'spent' : 'new';
    }
    return this.hasOrder(input) ? 'spent' : 'new';
  }

  /** `json` is the input as it was sent, whose entry goes on to the gateway unchanged. */
  take(input: Input, json: unknown): Letter[] {
    const before = `${this.phase} ${this.cyclesDone}`;
    this.position++;
    const letters: Letter[] = [];
    try {
      const step = this.apply(input, json);
      if (step) letters.push(this.letterOf(step));
    } catch (error) {
      this.awaited = undefined;
      this.failures.own = { service: 'coordinator', step: this.sequence, cause: causeOf(error) };
    }
    const moved = before !== `${this.phase} ${this.cyclesDone}`;
    if (moved || input.type === 'start' || input.type === 'resume') letters.push(this.update());
    if (!this.ended) return letters;
    const release = { type: 'release', run: this.run } as const;
    return [...letters, ...[...this.journaled.keys()].map((service) => orderTo(service, release))];
  }

  private get failure(): StepFailure | undefined {
    return this.failures.own ?? this.failures.service ?? this.failures.order;
  }

  private get phase(): RunPhase {
    if (this.ending) return this.ending.phase;
    if (this.failure) return 'failed';
    return this.script && !this.awaited ? 'open' : 'running';
  }

  private hasOrder(input: Input): boolean {
    if (input.type === 'start') return this.script !== undefined;
    if (input.type === 'close') return this.cyclesInAll !== Infinity;
    if (input.type !== 'add-cycle' && input.type !== 'order-refused') return false;
    if (input.number === 0) return this.script !== undefined;
    return input.number <= this.cyclesDone || this.cycles.has(input.number);
  }

  /** Gives the step to send, if there is one. */
  private apply(input: Input, json: unknown): Step | undefined {
    switch (input.type) {
      case 'start':
        input.cycles.forEach((cycle, index) => this.cycles.set(index + 1, cycle));
        if (!input.open) this.cyclesInAll = input.cycles.length;
        this.script = this.play(input.setup);
        delete this.failures.order;
        return this.advance([]);
      case 'add-cycle':
        this.cycles.set(input.number, input.cycle);
        delete this.failures.order;
        return this.awaited ? undefined : this.advance([]);
      case 'close':
        this.cyclesInAll = input.cycles;
        return this.awaited ? undefined : this.advance([]);
      case 'step-taken':
        return this.accept(input, json);
      case 'step-failed':
        this.failures.service = {
          service: input.service,
          step: input.sequence,
          cause: input.cause,
        };
        return undefined;
      case 'order-refused':
        this.failures.order = { service: 'coordinator', step: this.sequence, cause: input.cause };
        return undefined;
      case 'resume':
        this.attempt++;
        delete this.failures.service;
        return this.awaited;
      case 'cancel':
      case 'delete':
        this.ending = { phase: 'cancelled' };
        return undefined;
    }
  }

  private accept(reply: Extract<Input, { type: 'step-taken' }>, json: unknown): Step | undefined {
    if (this.failures.own) return undefined;
    const { service, events } = reply.entry;
    if (reply.sequence !== this.sequence || service !== this.awaited?.service) {
      throw new Error(`Step ${reply.sequence} was answered by ${service}, which was not asked.`);
    }
    if (!this.awaited.quote) {
      this.journaled.set(service, this.sequence);
      this.unsentEntries.push((json as { entry: unknown }).entry);
    }
    delete this.failures.service;
    return this.advance(events);
  }

  private advance(reply: RunEvent[]): Step | undefined {
    if (!this.script || this.failures.own) return undefined;
    const next = this.script.next(reply);
    this.awaited = next.done ? undefined : next.value;
    if (next.done)
      this.ending = { phase: next.value ? 'rejected' : 'finished', rejection: next.value };
    if (this.awaited) this.sequence++;
    return this.awaited;
  }

  private *play(setup: Setup): Script {
    let run = this.rules.openRun(setup);
    while (this.cyclesDone < this.cyclesInAll) {
      const cycle = this.cycles.get(this.cyclesDone + 1);
      if (!cycle) {
        const closing = yield* rehearse(this.rules.closeRun(run));
        this.closing = closing.map((entry) => z.encode(Entry, entry));
        while (this.cyclesDone < this.cyclesInAll && !this.cycles.has(this.cyclesDone + 1)) yield;
        continue;
      }
      const outcome = yield* this.rules.runCycle(run, cycle);
      if ('rejection' in outcome) return outcome.rejection;
      run = outcome.run;
      this.cycles.delete(++this.cyclesDone);
    }
    yield* this.rules.closeRun(run);
    return undefined;
  }

  private letterOf(step: Step): Letter {
    const { run, sequence, attempt } = this;
    const after = this.journaled.get(step.service) ?? 0;
    this.journaled.set(step.service, after);
    return orderTo(step.service, { type: 'step', run, sequence, attempt, after, step });
  }

  private update(): Letter {
    const { run, phase, position: version, cyclesDone: cycles, unsentEntries: entries } = this;
    const closing = phase === 'open' ? this.closing : undefined;
    const firstEntry = this.sentEntries + 1;
    const progress = { run, version, phase, cycles, firstEntry, entries, closing };
    const why = this.ending ? { rejection: this.ending.rejection } : { failure: this.failure };
    this.sentEntries += entries.length;
    this.unsentEntries = [];
    return { topic: RUN_UPDATES.topic, key: run, text: JSON.stringify({ ...progress, ...why }) };
  }
}
