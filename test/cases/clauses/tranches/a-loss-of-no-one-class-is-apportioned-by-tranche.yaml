# 802.B. The tranches are 480m and 160m, so 400m is 300m of Base and 100m of energy. CME's segments
# are 75m and 25m, which leaves 225m and 75m. As a Base loss it would all have been B's.
members:
  - { id: A }
  - { id: B, baseFund: 600m }
  - { id: C, baseFund: 200m, baseFundByClass: { energy: 200m } }
accounts:
  - { id: A-house, member: A }
cycles:
  - date: 2024-03-04
    events:
      - { type: default, member: A }
      - { type: loss, account: A-house, amount: 400m, productClass: all }
