// One file, so that the suites share one broker, one database and one set of services.
import { afterAll, beforeAll, describe } from 'vitest';
import { Cluster } from '../../tools/cluster';
import { kafkaRuntime } from './suites/kafka-runtime';

let cluster: Cluster;
beforeAll(async () => {
  cluster = await Cluster.start({ services: [] });
});
afterAll(() => cluster?.stop());

describe('the runtime on Kafka', () => kafkaRuntime(() => cluster));
