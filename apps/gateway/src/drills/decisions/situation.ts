import type { Caller, Instruction } from '@clearfall/contracts';
import { Refusal } from '../../http/refusal';
import type { Sight } from '../sight';
import type { Draft, DrillState, WrittenCycle } from '../state';

/** What an action is judged by. */
export interface Situation {
  state: DrillState;
  /** The draft's number, or that of the next cycle to be opened. */
  cycle: number;
  actor: Caller;
  /** Only what the actor may see, so that no refusal can tell it more. */
  sight: Sight;
  /** When the action arrived, by the database's clock, which every replica shares. */
  now: Date;
  /** The script's cycle that the action names, or else the draft's. */
  scripted?: WrittenCycle;
}

/** A line for the record. */
export interface Said {
  text: string;
  clause?: string;
  /** Left out when everyone may read it. */
  owner?: string;
  /** What all but its owner read in its place while the lot is open. */
  sealed?: { lot: number; text: string };
}

export interface Decision {
  state: DrillState;
  said: Said[];
  /** The instruction that the action gives, which is rejected rather than left to lapse. */
  gives?: string;
}

export const CLAUSES = {
  default: '802.A',
  auction: '802.B.6',
  'liquidation-limit': '802.B.7(b)(ii)',
  contribution: '802.B.7(b)(v)(A)',
  'haircut-days': '802.B.7(b)(v)(C)',
  'voluntary-tear-up': '802.B.8(a)',
  'tear-up': '802.B.8(b)(i)',
  cycle: '802',
} as const;

export function clauseOfEvent(type: Instruction['type']): string | undefined {
  return (CLAUSES as Partial<Record<string, string>>)[type];
}

export function reject(clause: string | undefined, text: string): never {
  throw new Refusal('rejected', text, { clause });
}

export function draftOf({ state, cycle }: Situation, clause: string | undefined): Draft {
  return state.draft ?? reject(clause, `Cycle ${cycle} has not been opened yet.`);
}
