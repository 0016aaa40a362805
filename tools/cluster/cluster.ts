import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { startInfrastructure, type Infrastructure } from './infrastructure';
import { freePort, LOOPBACK } from './ports';
import { Replica, type Settings } from './replica';
import { createRole } from './roles';
import { newSecret } from './secrets';
import type { Broker, Database } from './server';
import { SERVICES, type ServiceName } from './services';

export interface ClusterOptions {
  /** The services to start with one replica each: all by default. */
  services?: readonly ServiceName[];
  /** The first gateway's port: a free one by default. */
  port?: number;
  /** The operator's token: a random one by default. */
  token?: string;
  /** Further settings for a service, which override the cluster's own. */
  settings?: (service: ServiceName, usual: Settings) => Settings;
  /** The folder of the built apps: dist/ by default. */
  builds?: string;
  infrastructure?: (folder: string) => Promise<Infrastructure>;
  /** Told when a replica ends without being asked to. */
  onCrash?: (service: ServiceName, replica: Replica) => void;
}

const DIST = fileURLToPath(new URL('../../dist', import.meta.url));

/** Real Kafka, real PostgreSQL, and each service as its own process. Nothing outlives `stop`. */
export class Cluster {
  readonly kafka: Broker;
  readonly postgres: Database;
  /** The first gateway's address. */
  readonly url: string;
  readonly token: string;
  private readonly databaseUrls = new Map<ServiceName, string>();
  private readonly members = new Map<Replica, ServiceName>();

  private constructor(
    /** Holds the data, and a log for each process. */
    readonly folder: string,
    private readonly infrastructure: Infrastructure,
    private readonly port: number,
    private readonly options: ClusterOptions,
  ) {
    this.kafka = infrastructure.kafka;
    this.postgres = infrastructure.postgres;
    this.url = `http://${LOOPBACK}:${port}`;
    this.token = options.token ?? newSecret();
  }

  static async start(options: ClusterOptions = {}): Promise<Cluster> {
    const folder = mkdtempSync(join(tmpdir(), 'clearfall-cluster-'));
    process.once('exit', () => remove(folder));
    const infrastructure = await (options.infrastructure ?? startInfrastructure)(folder);
    const port = options.port ?? (await freePort());
    const cluster = new Cluster(folder, infrastructure, port, options);
    try {
      for (const service of SERVICES) {
        cluster.databaseUrls.set(service, await createRole(cluster.postgres.url, service));
      }
      await Promise.all((options.services ?? SERVICES).map((each) => cluster.addReplica(each)));
    } catch (error) {
      await cluster.stop();
      throw error;
    }
    return cluster;
  }

  /** What a replica of `service` is started with, less its address. */
  settings(service: ServiceName): Settings {
    const usual = {
      CLEARFALL_KAFKA_BROKERS: this.kafka.brokers.join(),
      CLEARFALL_DATABASE_URL: this.databaseUrls.get(service) ?? '',
      ...(service === 'gateway' && { CLEARFALL_TOKEN: this.token }),
    };
    return { ...usual, ...this.options.settings?.(service, usual) };
  }

  replicas(service: ServiceName): Replica[] {
    return [...this.members.keys()].filter((replica) => this.members.get(replica) === service);
  }

  /** A service's oldest replica. */
  replica(service: ServiceName): Replica {
    const [oldest] = this.replicas(service);
    if (!oldest) throw new Error(`${service} has no replica.`);
    return oldest;
  }

  /** Starts one more process of a service, and waits until it is ready. */
  async addReplica(service: ServiceName, settings: Settings = {}): Promise<Replica> {
    const isFront = service === 'gateway' && this.replicas(service).length === 0;
    const port = isFront ? this.port : await freePort();
    const replica: Replica = new Replica({
      service,
      build: join(this.options.builds ?? DIST, service),
      port,
      settings: { ...this.settings(service), ...settings },
      logFile: join(this.folder, `${service}-${port}.log`),
      onCrash: () => this.options.onCrash?.(service, replica),
    });
    this.members.set(replica, service);
    await replica.start();
    return replica;
  }

  /** Stops a replica with SIGTERM, and gives its exit status. */
  removeReplica(replica: Replica): Promise<number | null> {
    this.members.delete(replica);
    return replica.stop();
  }

  /** Ends every process and deletes the data, which is why nothing needs a gentle stop. */
  async stop(): Promise<void> {
    await Promise.all([...this.members.keys()].map((replica) => replica.kill()));
    await this.infrastructure.stop();
    remove(this.folder);
  }
}

function remove(folder: string): void {
  rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
}
