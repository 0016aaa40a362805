export * from './cents';
export * from './decimal';
export * from './id-order';
export * from './pro-rata';
