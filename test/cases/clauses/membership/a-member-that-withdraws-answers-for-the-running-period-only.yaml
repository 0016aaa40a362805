# 802.B.5. A's 40m costs B and C 20m each. B withdraws once it has replenished. D defaults on the
# period's last day, 10 March, so B pays half of 60m (it could still have cost 650m - 20m), and the
# period runs on to the 17th. E defaults on the 18th: C pays all 50m.
overrides: { baseContribution: 0 }
members:
  - { id: A }
  - { id: B, baseFund: 100m }
  - { id: C, baseFund: 100m }
  - { id: D }
  - { id: E }
accounts:
  - { id: A-house, member: A }
  - { id: D-house, member: D }
  - { id: E-house, member: E }
cycles:
  - date: 2025-03-03
    events:
      - { type: default, member: A }
      - { type: loss, account: A-house, amount: 40m }
  - date: 2025-03-04
    events:
      - { type: withdrawal, member: B }
  - date: 2025-03-10
    events:
      - { type: default, member: D }
      - { type: loss, account: D-house, amount: 60m }
  - date: 2025-03-18
    events:
      - { type: default, member: E }
      - { type: loss, account: E-house, amount: 50m }
