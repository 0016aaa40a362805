/**
 * yfinance saves its header on three lines: `Price,Close`, `Ticker,CL=F` and `Date,`. This fills the
 * third from the others. With several tickers, a column is then `CL=F Close`.
 */
export function joinStackedHeader(rows: string[][]): void {
  const [prices, tickers] = ['Price', 'Ticker'].map((level) =>
    rows.slice(0, 2).find(([first]) => first === level),
  );
  const [index = '', ...rest] = rows[2] ?? [];
  if (!prices || !tickers || !/^date/i.test(index) || rest.some(Boolean)) return;
  const isOne = new Set(tickers.slice(1)).size === 1;
  const names = prices.map((name, at) => (isOne ? name : `${tickers[at] ?? ''} ${name}`));
  rows[2] = [index, ...names.slice(1)];
}
