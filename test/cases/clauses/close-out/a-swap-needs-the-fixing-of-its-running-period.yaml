# The period from 5 December was fixed two Business Days before it.
members:
  - { id: A }
  - { id: B }
accounts:
  - { id: A-irs, member: A, waterfall: irs }
  - { id: B-irs, member: B, waterfall: irs }
contracts:
  - { id: W, waterfall: irs, swap: { notional: 100020001, fixedRate: 1, start: 2024-12-05, end: 2025-03-05 } }
positions:
  - { account: A-irs, contract: W, quantity: -10 }
  - { account: B-irs, contract: W, quantity: 10 }
swapMarket:
  date: 2025-03-03
  curve: { ON: 3.6, TN: 3.6, FRA0x3: 3.6, ED1: 96.4, ED2: 96.4, ED3: 96.4, ED4: 96.4, ED5: 96.4, ED6: 96.4,
    2Y: 3.6, 3Y: 3.6, 4Y: 3.6, 5Y: 3.6, 6Y: 3.6, 7Y: 3.6, 8Y: 3.6, 9Y: 3.6, 10Y: 3.6, 15Y: 3.6, 20Y: 3.6, 30Y: 3.6 }
cycles:
  - date: 2025-03-04
