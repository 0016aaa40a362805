# 802.A.5.i. A's deposit and other assets are 12m for Base and 12m for energy. With the bonds,
# energy keeps 42m and metals 5m, so Monday's 60m is a Loss of 48m. Once energy is final its 42m is
# free, and the Loss is 6m.
rulebook: 2020-01-02
overrides: { baseContribution: 0 }
members:
  - { id: A, baseFund: 20m, baseFundByClass: { energy: 10m }, otherAssets: 4m }
  - { id: B, baseFund: 100m, baseFundByClass: { energy: 25m, metals: 25m } }
accounts:
  - { id: A-house, member: A }
  - { id: A-e, member: A, productClass: energy, performanceBond: 30m }
  - { id: A-m, member: A, productClass: metals, performanceBond: 5m }
cycles:
  - date: 2025-03-03
    events:
      - { type: default, member: A, pendingClasses: [metals, energy] }
      - { type: loss, account: A-house, amount: 60m }
  - date: 2025-03-04
    events:
      - { type: finalize, default: A, productClass: energy }
