import { chmodSync, chownSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runTool } from './downloads';
import { freePort, LOOPBACK } from './ports';
import { postgresPrograms } from './postgres-binaries';
import { Program } from './program';
import { query } from './readiness';
import { newSecret } from './secrets';
import { server, type Database } from './server';

/** PostgreSQL refuses to run as root, so root runs it as `nobody`. */
const ACCOUNT = process.getuid?.() === 0 ? { uid: 65534, gid: 65534 } : undefined;

export interface PostgresOptions {
  /** A certificate and its key, in PEM. */
  tls?: { certificate: string; key: string };
}

function handOver(path: string): string {
  if (ACCOUNT) chownSync(path, ACCOUNT.uid, ACCOUNT.gid);
  return path;
}

/** Prepares a PostgreSQL server with an empty database, which keeps its data in `folder`. */
export async function localPostgres(
  folder: string,
  { tls }: PostgresOptions = {},
): Promise<Database> {
  const bin = postgresPrograms();
  const home = join(folder, 'postgres');
  mkdirSync(home, { mode: 0o700 });
  if (ACCOUNT) chmodSync(folder, 0o711);
  const options = { ...ACCOUNT, cwd: handOver(home), env: { LC_ALL: 'C' } };
  const privateFile = (name: string, text: string): string => {
    writeFileSync(join(home, name), text, { mode: 0o600 });
    return handOver(join(home, name));
  };

  const password = newSecret();
  const signIn = ['--username=postgres', '--auth=scram-sha-256'];
  const passwordFile = `--pwfile=${privateFile('password', password)}`;
  const layout = ['--pgdata=data', '--encoding=UTF8', '--no-sync'];
  await runTool(join(bin, 'initdb'), [...layout, ...signIn, passwordFile], options);

  const port = await freePort();
  const settings = {
    port,
    listen_addresses: LOOPBACK,
    unix_socket_directories: '',
    max_connections: 300,
    ...(tls && {
      ssl: 'on',
      ssl_cert_file: privateFile('server.crt', tls.certificate),
      ssl_key_file: privateFile('server.key', tls.key),
    }),
  };
  const url = `postgres://postgres:${password}@${LOOPBACK}:${port}/postgres`;
  const program = new Program({
    name: 'PostgreSQL',
    command: join(bin, 'postgres'),
    args: ['-D', 'data', ...Object.entries(settings).map(([key, value]) => `--${key}=${value}`)],
    options,
    logFile: join(folder, 'postgres.log'),
    check: () => query(url, 'select 1'),
    // An immediate shutdown: the next start recovers as from a crash, and no backend is orphaned.
    killSignal: 'SIGQUIT',
  });
  return {
    url,
    ...server(
      () => program.kill(),
      () => program.start(),
    ),
  };
}
