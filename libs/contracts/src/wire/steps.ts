// Between the coordinator and the rules services.
import * as z from 'zod';
import { Entry, SERVICE_MESSAGES, type ServiceName, type Step } from '../services/steps';
import { RunId } from './channel';

export const StepId = z.object({
  run: RunId,
  sequence: z.int().min(1).describe("The step's number in its run, quotes included."),
  attempt: z.int().min(0).describe('How many times the run had been resumed.'),
});
export type StepId = z.output<typeof StepId>;

export interface StepOrder<S extends ServiceName = ServiceName> extends StepId {
  type: 'step';
  after: number;
  step: Step<S>;
}

export type ServiceOrder<S extends ServiceName = ServiceName> =
  StepOrder<S> | { type: 'release'; run: string } | { type: 'purge'; run: string };

export function serviceOrder<S extends ServiceName>(service: S): z.ZodType<ServiceOrder<S>> {
  const command: z.ZodType = SERVICE_MESSAGES[service].command;
  const header = { service: z.literal(service), cycle: z.int(), quote: z.boolean() };
  return z.discriminatedUnion('type', [
    StepId.extend({
      type: z.literal('step'),
      after: z.int().min(0).describe('The last step in the journal of this service, or 0.'),
      step: z.object({ ...header, notices: z.array(command), command }),
    }),
    z.object({ type: z.literal('release'), run: RunId }).describe('The run has ended.'),
    z.object({ type: z.literal('purge'), run: RunId }).describe('The run is deleted.'),
  ]) as z.ZodType as z.ZodType<ServiceOrder<S>>;
}

export const StepReply = z.discriminatedUnion('type', [
  StepId.extend({ type: z.literal('step-taken'), entry: Entry }),
  StepId.extend({ type: z.literal('step-failed'), service: z.string(), cause: z.string() }),
]);
export type StepReply = z.output<typeof StepReply>;
