# A's period ends on 10 March, having used CME's 100m and 20m of B's deposit. D's default on the
# 11th has a fresh 100m and uses 30m. A's further 90m that day cannot touch it: it takes the 80m of
# B's deposit that A has not used, and 10m of assessments.
members:
  - { id: A }
  - { id: B, baseFund: 100m }
  - { id: D }
accounts:
  - { id: A-house, member: A }
  - { id: D-house, member: D }
cycles:
  - date: 2025-03-03
    events:
      - { type: default, member: A }
      - { type: loss, account: A-house, amount: 120m }
  - date: 2025-03-11
    events:
      - { type: default, member: D }
      - { type: loss, account: D-house, amount: 30m }
      - { type: loss, account: A-house, amount: 90m }
