export { bundleHtmlReport as build } from '@clearfall/bundling';
