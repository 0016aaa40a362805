# 802.B.7(b)(v)(A) came in with 16-354R.
members:
  - { id: A }
  - { id: B }
accounts:
  - { id: A-house, member: A }
  - { id: B-house, member: B }
cycles:
  - date: 2016-12-09
    events:
      - { type: default, member: A }
      - { type: contribution, party: B, amount: 1m }
