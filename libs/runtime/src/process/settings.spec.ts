import { expect, it } from 'vitest';
import { readHostSettings } from './settings';

const LEAST = {
  CLEARFALL_DATABASE_URL: 'postgres://waterfall:hunter2@db/clearfall',
  CLEARFALL_KAFKA_BROKERS: 'a:9092, b:9092',
};

it('needs only a database and brokers, and takes an empty variable as unset', () => {
  expect(
    readHostSettings({ ...LEAST, CLEARFALL_PORT: '', CLEARFALL_KAFKA_TLS: 'TRUE' }),
  ).toMatchObject({
    CLEARFALL_HOST: '127.0.0.1',
    CLEARFALL_PORT: 8080,
    CLEARFALL_KAFKA_BROKERS: ['a:9092', 'b:9092'],
    CLEARFALL_KAFKA_TLS: true,
  });
});

it.each([
  ['PORT', '80a', 'must be a whole number from 1 to 65535'],
  ['KAFKA_TLS', 'maybe', 'must be true or false'],
  ['KAFKA_BROKERS', 'kafka', 'must be host:port, or several with commas between'],
  ['KAFKA_CA_FILE', 'missing.pem', 'missing.pem cannot be read'],
  ['KAFKA_CA_FILE', 'package.json', 'package.json is not a PEM file'],
  ['KAFKA_SASL_PASSWORD', 'hunter2', 'needs CLEARFALL_KAFKA_SASL_MECHANISM'],
  ['DATABASE_TLS', 'prefer', 'must be one of off, require, verify-full'],
  [
    'DATABASE_URL',
    'mysql://a:hunter2@db',
    'must be like postgres://role:password@host:5432/database',
  ],
  [
    'DATABASE_URL',
    'postgres://db?sslmode=disable',
    'must not have "sslmode"; use CLEARFALL_DATABASE_TLS',
  ],
])('refuses CLEARFALL_%s=%s', (name, value, cause) => {
  expect(() => readHostSettings({ ...LEAST, [`CLEARFALL_${name}`]: value })).toThrow(
    expect.objectContaining({ problems: [`CLEARFALL_${name}: ${cause}`] }),
  );
});
