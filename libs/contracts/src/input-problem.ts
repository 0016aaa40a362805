import * as z from 'zod';

/** One thing wrong with a user's input, and where. */
export const InputProblem = z.object({
  file: z.string(),
  line: z.int().optional(),
  place: z.string().optional(),
  cause: z.string(),
  hint: z.string().optional(),
});
