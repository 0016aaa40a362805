# 802.B.5. A call at 17:00 is due by 19:00 that day, and the deposit by the next close. B's 100m
# deposit leaves 50m of the 150m to assess.
overrides: { baseContribution: 0 }
members:
  - { id: A }
  - { id: B, baseFund: 100m }
accounts:
  - { id: A-house, member: A }
cycles:
  - date: 2025-03-03
    time: '17:00'
    events:
      - { type: default, member: A }
      - { type: loss, account: A-house, amount: 150m }
