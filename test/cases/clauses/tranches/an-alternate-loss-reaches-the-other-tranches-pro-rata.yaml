# 802.B.3. An energy loss of 740m takes CME's 100m, the energy tranche (C 320m) and the commingled
# one (80m, 80m, 40m). The last 120m falls on the Base and metals tranches, 320 to 160: B 80m, D
# 40m.
members:
  - { id: A }
  - { id: B, baseFund: 400m }
  - { id: C, baseFund: 400m, baseFundByClass: { energy: 400m } }
  - { id: D, baseFund: 200m, baseFundByClass: { metals: 200m } }
accounts:
  - { id: A-house, member: A, productClass: energy }
cycles:
  - date: 2024-03-04
    events:
      - { type: default, member: A }
      - { type: loss, account: A-house, amount: 740m }
