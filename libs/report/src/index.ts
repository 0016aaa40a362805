export { buildReport, streamReport } from './build-report';
export { compareRuns, type Variant } from './compare';
export { reportPieces, serialiseReport } from './serialise';
export { summariseComparison } from './text/comparison';
export { explainParty, partiesOf } from './text/explanation';
export { type Column, Page, type Span, type TextStyle } from './text/page';
export { describeRulebook, parametersInForce } from './text/rulebook';
export { summarise } from './text/summary';
export { VERSION } from './version';
