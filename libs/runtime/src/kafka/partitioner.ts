import kafkajs, { type ICustomPartitioner } from 'kafkajs';

/**
 * Kafka's usual hash of the key, except that `KEY#N` goes N partitions on from `KEY`. A hash alone
 * would share a few dozen keys unevenly among the replicas.
 */
export const createPartitioner: ICustomPartitioner = () => {
  const byHash = kafkajs.Partitioners.DefaultPartitioner();
  return (given) => {
    const [, key, lane] = /^(.+)#(\d{1,6})$/.exec(String(given.message.key)) ?? [];
    if (key === undefined) return byHash(given);
    const first = byHash({ ...given, message: { ...given.message, key } });
    return (first + Number(lane)) % given.partitionMetadata.length;
  };
};
