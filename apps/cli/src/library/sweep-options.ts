import { SWEEP_DEFAULTS, SWEEP_LIMITS } from '@clearfall/contracts';
import { BadInput, ReadSettings } from '@clearfall/input';
import * as z from 'zod';

const count = z.int().min(1);

export const SweepOptions = z.strictObject({
  shocks: z.string().min(1).describe('The path of a shocks file.'),
  defaults: count.default(SWEEP_DEFAULTS.defaults).describe('How many members default together.'),
  largest: count.optional().describe('Only so many members default: those with most deposited.'),
  among: z.array(z.string()).min(1).optional().describe('Only these members default.'),
  sample: count.max(SWEEP_LIMITS.drawn).optional().describe('Draw so many sets of defaulters.'),
  seed: z.int().min(0).default(SWEEP_DEFAULTS.seed).describe('Of that sample.'),
  statistics: z.boolean().optional().describe("Add each member's distribution."),
  maxTrials: count.max(SWEEP_LIMITS.trials).optional().describe('Changes the limit on its size.'),
  threads: count
    .max(SWEEP_LIMITS.threads)
    .optional()
    .describe('Default: every core, for work that lasts.'),
  ...ReadSettings.omit({ dateOrder: true }).shape,
});
export type SweepOptions = z.input<typeof SweepOptions>;

export function checkOptions(given: SweepOptions): z.output<typeof SweepOptions> {
  const { data, error } = SweepOptions.safeParse(given);
  if (data) return data;
  throw new BadInput(
    error.issues.map(({ path, message }) => ({
      file: 'the options',
      ...(path.length > 0 && { place: path.join('.') }),
      cause: message,
    })),
  );
}
