export { dollars, percent, shortDollars } from './amounts';
export { readingText } from './readings';
export { explainWorking, rowExplainer } from './workings';
export * from './words';
