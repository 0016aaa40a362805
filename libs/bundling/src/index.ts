export { bundle } from './bundle';
export { bundleHost, HOST_BUILD_OPTIONS } from './hosts';
export { bundleHtmlReport } from './html-report';
export { withPglite } from './pglite';
