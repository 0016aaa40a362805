/** Every service of a cluster. test/deploy checks each deployment file against this list. */
export const SERVICES = [
  'coordinator',
  'default-management',
  'feeds',
  'gateway',
  'recovery',
  'settlement',
  'sweep',
  'tear-up',
  'waterfall',
] as const;

export type ServiceName = (typeof SERVICES)[number];

/** The name of a service's PostgreSQL role, and of the one schema that the role owns. */
export const roleOf = (service: string): string => service.replaceAll('-', '_');
