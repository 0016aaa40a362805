# On Tuesday nothing is open in Base, so 30m of the 50m bond repays CME.
members:
  - { id: A }
  - { id: B }
accounts:
  - { id: A-house, member: A, performanceBond: 50m }
  - { id: A-irs, member: A, waterfall: irs }
  - { id: B-house, member: B }
contracts:
  - { id: X, multiplier: 1000, price: 100 }
positions:
  - { account: A-house, contract: X, quantity: 100 }
  - { account: B-house, contract: X, quantity: -100 }
cycles:
  - date: 2025-03-03
    events:
      - { type: default, member: A }
      - { type: loss, account: A-irs, amount: 30m }
      - { type: voluntary-tear-up, account: B-house, contract: X }
  - date: 2025-03-04
