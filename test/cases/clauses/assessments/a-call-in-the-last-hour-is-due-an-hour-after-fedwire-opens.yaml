# 802.B.5. 18:15 is within an hour of 19:00. Tuesday's Fedwire opens at 21:00 on Monday. B's 100m
# deposit leaves 50m of the 150m to assess.
overrides: { baseContribution: 0 }
members:
  - { id: A }
  - { id: B, baseFund: 100m }
accounts:
  - { id: A-house, member: A }
cycles:
  - date: 2025-03-03
    time: '18:15'
    events:
      - { type: default, member: A }
      - { type: loss, account: A-house, amount: 150m }
