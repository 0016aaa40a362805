# 8G913.B. B withdraws on 3 March, and its deposit of 10m is released on the 60th day, 2 May. C
# withdraws a day later, so on 2 May its 10m is still there. Each loses 12m: CME pays 12m for B and
# 2m for C.
members:
  - { id: B, irsFund: 10m }
  - { id: C, irsFund: 10m }
accounts:
  - { id: B-irs, member: B, waterfall: irs }
  - { id: C-irs, member: C, waterfall: irs }
cycles:
  - date: 2025-03-03
    events:
      - { type: withdrawal, member: B, waterfall: irs }
  - date: 2025-03-04
    events:
      - { type: withdrawal, member: C, waterfall: irs }
  - date: 2025-05-02
    events:
      - { type: default, member: B }
      - { type: default, member: C }
      - { type: loss, account: B-irs, amount: 12m }
      - { type: loss, account: C-irs, amount: 12m }
