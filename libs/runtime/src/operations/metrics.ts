import { Counter, Gauge, Histogram, type Registry } from 'prom-client';
import type { Bus } from '../bus/bus';

export interface DeliveryMetrics {
  stepSeconds: Histogram<'topic'>;
  retries: Counter<'topic'>;
  deadLetters: Counter<'topic'>;
}

export function deliveryMetrics(registry: Registry, bus: Bus, topics: string[]): DeliveryMetrics {
  const byTopic = { labelNames: ['topic'] as const, registers: [registry] };
  new Gauge({
    name: 'clearfall_consumer_lag',
    help: "Messages on this replica's partitions that it has not finished with.",
    ...byTopic,
    collect() {
      const lag = bus.lag();
      for (const topic of topics) this.set({ topic }, lag.get(topic) ?? 0);
    },
  });
  const stepSeconds = new Histogram({
    name: 'clearfall_step_seconds',
    help: 'Time from taking up a message to having journaled and answered it.',
    buckets: [0.002, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 1, 5, 30, 120],
    ...byTopic,
  });
  const retries = new Counter({
    name: 'clearfall_retries_total',
    help: 'Tries that failed and were repeated.',
    ...byTopic,
  });
  const deadLetters = new Counter({
    name: 'clearfall_dead_letters_total',
    help: 'Messages given up on.',
    ...byTopic,
  });
  // An alert on a counter's increase misses its first step unless the counter starts at zero.
  for (const topic of topics)
    for (const counter of [retries, deadLetters]) counter.inc({ topic }, 0);
  return { stepSeconds, retries, deadLetters };
}
