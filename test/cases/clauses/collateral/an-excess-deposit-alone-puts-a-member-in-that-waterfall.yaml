# A has nothing in IRS but 3m of excess deposit, which crosses to Base. Its loss of 4m takes its
# Base deposit of 2m and 2m of that, and leaves 1m.
members:
  - { id: A, baseFund: 2m, irsExcessDeposit: 3m }
accounts:
  - { id: A-house, member: A }
cycles:
  - date: 2025-03-03
    events:
      - { type: default, member: A }
      - { type: loss, account: A-house, amount: 4m }
