import {
  BOOK_UPDATES,
  type Channel,
  commandsOf,
  COORDINATOR_INBOX,
  DEAD_LETTERS,
  FEED_ORDERS,
  FEED_RECORDS,
  FeedLabels,
  RULES_SERVICES,
  RUN_UPDATES,
  SWEEP_ORDERS,
  SWEEP_SLICES,
  SWEEP_UPDATES,
} from '@clearfall/contracts';
import * as z from 'zod';

export const FOLDER = 'schemas';
export const ASYNCAPI = `${FOLDER}/asyncapi.json`;
export const MESSAGES = `${FOLDER}/messages`;

interface Route {
  channel: Channel;
  writers: readonly string[];
  readers: readonly string[];
  headers?: object;
}

const ROUTES: Route[] = [
  { channel: COORDINATOR_INBOX, writers: ['gateway', ...RULES_SERVICES], readers: ['coordinator'] },
  ...RULES_SERVICES.map((service) => ({
    channel: commandsOf(service),
    writers: ['coordinator'],
    readers: [service],
  })),
  { channel: RUN_UPDATES, writers: ['coordinator'], readers: ['gateway'] },
  { channel: SWEEP_ORDERS, writers: ['gateway'], readers: ['sweep'] },
  { channel: SWEEP_SLICES, writers: ['sweep'], readers: ['sweep'] },
  { channel: SWEEP_UPDATES, writers: ['sweep'], readers: ['gateway'] },
  {
    channel: FEED_RECORDS,
    writers: [],
    readers: ['feeds'],
    headers: z.toJSONSchema(FeedLabels.partial(), { io: 'input', target: 'draft-7' }),
  },
  { channel: FEED_ORDERS, writers: ['gateway'], readers: ['feeds'] },
  { channel: BOOK_UPDATES, writers: ['feeds'], readers: ['gateway'] },
  {
    channel: DEAD_LETTERS,
    writers: ['gateway', 'coordinator', 'feeds', 'sweep', ...RULES_SERVICES],
    readers: [],
  },
];

const HEADERS = {
  type: 'object',
  properties: {
    traceparent: { type: 'string', description: 'W3C trace context.' },
    tracestate: { type: 'string', description: 'W3C trace context.' },
    'clearfall-part': {
      type: 'string',
      description:
        '`DIGEST N/COUNT`. The value is then part N of the gzipped payload, whose SHA-256 is DIGEST.',
    },
  },
};

/** An amount's default is a bigint, which JSON cannot hold, so it is left out. */
const AS_SENT = { io: 'input', target: 'draft-7', unrepresentable: 'any' } as const;

/** Each topic's JSON Schema, by the path at which it is committed. */
export function messageSchemas(): Map<string, object> {
  return new Map(
    ROUTES.map(({ channel: { topic, description, message } }) => [
      `${MESSAGES}/${topic}.json`,
      { title: topic, description, ...z.toJSONSchema(message, AS_SENT) },
    ]),
  );
}

export function asyncApi(): object {
  return {
    asyncapi: '3.0.0',
    info: {
      title: 'Clearfall',
      version: '1',
      description: "The services' Kafka topics. Every message arrives at least once.",
      license: { name: 'Apache-2.0' },
    },
    defaultContentType: 'application/json',
    channels: Object.fromEntries(ROUTES.map((route) => [route.channel.topic, channelOf(route)])),
    operations: Object.fromEntries(
      ROUTES.flatMap(({ channel, writers, readers }) => [
        ...writers.map((service) => operation(service, 'send', channel)),
        ...readers.map((service) => operation(service, 'receive', channel)),
      ]),
    ),
  };
}

function channelOf({ channel, headers = HEADERS }: Route): object {
  const { topic, description } = channel;
  const message = {
    headers,
    payload: {
      schemaFormat: 'application/schema+json;version=draft-07',
      schema: { $ref: `./messages/${topic}.json` },
    },
    bindings: {
      kafka: {
        key: { type: 'string', description: 'The id of what it is about, such as the run.' },
      },
    },
  };
  return { address: topic, description, messages: { message } };
}

function operation(service: string, action: string, { topic }: Channel): [string, object] {
  const groupId = { type: 'string', const: `clearfall-${service}` };
  return [
    `${service}.${action}.${topic}`,
    {
      action,
      channel: { $ref: `#/channels/${topic}` },
      tags: [{ name: service }],
      ...(action === 'receive' && { bindings: { kafka: { groupId } } }),
    },
  ];
}
