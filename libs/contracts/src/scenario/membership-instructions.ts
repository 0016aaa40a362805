import * as z from 'zod';
import * as v from '../values';

const waterfall = v.Waterfall.default('base');

export const RequirementsInstruction = z
  .object({
    type: z.literal('requirements'),
    waterfall,
    funds: z.record(v.MemberId, v.Amount).default({}).describe('New required deposits.'),
    maxAssessments: z.record(v.MemberId, v.Amount).default({}).describe('IRS only.'),
    reason: z.enum(['periodic', 'own-business']).default('periodic'),
  })
  .describe('Revises requirements (802.H, 8G07, 8G802.H).');

export const WithdrawalInstruction = z
  .object({ type: z.literal('withdrawal'), member: v.MemberId, waterfall })
  .describe('A member leaves (802.B.5, 8G913.B).');

export const PastDueNoticeInstruction = z
  .object({ type: z.literal('past-due-notice'), member: v.MemberId })
  .describe('A member tells CME that an undisputed payment is past due (818.B).');

export const CloseOutInstruction = z
  .object({ type: z.literal('close-out'), member: v.MemberId })
  .describe('Still unpaid after its notice, the member has its positions closed (818.B).');
