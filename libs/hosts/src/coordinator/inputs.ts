import { COORDINATOR_INBOX, RunId, StepId } from '@clearfall/contracts';
import * as z from 'zod';

/** Stands in the journal for an order that could not be read: cycle `number`, or 0 for the start. */
const OrderRefused = z.object({
  type: z.literal('order-refused'),
  run: RunId,
  number: z.int(),
  cause: z.string(),
});

/** What the coordinator journals. Everything that it sends follows from these. */
export const Input = z.discriminatedUnion('type', [
  ...COORDINATOR_INBOX.message.options,
  OrderRefused,
]);
export type Input = z.output<typeof Input>;

const Heading = z.discriminatedUnion('type', [
  StepId.extend({ type: z.literal('step-taken') }),
  z.object({ type: z.literal('start'), run: RunId }),
  z.object({ type: z.literal('add-cycle'), run: RunId, number: z.int().min(1) }),
]);

/** The failure that a dead letter means for its run, if it says which run and what it was for. */
export function failureFrom(json: unknown, cause: string): Input | undefined {
  const { data: heading } = Heading.safeParse(json);
  if (!heading) return undefined;
  if (heading.type === 'step-taken') {
    return { ...heading, type: 'step-failed', service: 'coordinator', cause };
  }
  const number = heading.type === 'start' ? 0 : heading.number;
  return { type: 'order-refused', run: heading.run, number, cause };
}
