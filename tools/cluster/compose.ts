import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { composeSecrets } from './secrets';

/** Starts docker-compose.yml, and removes its containers and volumes when this process ends. */
export async function startCompose(port: number, token: string): Promise<string> {
  // A project of its own, so that the volumes of a plain `docker compose up` are never removed.
  const project = `clearfall-cluster-${process.pid}`;
  const compose = ['compose', '--project-name', project];
  const env = { ...process.env, ...composeSecrets(token), CLEARFALL_PORT: String(port) };
  const up = spawn('docker', [...compose, 'up', '--build', '--wait'], { env, stdio: 'inherit' });
  process.once('exit', () => {
    up.kill();
    // A new session, because npm repeats the terminal's Ctrl-C, and an impatient user may too.
    const options = { env, stdio: 'inherit', detached: true } as const;
    spawnSync('docker', [...compose, 'down', '--volumes', '--rmi=local', '--timeout=1'], options);
  });
  const [status] = await once(up, 'exit');
  if (status !== 0) throw new Error('Compose failed. CLEARFALL_CLUSTER=local does without Docker.');
  return `Logs: docker compose --project-name ${project} logs\nKafka, for feeds: kafka:9092, on the network ${project}_default`;
}
