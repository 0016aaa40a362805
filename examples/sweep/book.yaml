# A small fictional clearing house, for `sweep`, `reverse` and `paths`. It needs no cycles.
#   clearfall sweep examples/sweep/book.yaml --shocks examples/sweep/shocks.csv --defaults 2
name: Six fictional members
rulebook: 2025-01-02
members:
  - { id: ALDER, baseFund: 400m }
  - { id: BIRCH, baseFund: 300m }
  - { id: CEDAR, baseFund: 200m }
  - { id: DAMSON, baseFund: 100m }
  - { id: ELM, baseFund: 60m, liquidity: 50m }
  - { id: FIR, baseFund: 40m }
accounts:
  - { id: ALDER-house, member: ALDER, performanceBond: 800m }
  - { id: BIRCH-house, member: BIRCH, performanceBond: 600m }
  - { id: CEDAR-house, member: CEDAR, performanceBond: 400m }
  - { id: DAMSON-house, member: DAMSON, performanceBond: 200m }
  - { id: ELM-house, member: ELM, performanceBond: 100m }
  - { id: BIRCH-clients, member: BIRCH, class: futures-customer, performanceBond: 900m }
  - { id: FIR-clients, member: FIR, class: futures-customer, performanceBond: 500m }
contracts:
  - { id: CLH5, product: CL, multiplier: 1000, price: 72 }
  - { id: ESH5, product: ES, multiplier: 50, price: 5900 }
positions:
  - { account: ALDER-house, contract: CLH5, quantity: 90000 }
  - { account: CEDAR-house, contract: CLH5, quantity: 20000 }
  - { account: DAMSON-house, contract: CLH5, quantity: -35000 }
  - { account: ELM-house, contract: CLH5, quantity: -15000 }
  - { account: FIR-clients, contract: CLH5, quantity: -60000 }
  - { account: ALDER-house, contract: ESH5, quantity: 10000 }
  - { account: BIRCH-house, contract: ESH5, quantity: 40000 }
  - { account: CEDAR-house, contract: ESH5, quantity: -20000 }
  - { account: BIRCH-clients, contract: ESH5, quantity: -30000 }
