# What does jungle cost a manpack set? The same 20 W and 2.4 m whip, in dense forest and in the open.
# The wire below the feed stands for the set's case and the operator, and the resistor for the tuner's loss.
#   slabwave antenna examples/manpack-in-jungle.yaml --plot whip.png
#   slabwave reach examples/manpack-in-jungle.yaml
name: jungle
frequency: [8 MHz, 15 MHz, 28 MHz]
cover: [{thickness: 20 m, medium: dense-forest}]
ground: wet-ground
source:
  power: 20 W
  antenna:
    wires: [{from: [0, 0, 0.3 m], to: [0, 0, 3.7 m], radius: 3 mm}]
    feed: {at: [0, 0, 1.3 m]}
    loads: [{at: feed, resistance: 5 ohm}]
    insulation: {thickness: 10 cm, permittivity: 1}   # a sleeve of air: the whip touches no leaves
receivers: {range: {from: 50 m, to: 20 km, points: 60, spacing: log}, height: 2 m}
threshold: 20 dBµV/m
earth: {refractivity: 315}
---
name: open
frequency: [8 MHz, 15 MHz, 28 MHz]
ground: wet-ground
source:
  power: 20 W
  antenna:
    wires: [{from: [0, 0, 0.3 m], to: [0, 0, 3.7 m], radius: 3 mm}]
    feed: {at: [0, 0, 1.3 m]}
    loads: [{at: feed, resistance: 5 ohm}]
receivers: {range: {from: 50 m, to: 60 km, points: 60, spacing: log}, height: 2 m}
threshold: 20 dBµV/m
earth: {refractivity: 315}
