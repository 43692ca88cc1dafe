name: sensors
description: >-
  Four sensors that can fail watch four rooms. The goal is to cover each room or learn that nothing can.
  Greedy starts with the cheap sensors and pays half as much again as the optimum.
items:
  - { name: north, cost: 3, p: 0.9, states: [broken, working] }
  - { name: south, cost: 2, p: 0.7, states: [broken, working] }
  - { name: roof, cost: 6, p: 0.95, states: [broken, working] }
  - { name: door, cost: 1, p: 0.6, states: [broken, working] }
utility:
  kind: coverage
  goal: attainable
  covers:
    north: [[], [attic, hall]]
    south: [[], [hall, kitchen]]
    roof: [[], [attic, hall, kitchen, porch]]
    door: [[], [porch]]
