import { query } from './readiness';
import { newSecret } from './secrets';
import { roleOf } from './services';

/** Gives a service a role that owns one schema and can read no other. Returns its connection. */
export async function createRole(superuserUrl: string, service: string): Promise<string> {
  const role = roleOf(service);
  const password = newSecret();
  await query(
    superuserUrl,
    `create role "${role}" login password '${password}'; create schema authorization "${role}"`,
  );
  return Object.assign(new URL(superuserUrl), { username: role, password }).href;
}
