import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { breakingChanges, type Schema } from './compatibility';
import { MESSAGES, messageSchemas } from './documents';

export function committed(path: string): Schema {
  return JSON.parse(readFileSync(path, 'utf8')) as Schema;
}

export function committedMessages(): string[] {
  return existsSync(MESSAGES) ? readdirSync(MESSAGES).map((file) => `${MESSAGES}/${file}`) : [];
}

/** How today's contracts would break whoever relies on the committed schemas. */
export function breaksOfCommitted(): string[] {
  const current = messageSchemas();
  return committedMessages().flatMap((path) => {
    const schema = current.get(path) as Schema | undefined;
    const breaks = schema ? breakingChanges(committed(path), schema) : ['The topic is gone'];
    return breaks.map((cause) => `${path}: ${cause}`);
  });
}
