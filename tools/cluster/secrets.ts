import { randomBytes } from 'node:crypto';
import { roleOf, SERVICES } from './services';

export const newSecret = (): string => randomBytes(24).toString('hex');

const passwordVariable = (service: string): string =>
  `${roleOf(service).toUpperCase()}_ROLE_PASSWORD`;

/** The superuser's password and each role's, as the PostgreSQL container reads them. */
function databasePasswords(): Record<string, string> {
  const variables = ['POSTGRES_PASSWORD', ...SERVICES.map(passwordVariable)];
  return Object.fromEntries(variables.map((variable) => [variable, newSecret()]));
}

/** New values for every variable that docker-compose.yml requires. */
export function composeSecrets(token: string = newSecret()): Record<string, string> {
  return { CLEARFALL_TOKEN: token, ...databasePasswords() };
}

/** New contents for every Secret that the trial overlay refers to, by the Secret's name. */
export function trialSecrets(): Record<string, Record<string, string>> {
  const postgres = databasePasswords();
  const own = SERVICES.map((service) => {
    const signIn = `${roleOf(service)}:${postgres[passwordVariable(service)]}`;
    const settings = {
      CLEARFALL_DATABASE_URL: `postgres://${signIn}@postgres:5432/clearfall`,
      ...(service === 'gateway' && { CLEARFALL_TOKEN: newSecret() }),
    };
    return [service, settings];
  });
  return { postgres, ...Object.fromEntries(own) };
}
