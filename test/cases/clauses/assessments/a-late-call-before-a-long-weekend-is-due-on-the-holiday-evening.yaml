# 802.B.5. Monday 17 February is a holiday, and Tuesday's Fedwire opens at 21:00 that evening. B's
# 100m deposit leaves 50m of the 150m to assess.
overrides: { baseContribution: 0 }
members:
  - { id: A }
  - { id: B, baseFund: 100m }
accounts:
  - { id: A-house, member: A }
cycles:
  - date: 2025-02-14
    time: '18:30'
    events:
      - { type: default, member: A }
      - { type: loss, account: A-house, amount: 150m }
