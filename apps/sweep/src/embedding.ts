// What `clearfall serve` takes from the sweep service.
export { sweepHost } from './host';
export { SweepSettings } from './settings';
