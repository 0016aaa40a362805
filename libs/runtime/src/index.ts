export { Batcher } from './batcher';
export { type Bus, type Message, Unavailable } from './bus/bus';
export { type Letter, letter, type Trace } from './delivery/letter';
export { causeOf, isTransient, Unreadable } from './delivery/retries';
export { type Embedded, type EmbeddedOptions, startEmbedded } from './embedded/start-embedded';
export * from './host';
export { jsonLog } from './operations/log';
export { type Migration, sqlMigration, WrongFormat } from './storage/migrations';
export { placeholders, ROWS_PER_INSERT } from './storage/placeholders';
export { runHost } from './process/run-host';
export {
  BadSettings,
  type Environment,
  HostSettings,
  readHostSettings,
  readSettings,
} from './process/settings';
export { connectPostgres } from './storage/postgres';
