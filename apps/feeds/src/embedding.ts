// What `clearfall serve` takes from the feeds service.
export { host as feedsHost } from './host';
