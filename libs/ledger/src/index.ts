export * from './ledger';
export * from './repayment';
