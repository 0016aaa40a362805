import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Entry, type Scenario } from '@clearfall/contracts';
import { loadScenarioFile } from '@clearfall/scenario';
import * as z from 'zod';

const FOLDER = fileURLToPath(new URL('.', import.meta.url));

const rows = <Shape extends z.ZodRawShape>(shape: Shape) => z.array(z.strictObject(shape));
const text = z.string();
const payments = rows({ default: text, waterfall: text, layer: text, party: text, amount: text });

const Outcome = z.strictObject({
  charges: payments,
  recoveries: payments,
  tearUps: rows({ account: text, contract: text, quantity: z.int() }),
  uncovered: text,
  due: rows({ layer: text, date: text, time: text }).default([]),
  closeOuts: rows({ member: text, nettingSet: text, value: text }).default([]),
  notes: rows({ clause: text.optional(), says: text }).default([]),
  events: z.array(z.looseObject({ type: text })).default([]),
});
export type Outcome = z.output<typeof Outcome>;

const Refusal = z.strictObject({
  error: z.union([
    z.strictObject({ clause: text, says: text.optional() }),
    z.strictObject({ says: text }),
  ]),
});

/** Each is a path under this folder, without `.yaml`. */
export const CASES = readdirSync(FOLDER, { recursive: true, encoding: 'utf8' })
  .filter((file) => file.endsWith('.yaml'))
  .map((file) => file.slice(0, -'.yaml'.length).replaceAll('\\', '/'))
  .sort();

export function expectedOf(name: string): Outcome | z.output<typeof Refusal> {
  const expected = JSON.parse(readFileSync(join(FOLDER, `${name}.expected.json`), 'utf8'));
  return ('error' in expected ? Refusal : Outcome).parse(expected);
}

export async function scenarioOf(name: string): Promise<Scenario> {
  return (await loadScenarioFile(join(FOLDER, `${name}.yaml`))).scenario;
}

/** A log as it is on the wire. */
export function encoded(entries: readonly Entry[]): unknown[] {
  return entries.map((entry) => z.encode(Entry, entry));
}
