// Writes the AsyncAPI document and each topic's JSON Schema from the contracts.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { breaksOfCommitted } from './committed';
import { ASYNCAPI, asyncApi, MESSAGES, messageSchemas } from './documents';

const breaks = breaksOfCommitted();
for (const cause of breaks) console.error(cause);
if (breaks.length > 0 && !process.argv.includes('--breaking')) {
  console.error('Nothing was written. See docs/service-teams.md, then add "-- --breaking".');
  process.exit(1);
}
rmSync(MESSAGES, { recursive: true, force: true });
mkdirSync(MESSAGES, { recursive: true });
for (const [filepath, document] of [[ASYNCAPI, asyncApi()] as const, ...messageSchemas()]) {
  const options = { ...(await resolveConfig(filepath)), filepath };
  writeFileSync(filepath, await format(JSON.stringify(document), options));
}
