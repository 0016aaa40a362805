export { audit } from './audit';
export { type Check, CHECKS, type Finding } from './finding';
