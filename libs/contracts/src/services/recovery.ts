import * as z from 'zod';
import { RecoveryInstruction } from '../scenario/default-instructions';
import { Rules } from '../scenario/parameters';
import * as v from '../values';
import * as f from './facts';

const notices = [
  z.object({ type: z.literal('open'), rules: Rules }),
  f.NoteDefaults,
  f.NoteCharges,
] as const;

export const RecoveryCommand = z.discriminatedUnion('type', [
  ...notices,
  RecoveryInstruction.extend(f.at),
]);
export type RecoveryCommand = z.output<typeof RecoveryCommand>;

/** What one layer's payers get from a recovery. It does not reduce their charges. */
export const Recovered = f.Payments.extend({
  type: z.literal('recovered'),
  ...f.basis,
  working: f.Working,
});
export type Recovered = z.output<typeof Recovered>;

export const RecoveryEvent = z.discriminatedUnion('type', [
  ...notices,
  Recovered,
  f.DefaultId.extend({
    type: z.literal('recovery-distributed'),
    amount: v.Amount,
    /** What nobody has a claim on, and so goes back to the estate. */
    surplus: v.Amount,
  }),
  f.Rejected,
]);
export type RecoveryEvent = z.output<typeof RecoveryEvent>;
