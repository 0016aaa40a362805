export { bundleHost, HOST_BUILD_OPTIONS } from './hosts';
export { withPglite } from './pglite';
