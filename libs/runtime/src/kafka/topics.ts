import kafkajs, { type KafkaConfig } from 'kafkajs';
import { Unavailable } from '../bus/bus';
import { causeOf } from '../delivery/retries';
import type { HostSettings } from '../process/settings';

/** A mistake in the settings or the rights, which waiting will not mend. */
const REFUSAL = /SASL|authenticat|authoriz|certificate|replication.factor/i;

/** Creates those that are missing. On KRaft a new topic has no leader at first, so this waits. */
export async function ensureTopics(
  client: KafkaConfig,
  topics: string[],
  settings: HostSettings,
): Promise<void> {
  const admin = new kafkajs.Kafka(client).admin();
  try {
    await admin.connect();
    const existing = new Set(await admin.listTopics());
    const missing = topics.filter((topic) => !existing.has(topic));
    const numPartitions = settings.CLEARFALL_KAFKA_PARTITIONS;
    const replicationFactor = settings.CLEARFALL_KAFKA_REPLICATION_FACTOR ?? -1;
    if (missing.length > 0) {
      const configs = missing.map((topic) => ({ topic, numPartitions, replicationFactor }));
      await admin.createTopics({ topics: configs, waitForLeaders: false });
    }
    for (const { name, partitions } of (await admin.fetchTopicMetadata({ topics })).topics) {
      if (partitions.some(({ leader }) => leader < 0)) throw new Error(`${name} has no leader yet`);
    }
  } catch (error) {
    const causes = error instanceof kafkajs.KafkaJSAggregateError ? error.errors : [error];
    const cause = `Kafka: ${causes.map(causeOf).join('; ')}`;
    throw REFUSAL.test(cause) ? new Error(cause) : new Unavailable(cause);
  } finally {
    await admin.disconnect();
  }
}
