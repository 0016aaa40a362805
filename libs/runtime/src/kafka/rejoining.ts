import ConsumerGroup from 'kafkajs/src/consumer/consumerGroup.js';

const recover = ConsumerGroup.prototype.recoverFromFetch;

function askToRebalance(): Promise<never> {
  const error = new Error('The group is rebalancing, because a partition has moved.');
  return Promise.reject(Object.assign(error, { type: 'REBALANCE_IN_PROGRESS' }));
}

/**
 * When a partition's leader moves, kafkajs rejoins the group while its fetches from other brokers
 * go on. Their batches then take the fresh position past messages that were never handled. After a
 * rebalance it stops every fetch first, so this sends it that way.
 */
export function stopFetchingBeforeRejoining(): void {
  ConsumerGroup.prototype.recoverFromFetch = function (this: ConsumerGroup, error): Promise<void> {
    return recover.call(Object.create(this, { joinAndSync: { value: askToRebalance } }), error);
  };
}
