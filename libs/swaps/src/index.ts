export { swapCashFlow, type SwapCashFlow, swapValue } from './cash-flow';
export { SwapMarketError } from './market-error';
export { parRate, presentValue, type Pricing } from './pricer';
export { dayOf, scheduleOf } from './schedule';
