export const KAFKA_VERSION = '4.1.1';

export type Properties = Record<string, string | number | boolean>;

/** One KRaft node that is both broker and controller, less its addresses. */
export const SINGLE_NODE: Properties = {
  'process.roles': 'broker,controller',
  'node.id': 1,
  'controller.listener.names': 'CONTROLLER',
  'auto.create.topics.enable': false,
  'offsets.topic.replication.factor': 1,
  'offsets.topic.num.partitions': 1,
  'group.initial.rebalance.delay.ms': 0,
};
