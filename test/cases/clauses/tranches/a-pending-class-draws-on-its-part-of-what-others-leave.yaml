# 802.B.4.v. Base and metals each lose 1,000m, and metals is pending. It draws at once on its own
# resources and on its quarter of energy's, so all 475m is used, and stays used when 1m more is
# lost.
rulebook: 2020-01-02
members:
  - { id: A }
  - { id: B, baseFund: 100m, baseFundByClass: { energy: 25m, metals: 25m } }
accounts:
  - { id: A-house, member: A }
cycles:
  - date: 2025-03-03
    events:
      - { type: default, member: A, pendingClasses: [metals] }
      - { type: loss, account: A-house, amount: 1000m }
      - { type: loss, account: A-house, amount: 1000m, productClass: metals }
  - date: 2025-03-04
    events:
      - { type: loss, account: A-house, amount: 1m }
