import * as z from 'zod';

const error = 'must be a whole number from 1 to 64';

export const SweepSettings = z.object({
  CLEARFALL_SWEEP_THREADS: z.coerce
    .number(error)
    .int(error)
    .min(1, error)
    .max(64, error)
    .optional()
    .describe('How many slices one replica works on at once. Unset, one fewer than its cores.'),
});
export type SweepSettings = z.output<typeof SweepSettings>;
