# 802.A.2, 8G07.1. A has 10m + 5m of deposit, 20m + 3m of bond, 2m of other assets and a 7m
# guarantee: 47m. Of the other 13m, B's required 10m pays 10m and B is assessed 3m. Its 50m excess
# is not in the fund.
overrides: { baseContribution: 0 }
members:
  - { id: A, baseFund: 10m, baseExcessDeposit: 5m, otherAssets: 2m, affiliateGuarantee: 7m }
  - { id: B, baseFund: 10m, baseExcessDeposit: 50m }
accounts:
  - { id: A-house, member: A, performanceBond: 20m, excessBond: 3m }
cycles:
  - date: 2025-03-03
    events:
      - { type: default, member: A }
      - { type: loss, account: A-house, amount: 60m }
