export * from './in-force';
export * from './parameters';
export * from './permissions';
export * from './pools';
export * from './product-classes';
export * from './readings';
export * from './switches';
