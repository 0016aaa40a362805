import { EventEmitter } from 'node:events';
import type { PGlite } from '@electric-sql/pglite';

interface Result {
  rows: unknown[];
  rowCount: number;
  command: string;
}

type Release = () => void;

/**
 * PGlite is one connection. Lending it to one borrower at a time is what keeps a transaction from
 * committing another's rows.
 */
export class SharedConnection extends EventEmitter {
  private free: Promise<void> = Promise.resolve();
  private schema = '';

  constructor(private readonly pglite: PGlite) {
    super();
  }

  async borrow(schema: string): Promise<Release> {
    const turn = this.free;
    let release: Release = () => undefined;
    this.free = new Promise((resolve) => (release = resolve));
    await turn;
    try {
      if (schema !== this.schema) await this.pglite.exec(`set search_path to "${schema}"`);
    } catch (error) {
      release();
      throw error;
    }
    this.schema = schema;
    return release;
  }

  async query(sql: string, parameters?: unknown[]): Promise<Result> {
    const result = parameters?.length
      ? await this.pglite.query(sql, parameters)
      : (await this.pglite.exec(sql)).at(-1);
    const rows = result?.rows ?? [];
    const command = /^\s*(\w*)/.exec(sql)?.[1]?.toUpperCase() ?? '';
    return { rows, rowCount: result?.affectedRows || rows.length, command };
  }

  /** As much of node-postgres as TypeORM uses. */
  driver(schema: string): { Pool: unknown } {
    const connect = (done: (error: unknown, client?: unknown, release?: Release) => void): void => {
      this.borrow(schema).then((release) => done(undefined, this, release), done);
    };
    return {
      Pool: class extends EventEmitter {
        readonly connect = connect;
        readonly end = (done: () => void): void => done();
      },
    };
  }
}
