// What `clearfall serve` and `clearfall token` take from the gateway.
export { GATEWAY_STORAGE, gatewayHost } from './gateway-host';
export { WorkerPool } from './jobs/worker-pool';
export { GatewaySettings } from './settings';
export { newSecret } from './sign-in/secret';
export { Tokens } from './sign-in/tokens';
