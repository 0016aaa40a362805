import * as z from 'zod';
import { Book, Holdings } from '../scenario/book';
import { TearUpInstruction, VoluntaryTearUpInstruction } from '../scenario/committee-instructions';
import * as v from '../values';
import * as f from './facts';
import { CloseOutCause } from './settlement';

const notices = [
  z.object({ type: z.literal('open'), book: Book.pick({ accounts: true, contracts: true }) }),
  f.NoteDefaults,
  f.NotePorting,
] as const;

const holdings = z.array(Holdings);

export const TearUpCommand = z.discriminatedUnion('type', [
  ...notices,
  VoluntaryTearUpInstruction.extend({ ...f.at, holdings }),
  TearUpInstruction.extend({ ...f.at, holdings, window: z.enum(['none', 'open', 'last-cycle']) }),
  z.object({
    type: z.literal('end-window'),
    holdings,
    waterfall: v.Waterfall,
    method: z.enum(['line-by-line', 'full']),
  }),
  z.object({
    type: z.literal('close-positions'),
    holdings,
    cause: CloseOutCause,
    waterfall: v.Waterfall,
    /** Indexes. Left out when it is everyone's. */
    accounts: z.array(z.int()).optional(),
  }),
]);
export type TearUpCommand = z.output<typeof TearUpCommand>;

export const TornUp = z.object({
  type: z.literal('torn-up'),
  ...f.basis,
  waterfall: v.Waterfall,
  method: z.enum(['voluntary', 'line-by-line', 'products', 'full', 'close-out']),
  /**
   * For each contract: how many ended on each side, how many of them were taken from survivors
   * pro rata, and out of how many that they held. A line may be one member's whole position, so
   * the clearing house owns it.
   */
  lines: z.array(
    z.object({
      ...f.owner,
      contract: v.ContractId,
      ended: z.int(),
      taken: z.int(),
      outOf: z.int(),
    }),
  ),
  /** The signed quantity that ended, of what the account held. */
  rows: z.array(f.OwnedPosition.extend({ held: v.Quantity })),
});
export type TornUp = z.output<typeof TornUp>;

export const TearUpEvent = z.discriminatedUnion('type', [...notices, TornUp, f.Rejected]);
export type TearUpEvent = z.output<typeof TearUpEvent>;
