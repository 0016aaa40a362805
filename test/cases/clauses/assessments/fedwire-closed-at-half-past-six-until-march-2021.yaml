# 802.B.5. On Friday 5 March 2021, 17:45 was within an hour of 18:30. Monday's Fedwire opened on
# Sunday. B's 100m deposit leaves 50m of the 150m to assess.
overrides: { baseContribution: 0 }
members:
  - { id: A }
  - { id: B, baseFund: 100m }
accounts:
  - { id: A-house, member: A }
cycles:
  - date: 2021-03-05
    time: '17:45'
    events:
      - { type: default, member: A }
      - { type: loss, account: A-house, amount: 150m }
