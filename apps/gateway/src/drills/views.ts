import {
  CLEARING_HOUSE,
  visibleTo,
  type Caller,
  type Drill,
  type DrillLot,
} from '@clearfall/contracts';
import type { HostContext } from '@clearfall/runtime';
import { Inject, Injectable } from '@nestjs/common';
import { LRUCache } from 'lru-cache';
import { Refusal } from '../http/refusal';
import { Jobs } from '../jobs/job';
import { HOST } from '../provided';
import { viewerOf } from '../runs/run';
import { RunInputs } from '../runs/run-inputs';
import { mayWithdraw } from './decisions/instructions';
import { Drills, drillSummaryOf, type StoredDrill } from './drills';
import { eventText } from './event-text';
import { readOutlook, seeOutlook } from './jobs';
import { DrillRecord } from './record';
import type { Sight } from './sight';
import type { Draft, Lot } from './state';

export interface Seen extends StoredDrill {
  sight: Sight;
}

/** While a lot is open, nobody but its bidder is given a premium: not even the operator. */
export function lotsSeen(lots: Lot[], viewer?: string): DrillLot[] {
  return lots.flatMap(({ number, cycle, stage, deadline, terms, bids, auctioned }) => {
    if (!auctioned) return [];
    const { outcome, chosen, ...offered } = auctioned;
    const lot: DrillLot = {
      ...{ number, cycle, deadline, currency: terms.currency, ...offered },
      status: stage === 'closed' ? outcome : stage,
      mandatory: (terms.mandatory ?? []).map((owner) => ({ owner })),
      bids: bids.map((bid) => ({
        ...bid,
        premium: stage !== 'open' || bid.owner === viewer ? bid.premium : undefined,
        chosen: stage === 'closed' && bid.owner === chosen,
      })),
    };
    return viewer === undefined ? lot : (visibleTo(viewer, lot) as DrillLot);
  });
}

function draftSeen(
  { market, instructions }: Draft,
  number: number,
  caller: Caller,
): Drill['draft'] {
  const viewer = viewerOf(caller);
  const { date, session, time } = market;
  return {
    ...{ number, date, session, time },
    instructions: instructions
      .filter(({ owner }) => viewer === undefined || owner === undefined || owner === viewer)
      .map((given) => ({
        id: given.id,
        type: given.event.type,
        text: eventText(given.event),
        by: given.by,
        mayWithdraw: mayWithdraw(caller, given),
      })),
  };
}

/** Every route reads a drill through this, so what a member may not see is withheld in one place. */
@Injectable()
export class DrillViews {
  private readonly sights: LRUCache<string, Sight>;

  constructor(
    @Inject(Drills) private readonly drills: Drills,
    @Inject(DrillRecord) private readonly record: DrillRecord,
    @Inject(RunInputs) private readonly inputs: RunInputs,
    @Inject(Jobs) private readonly jobs: Jobs,
    @Inject(HOST) host: HostContext,
  ) {
    const maxSize = Math.max(1, Math.floor(host.cacheBytes / 8));
    this.sights = new LRUCache({ maxSize, sizeCalculation: ({ size }) => size });
  }

  async seenBy(caller: Caller, id: string): Promise<Seen> {
    const viewer = viewerOf(caller);
    const drill = await this.drills.get(id);
    const sight = this.sights.get(JSON.stringify([drill.outlookKey, viewer]));
    const seen = sight ? { ...drill, sight } : await this.seeAfresh(id, viewer);
    if (viewer !== undefined && seen.sight.members.length === 0) {
      throw new Refusal('forbidden', `${caller.member} is not a member in this drill.`);
    }
    return seen;
  }

  async viewOf(caller: Caller, { run, state, sight }: Seen): Promise<Drill> {
    const viewer = viewerOf(caller);
    const { waterfalls, defaults, calls, ranks = [], effect } = sight;
    return {
      ...drillSummaryOf(run),
      lastCycle: state.lastCycle && { number: run.cycles, ...state.lastCycle },
      draft: state.draft && draftSeen(state.draft, run.cycles + 1, caller),
      script:
        viewer === undefined
          ? { owner: CLEARING_HOUSE, ...state.script, current: state.draft?.script }
          : undefined,
      members: sight.members.map((one) => ({ ...one, joined: state.joined.includes(one.id) })),
      lots: lotsSeen(state.lots, viewer),
      ...{ waterfalls, defaults, calls, ranks, effect },
      book: sight.bookHash,
      recorded: await this.record.length(run.id, viewer),
    };
  }

  async read(caller: Caller, id: string): Promise<Drill> {
    return this.viewOf(caller, await this.seenBy(caller, id));
  }

  private async seeAfresh(id: string, viewer?: string): Promise<Seen> {
    const { outlook: stored, ...drill } = await this.drills.get(id, { withOutlook: true });
    const outlook = stored ?? (await this.openingOutlook(drill));
    const sight = await this.jobs.run(seeOutlook, { outlook, viewer });
    this.sights.set(JSON.stringify([drill.outlookKey, viewer]), sight);
    return { ...drill, sight };
  }

  private async openingOutlook({ run }: StoredDrill): Promise<Uint8Array> {
    const scenario = await this.inputs.scenario(run);
    return (await this.jobs.run(readOutlook, { scenario, entries: [] })).outlook;
  }
}
