/** The market lacks what a swap needs. The message is for the user. */
export class SwapMarketError extends Error {
  override readonly name = 'SwapMarketError';
}
