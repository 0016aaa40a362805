export * from './business-days';
export { addDays, daysBetween, type IsoDate, isIsoDate, weekday } from './dates';
export * from './fedwire';
export * from './holidays';
