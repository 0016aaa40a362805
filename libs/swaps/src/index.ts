export { swapCashFlow, type SwapCashFlow, swapValue } from './cash-flow';
export { SwapMarketError } from './market-error';
export { parRate, presentValue, type Pricing } from './pricer';
export { addMonths, dayOf, scheduleOf } from './schedule';
