import {
  CLEARING_HOUSE,
  type Caller,
  type DrillAction,
  type DrillPreview,
} from '@clearfall/contracts';
import { Inject, Injectable } from '@nestjs/common';
import type { EntityManager } from 'typeorm';
import { Refusal } from '../http/refusal';
import { closing, OpenRuns, takeCycle } from '../open-runs/open-runs';
import { viewerOf, type Run } from '../runs/run';
import { RunOrders, type Change } from '../runs/run-orders';
import { decide, whatItDoes } from './decisions/decide';
import { COMMITTEE_DECIDES } from './decisions/instructions';
import type { Decision, Said, Situation } from './decisions/situation';
import { Drills, readDrill, saveDrill, statusOf } from './drills';
import { DrillRecord, writeRecord } from './record';
import { afterRehearsal, Rehearsals, type Rehearsed } from './rehearsals';
import { afterSettling, draftJson, lotsIn } from './state';
import { Turns } from './turns';
import { DrillViews, lotsSeen, type Seen } from './views';

/** They leave the draft's cycle as it is, so they never wait behind a preview. */
const AT_ONCE: readonly string[] = ['join', 'bid', 'withdraw-bid'];
const MOST_ATTEMPTS = 100;
const MOST_LINES_FOR_A_MEMBER = 10_000;

/** Another action got in first, and what was previewed is no longer the draft. */
class Overtaken extends Error {}

interface Proposal {
  action: DrillAction;
  situation: Situation;
  /** The JSON of the draft that was previewed, and what came of it. */
  tried?: { draft: string | undefined; rehearsed: Rehearsed };
}

function checkLive(run: Run): void {
  const status = statusOf(run);
  if (status === 'ended') throw new Refusal('conflict', 'The drill has ended.');
  if (status === 'failed') {
    throw new Refusal('conflict', "The drill's run has failed. An operator can resume it.");
  }
}

function needsRehearsal(
  { state, cycle }: Situation,
  action: DrillAction,
  decision: Decision,
): boolean {
  return (
    action.type === 'settle-cycle' || draftJson(decision.state, cycle) !== draftJson(state, cycle)
  );
}

function refusedLine(actor: Caller, action: DrillAction, { message, extra }: Refusal): Said {
  const tried = `Tried to ${whatItDoes(action)}.`;
  // The cause may quote the premium as it was typed.
  const sealed =
    action.type === 'bid' && extra.clause === undefined
      ? { lot: action.lot, text: tried }
      : undefined;
  const owner = viewerOf(actor) ?? CLEARING_HOUSE;
  return { text: `${tried} ${message}`, clause: extra.clause, owner, sealed };
}

/**
 * An action is decided, previewed with no lock held, and decided again under the run's lock. It is
 * kept only if that gives the draft that was previewed, so replicas lose nothing to each other.
 */
@Injectable()
export class DrillActions {
  private readonly turns = new Turns();

  constructor(
    @Inject(Drills) private readonly drills: Drills,
    @Inject(DrillViews) private readonly views: DrillViews,
    @Inject(DrillRecord) private readonly record: DrillRecord,
    @Inject(Rehearsals) private readonly rehearsals: Rehearsals,
    @Inject(RunOrders) private readonly orders: RunOrders,
    @Inject(OpenRuns) private readonly openRuns: OpenRuns,
  ) {}

  async act(id: string, actor: Caller, action: DrillAction): Promise<void> {
    const { now, run } = await this.views.seenBy(actor, id);
    checkLive(run);
    await this.checkRoom(id, actor);
    const work = (): Promise<void> => this.carryOut(id, actor, action, now);
    try {
      await (AT_ONCE.includes(action.type) ? work() : this.turns.take(id, work));
    } catch (error) {
      if (error instanceof Refusal && error.details.status === 422) {
        const said = [{ ...refusedLine(actor, action, error), outcome: 'rejected' as const }];
        await this.record.add(id, { actor, action: action.type, said });
      }
      throw error;
    }
  }

  /** Closing a lot cannot be previewed: that would show its sealed bids. */
  async preview(id: string, actor: Caller, action: DrillAction): Promise<DrillPreview> {
    const seen = await this.views.seenBy(actor, id);
    checkLive(seen.run);
    if (!COMMITTEE_DECIDES.includes(action.type)) {
      throw new Refusal(
        'bad-request',
        `Only these are previewed: ${COMMITTEE_DECIDES.join(', ')}.`,
      );
    }
    const situation = await this.situationOf(seen, actor, action, seen.now);
    const decision = decide(situation, action);
    const rehearsed = await this.rehearsals.rehearse(seen.run, situation, action, decision);
    return {
      decision: decision.said.map(({ text }) => text).join(' '),
      before: seen.sight.effect,
      after: rehearsed.effect,
      lots: lotsSeen(lotsIn(afterRehearsal(situation, decision.state, rehearsed), situation.cycle)),
      lapses: rehearsed.lapsed.map(({ text }) => text),
    };
  }

  private async checkRoom(id: string, actor: Caller): Promise<void> {
    const viewer = viewerOf(actor);
    if (viewer === undefined) return;
    if ((await this.record.length(id, viewer)) < MOST_LINES_FOR_A_MEMBER) return;
    throw new Refusal('conflict', `Your record has reached its ${MOST_LINES_FOR_A_MEMBER} lines.`);
  }

  private async carryOut(id: string, actor: Caller, action: DrillAction, now: Date): Promise<void> {
    for (let attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
      if (action.type === 'settle-cycle') await this.openRuns.waiting(id);
      const proposal = await this.propose(await this.views.seenBy(actor, id), actor, action, now);
      try {
        await this.orders.change(id, (run, manager) => this.commit(manager, run, proposal));
        return;
      } catch (error) {
        if (!(error instanceof Overtaken)) throw error;
      }
    }
    throw new Refusal('unavailable', 'The drill kept changing, and nothing was done. Try again.');
  }

  private async situationOf(
    seen: Seen,
    actor: Caller,
    action: DrillAction,
    now: Date,
  ): Promise<Situation> {
    const { run, state, sight } = seen;
    const script = action.type === 'open-cycle' ? action.script : state.draft?.script;
    const scripted =
      actor.role === 'operator' ? await this.drills.scriptCycle(run.id, script) : undefined;
    return { state, cycle: run.cycles + 1, actor, sight, now, scripted };
  }

  private async propose(
    seen: Seen,
    actor: Caller,
    action: DrillAction,
    now: Date,
  ): Promise<Proposal> {
    checkLive(seen.run);
    const situation = await this.situationOf(seen, actor, action, now);
    const decision = decide(situation, action);
    if (!needsRehearsal(situation, action, decision)) return { action, situation };
    const rehearsed = await this.rehearsals.rehearse(seen.run, situation, action, decision);
    return {
      action,
      situation,
      tried: { draft: draftJson(decision.state, situation.cycle), rehearsed },
    };
  }

  private async commit(manager: EntityManager, run: Run, proposal: Proposal): Promise<Change> {
    checkLive(run);
    const { action, tried } = proposal;
    const situation = { ...proposal.situation, state: (await readDrill(manager, run.id)).state };
    const { cycle, actor } = situation;
    if (cycle !== run.cycles + 1) throw new Overtaken();
    const decision = decide(situation, action);
    const rehearsed = needsRehearsal(situation, action, decision) ? tried?.rehearsed : null;
    if (rehearsed === undefined) throw new Overtaken();
    if (rehearsed && tried?.draft !== draftJson(decision.state, cycle)) throw new Overtaken();

    const state = rehearsed ? afterRehearsal(situation, decision.state, rehearsed) : decision.state;
    const settles = action.type === 'settle-cycle';
    await saveDrill(manager, run.id, settles ? afterSettling(state) : state, rehearsed?.outlook);
    const lapses = (rehearsed?.lapsed ?? []).map((line) => ({
      ...line,
      outcome: 'lapsed' as const,
    }));
    const said = [...decision.said, ...lapses];
    await writeRecord(manager, run.id, cycle, { actor, action: action.type, said });
    if (settles && rehearsed) return takeCycle(manager, run, rehearsed.cycle);
    return action.type === 'end-drill' ? closing(run) : undefined;
  }
}
