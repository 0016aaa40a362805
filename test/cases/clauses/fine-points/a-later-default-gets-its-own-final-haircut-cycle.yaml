# IRS in 2018. A's final cycle cuts 10m. On Tuesday its further 1m of costs can cut nothing, but D's
# 3m can.
overrides: { irsContribution: 0 }
members:
  - { id: A }
  - { id: B }
  - { id: D }
accounts:
  - { id: A-irs, member: A, waterfall: irs }
  - { id: B-irs, member: B, waterfall: irs }
  - { id: D-irs, member: D, waterfall: irs }
cycles:
  - date: 2018-03-05
    variation: { A-irs: -10m, B-irs: 10m }
    events:
      - { type: default, member: A }
  - date: 2018-03-06
    variation: { D-irs: -3m, B-irs: 3m }
    events:
      - { type: default, member: D }
      - { type: loss, account: A-irs, amount: 1m }
