export { type PriceRange, pricesBetween, type RangePrices } from './between';
export { chooseSeries } from './choose-series';
export type * from './price-file';
export { readPriceFile } from './read-price-file';
