# 802.H, 8G802.H. B's requirements go from 10m to 25m in Base and 40m in IRS during A's cooling off.
# When B defaults, its deposits are 10m in Base and 40m in IRS, which its limit of 10m + 30m allows.
# So CME pays 50m of its 100m.
members:
  - { id: A }
  - { id: B, baseFund: 10m, irsFund: 10m, irsMaxAssessment: 30m }
accounts:
  - { id: A-house, member: A }
  - { id: A-irs, member: A, waterfall: irs }
  - { id: B-house, member: B }
cycles:
  - date: 2025-03-03
    events:
      - { type: default, member: A }
  - date: 2025-03-04
    events:
      - { type: requirements, reason: own-business, funds: { B: 25m } }
      - { type: requirements, waterfall: irs, funds: { B: 40m } }
  - date: 2025-03-05
    events:
      - { type: default, member: B }
      - { type: loss, account: B-house, amount: 100m }
