export { dollars, percent, shortDollars } from './amounts';
export { departures, rulebookName } from './rules';
export { explainWorking, rowExplainer } from './workings';
export * from './words';
