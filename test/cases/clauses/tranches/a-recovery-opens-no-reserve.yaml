# With energy pending, Base may use 50m + 40m + 20m + 137.5m, and does. A recovery of 200m repays
# the last three and 2.5m of the first, and frees nothing: the next 1m is short.
rulebook: 2020-01-02
members:
  - { id: A }
  - { id: B, baseFund: 100m, baseFundByClass: { energy: 50m } }
accounts:
  - { id: A-house, member: A }
cycles:
  - date: 2025-03-03
    events:
      - { type: default, member: A, pendingClasses: [energy] }
      - { type: loss, account: A-house, amount: 247.5m }
      - { type: recovery, default: A, amount: 200m }
  - date: 2025-03-04
    events:
      - { type: loss, account: A-house, amount: 1m }
