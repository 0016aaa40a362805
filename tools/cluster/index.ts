export { Cluster, type ClusterOptions } from './cluster';
export { freePort } from './ports';
export { query, waitFor } from './readiness';
export type { Replica, Settings } from './replica';
export { roleOf, SERVICES, type ServiceName } from './services';
