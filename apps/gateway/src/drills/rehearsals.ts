import type { DrillAction, DrillEffect } from '@clearfall/contracts';
import { Inject, Injectable } from '@nestjs/common';
import { Refusal, refusalFor } from '../http/refusal';
import { Jobs } from '../jobs/job';
import { Previews } from '../open-runs/previews';
import type { Run } from '../runs/run';
import { clauseOf } from './decisions/decide';
import { auctionClause } from './decisions/lots';
import { reject, type Decision, type Said, type Situation } from './decisions/situation';
import { eventText } from './event-text';
import { readOutlook } from './jobs';
import { refusalInDrill } from './refusals';
import {
  draftJson,
  lotsIn,
  withLot,
  withoutInstructions,
  type Auctioned,
  type DrillState,
  type Market,
} from './state';

/** A draft that the rules accepted. */
export interface Rehearsed {
  /** The cycle as it was read, in JSON. */
  cycle: string;
  outlook: Uint8Array;
  effect: DrillEffect;
  auctions: Auctioned[];
  /** The instructions that had to go for that. */
  lapsed: (Said & { id: string })[];
}

/** They depend on what the auctions and offers leave, so a later action may overtake them. */
const MAY_LAPSE = ['voluntary-tear-up', 'tear-up'];

/** Takes the preview's facts into the state. A lot must stay what its bidders were shown. */
export function afterRehearsal(
  { cycle, sight }: Situation,
  decided: DrillState,
  rehearsed: Rehearsed,
): DrillState {
  let state = withoutInstructions(
    decided,
    rehearsed.lapsed.map(({ id }) => id),
  );
  for (const [index, lot] of lotsIn(state, cycle).entries()) {
    const auctioned = rehearsed.auctions[index];
    if (!auctioned) throw new Error(`The preview held no auction of lot ${lot.number}`);
    const { waterfall, lines } = auctioned;
    if (lot.auctioned && JSON.stringify(lot.auctioned.lines) !== JSON.stringify(lines)) {
      const text = `That would change lot ${lot.number} from what its bidders saw. Withdraw the lot first.`;
      reject(auctionClause(waterfall), text);
    }
    if (lines.length === 0 && sight.tradesIn.includes(waterfall)) {
      reject(auctionClause(waterfall), 'Those accounts have no positions left to sell.');
    }
    state = withLot(state, { ...lot, auctioned });
  }
  const market = { ...(JSON.parse(rehearsed.cycle) as Market), events: undefined };
  return { ...state, draft: state.draft && { ...state.draft, market } };
}

/** Only a draft that previews cleanly is kept. */
@Injectable()
export class Rehearsals {
  constructor(
    @Inject(Previews) private readonly previews: Previews,
    @Inject(Jobs) private readonly jobs: Jobs,
  ) {}

  async rehearse(
    run: Run,
    situation: Situation,
    action: DrillAction,
    decision: Decision,
  ): Promise<Rehearsed> {
    const lapsed: Rehearsed['lapsed'] = [];
    for (;;) {
      const state = withoutInstructions(
        decision.state,
        lapsed.map(({ id }) => id),
      );
      const outcome = await this.play(run, state);
      if (!(outcome instanceof Refusal)) return { ...outcome, lapsed };
      const { at = -1, clause } = outcome.extra;
      const given = state.draft?.instructions[at];
      if (!given || given.id === decision.gives || !MAY_LAPSE.includes(given.event.type)) {
        throw refusalInDrill(outcome, situation.actor, action, clauseOf(action));
      }
      const text = `Lapsed, since the rules no longer allow it: ${eventText(given.event)}`;
      lapsed.push({ id: given.id, owner: given.owner, clause, text });
    }
  }

  private async play(run: Run, state: DrillState): Promise<Omit<Rehearsed, 'lapsed'> | Refusal> {
    const bytes = Buffer.from(draftJson(state, run.cycles + 1) ?? '');
    try {
      const played = await this.previews.played(run, { name: 'draft', bytes });
      const cycle = played.scenario.added.at(-1) ?? '';
      return { cycle, ...(await this.jobs.run(readOutlook, played)) };
    } catch (error) {
      const refusal = refusalFor(error);
      if (refusal?.kind === 'rejected' || refusal?.kind === 'bad-input') return refusal;
      throw error;
    }
  }
}
