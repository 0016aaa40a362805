// One file, so that the suites share one broker, one database and one set of services.
import { afterAll, afterEach, beforeAll, describe, expect } from 'vitest';
import { Cluster } from '../../tools/cluster';
import { feeds } from './suites/feeds';
import { drills } from './suites/drills';
import { kafkaRuntime } from './suites/kafka-runtime';
import { sweeps } from './suites/sweeps';
import { underFaults } from './suites/under-faults';
import { wholeRuns } from './suites/whole-runs';

let cluster: Cluster;
const crashes: string[] = [];

beforeAll(async () => {
  cluster = await Cluster.start({
    // The least that a broker allows, since each kill waits this long.
    settings: () => ({ CLEARFALL_KAFKA_SESSION_SECONDS: '6' }),
    onCrash: (service, replica) => crashes.push(`${service}: ${replica.log().slice(-2000)}`),
  });
});
afterEach(() => expect(crashes.splice(0)).toEqual([]));
afterAll(() => cluster?.stop());

describe('the runtime on Kafka', () => kafkaRuntime(() => cluster));
describe('whole runs', () => wholeRuns(() => cluster));
describe('sweeps on the cluster', () => sweeps(() => cluster));
describe('feeds', () => feeds(() => cluster));
describe('drills on the cluster', () => drills(() => cluster));
describe('under faults', () => underFaults(() => cluster));
