export { answersTo } from './answers-to';
export { openingStep, startOrder } from './first-messages';
