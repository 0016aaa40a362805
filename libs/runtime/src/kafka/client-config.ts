import type { KafkaConfig, logCreator } from 'kafkajs';
import type { Logger } from 'pino';
import type { HostSettings } from '../process/settings';

/** Plain data, so that the heartbeat thread can be given it too. */
export function clientConfig(name: string, settings: HostSettings): KafkaConfig {
  const {
    CLEARFALL_KAFKA_CA_FILE: ca,
    CLEARFALL_KAFKA_CERT_FILE: cert,
    CLEARFALL_KAFKA_KEY_FILE: key,
    CLEARFALL_KAFKA_SASL_MECHANISM: mechanism,
    CLEARFALL_KAFKA_SASL_USERNAME: username = '',
    CLEARFALL_KAFKA_SASL_PASSWORD: password = '',
  } = settings;
  return {
    clientId: `clearfall-${name}`,
    brokers: settings.CLEARFALL_KAFKA_BROKERS,
    ssl: settings.CLEARFALL_KAFKA_TLS && { ca, cert, key },
    sasl: mechanism && ({ mechanism, username, password } as KafkaConfig['sasl']),
    connectionTimeout: 10_000,
    // Longer than a rebalance, which holds a request to join open.
    requestTimeout: 70_000,
    retry: { retries: 5, initialRetryTime: 100, maxRetryTime: 2000 },
  };
}

/** kafkajs calls an error whatever it is about to retry, such as each rebalance. */
export function logTo(log: Logger): logCreator {
  return () =>
    ({ label, log: { message, error, broker } }) => {
      const routine = label !== 'ERROR' || /rebalancing|coordinator/i.test(String(error));
      log[routine ? 'debug' : 'warn']({ cause: error, broker }, `Kafka: ${message}`);
    };
}
