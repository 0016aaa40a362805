export { type DailyFigures, type TrailingAverages, trailingAverages } from './averages';
export { type FundSizing, type SizedMember, sizeFund, type SizingMember } from './size-fund';
export {
  type BusinessChange,
  businessChange,
  type MethodologyChange,
  methodologyChange,
  type Recalculation,
  recalculation,
} from './triggers';
