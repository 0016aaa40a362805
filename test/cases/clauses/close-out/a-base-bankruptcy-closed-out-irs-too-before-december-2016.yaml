# 818, as 16-354R's cover letter describes it: Base had no limited recourse, so all of CME failed.
# Both books end.
members:
  - { id: B }
  - { id: C }
accounts:
  - { id: B-house, member: B }
  - { id: C-house, member: C }
  - { id: B-irs, member: B, waterfall: irs }
  - { id: C-irs, member: C, waterfall: irs }
contracts:
  - { id: X, multiplier: 1000, price: 100 }
  - { id: S, multiplier: 1000, price: 100, waterfall: irs }
positions:
  - { account: B-house, contract: X, quantity: 5 }
  - { account: C-house, contract: X, quantity: -5 }
  - { account: B-irs, contract: S, quantity: 7 }
  - { account: C-irs, contract: S, quantity: -7 }
cycles:
  - date: 2016-12-09
    events:
      - { type: bankruptcy, waterfall: base }
