export { dollars, percent, shortDollars } from './amounts';
export { readingText } from './readings';
export { departures, rulebookName } from './rules';
export { explainWorking, rowExplainer } from './workings';
export * from './words';
