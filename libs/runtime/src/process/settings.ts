import { readFileSync } from 'node:fs';
import * as z from 'zod';

export type Environment = Record<string, string | undefined>;

export class BadSettings extends Error {
  override readonly name = 'BadSettings';

  constructor(readonly problems: string[]) {
    super(problems.join('\n'));
  }
}

function whole(least: number, most: number): z.ZodType<number> {
  const error = `must be a whole number from ${least} to ${most}`;
  const number = z.number().min(least, error).max(most, error);
  return z.string().regex(/^\d+$/, error).transform(Number).pipe(number);
}

function oneOf<const Choice extends string>(...choices: Choice[]): z.ZodType<Choice> {
  return z
    .string()
    .toLowerCase()
    .pipe(z.enum(choices, `must be one of ${choices.join(', ')}`));
}

const flag = z.stringbool('must be true or false');
const required = z.string('must be set');

/** Names a file, and gives its text. */
const pemFile = z.string().transform((path, context) => {
  try {
    const text = readFileSync(path, 'utf8');
    if (text.includes('-----BEGIN ')) return text;
    context.addIssue(`${path} is not a PEM file`);
  } catch {
    context.addIssue(`${path} cannot be read`);
  }
  return z.NEVER;
});

const brokers = required
  .transform((list) => list.split(',').map((broker) => broker.trim()))
  .refine(
    (list) => list.every((broker) => /^[\w.-]+:\d{1,5}$/.test(broker)),
    'must be host:port, or several with commas between',
  );

const databaseUrl = required.refine(
  (url) => /^postgres(ql)?:\/\//.test(url) && URL.canParse(url),
  'must be like postgres://role:password@host:5432/database',
);

/** What every host reads from its environment. */
export const HostSettings = z.object({
  CLEARFALL_HOST: z.string().default('127.0.0.1').describe('The address to listen on.'),
  CLEARFALL_PORT: whole(1, 65535).default(8080).describe('The port of the probes and metrics.'),
  CLEARFALL_LOG_LEVEL: oneOf('debug', 'info', 'warn', 'error', 'silent')
    .default('info')
    .describe('The least that is logged.'),
  CLEARFALL_CACHE_MB: whole(1, 65536)
    .default(64)
    .describe('How much journal may be held as state in memory.'),
  CLEARFALL_STALL_SECONDS: whole(5, 86400)
    .default(120)
    .describe('How long without progress before the service is no longer live.'),
  CLEARFALL_STOP_SECONDS: whole(1, 3600).default(25).describe('How long a clean stop may take.'),
  CLEARFALL_MIGRATE_ON_START: flag
    .default(true)
    .describe('If false, an outdated schema is refused until `migrate` has run.'),
  CLEARFALL_DATABASE_URL: databaseUrl.describe("PostgreSQL, as this service's own role."),
  CLEARFALL_DATABASE_PASSWORD: z.string().optional().describe("Replaces the URL's password."),
  CLEARFALL_DATABASE_TLS: oneOf('off', 'require', 'verify-full')
    .default('off')
    .describe('`require` encrypts; `verify-full` also checks who answers.'),
  CLEARFALL_DATABASE_CA_FILE: pemFile.optional().describe('The authority for `verify-full`.'),
  CLEARFALL_DATABASE_POOL_SIZE: whole(1, 100).default(5).describe('The most connections.'),
  CLEARFALL_KAFKA_BROKERS: brokers.describe('host:port, with commas between.'),
  CLEARFALL_KAFKA_TLS: flag.default(false).describe('Encrypts, and checks who answers.'),
  CLEARFALL_KAFKA_CA_FILE: pemFile.optional().describe("The brokers' authority."),
  CLEARFALL_KAFKA_CERT_FILE: pemFile.optional().describe('A client certificate.'),
  CLEARFALL_KAFKA_KEY_FILE: pemFile.optional().describe("That certificate's key."),
  CLEARFALL_KAFKA_SASL_MECHANISM: oneOf('plain', 'scram-sha-256', 'scram-sha-512')
    .optional()
    .describe('How to sign in to Kafka.'),
  CLEARFALL_KAFKA_SASL_USERNAME: z.string().optional().describe('The SASL user.'),
  CLEARFALL_KAFKA_SASL_PASSWORD: z.string().optional().describe('Its password.'),
  CLEARFALL_KAFKA_PARTITIONS: whole(1, 1000)
    .default(6)
    .describe('For topics that it creates. A service can use that many replicas.'),
  CLEARFALL_KAFKA_REPLICATION_FACTOR: whole(1, 100)
    .optional()
    .describe("For topics that it creates. Default: the broker's."),
  CLEARFALL_KAFKA_SESSION_SECONDS: whole(6, 300)
    .default(10)
    .describe("How long a dead replica's partitions wait for another."),
  OTEL_EXPORTER_OTLP_ENDPOINT: z
    .url({ protocol: /^https?$/, error: 'must be an http or https URL' })
    .optional()
    .describe('An OpenTelemetry collector, to which spans are sent over HTTP.'),
});
export type HostSettings = z.output<typeof HostSettings>;

/** Reports every problem at once, by name and never with a value. An empty variable is unset. */
export function readSettings<Schema extends z.ZodType>(
  schema: Schema,
  environment: Environment,
): z.output<Schema> {
  const given = Object.entries(environment).filter(([, value]) => value);
  const result = schema.safeParse(Object.fromEntries(given));
  if (result.success) return result.data;
  throw new BadSettings(
    result.error.issues.map(({ path, message }) => `${path.join('.')}: ${message}`),
  );
}

export function readHostSettings(environment: Environment): HostSettings {
  const settings = readSettings(HostSettings, environment);
  const problems = contradictions(settings);
  if (problems.length > 0) throw new BadSettings(problems);
  return settings;
}

type Name = keyof HostSettings;

/** The first is no use without the others. Half a security setting must not mean no security. */
const NEEDS: Name[][] = [
  ['CLEARFALL_KAFKA_CA_FILE', 'CLEARFALL_KAFKA_TLS'],
  ['CLEARFALL_KAFKA_CERT_FILE', 'CLEARFALL_KAFKA_TLS', 'CLEARFALL_KAFKA_KEY_FILE'],
  ['CLEARFALL_KAFKA_KEY_FILE', 'CLEARFALL_KAFKA_CERT_FILE'],
  [
    'CLEARFALL_KAFKA_SASL_MECHANISM',
    'CLEARFALL_KAFKA_SASL_USERNAME',
    'CLEARFALL_KAFKA_SASL_PASSWORD',
  ],
  ['CLEARFALL_KAFKA_SASL_USERNAME', 'CLEARFALL_KAFKA_SASL_MECHANISM'],
  ['CLEARFALL_KAFKA_SASL_PASSWORD', 'CLEARFALL_KAFKA_SASL_MECHANISM'],
];

function contradictions(settings: HostSettings): string[] {
  const problems = NEEDS.flatMap(([name, ...needed]) =>
    name && settings[name]
      ? needed.filter((other) => !settings[other]).map((other) => `${name}: needs ${other}`)
      : [],
  );
  if (settings.CLEARFALL_DATABASE_CA_FILE && settings.CLEARFALL_DATABASE_TLS !== 'verify-full') {
    problems.push('CLEARFALL_DATABASE_CA_FILE: needs CLEARFALL_DATABASE_TLS=verify-full');
  }
  // node-postgres lets the URL silently override both TLS and the search path.
  const parameters = [...new URL(settings.CLEARFALL_DATABASE_URL).searchParams.keys()];
  for (const key of parameters.filter((each) => /^(ssl.*|options)$/.test(each))) {
    const hint = key === 'options' ? '' : '; use CLEARFALL_DATABASE_TLS';
    problems.push(`CLEARFALL_DATABASE_URL: must not have "${key}"${hint}`);
  }
  return problems;
}
