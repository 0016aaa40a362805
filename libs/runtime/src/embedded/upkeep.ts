import type { DataSource } from 'typeorm';

/**
 * PGlite has no background processes, so nothing else reuses the space of deleted rows, gathers the
 * planner's statistics, or limits the write-ahead log that a start after a kill must replay.
 */
export function upkeep(database: DataSource, afterBytes: number): () => Promise<void> {
  return async () => {
    const [{ due }] = await database.query<[{ due: boolean }]>(
      'select pg_current_wal_insert_lsn() - redo_lsn > $1 as due from pg_control_checkpoint()',
      [afterBytes],
    );
    if (!due) return;
    await database.query('vacuum (analyze)');
    await database.query('checkpoint');
  };
}
