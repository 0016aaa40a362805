# 802.B.5. 17:45 is now more than an hour before the close. B's 100m deposit leaves 50m of the 150m
# to assess.
overrides: { baseContribution: 0 }
members:
  - { id: A }
  - { id: B, baseFund: 100m }
accounts:
  - { id: A-house, member: A }
cycles:
  - date: 2021-03-08
    time: '17:45'
    events:
      - { type: default, member: A }
      - { type: loss, account: A-house, amount: 150m }
