name: shape
frequency: 5.3 MHz
ground: medium-dry-ground
source:
  power: 100 W
  height: 12 m
  antenna: {type: dipole, length: 27.2 m, radius: 14 AWG, conductor: copper}
receivers: {range: 500 m, azimuth: 60, height: 2 m, component: h-total}
threshold: 40 nA/m
---
name: wires
frequency: 7 MHz
ground: wet-ground
source:
  antenna:
    wires: [{from: [0, 0, 2 m], to: [0, 0, 12 m], radius: 1 mm}]
    feed: {at: [0, 0, 7 m], gap: 0.1 m, voltage: 100 V}
    loads: [{at: feed, resistance: 5 Ω, inductance: 20 µH}]
receivers: {range: 500 m, height: 2 m}
threshold: -110 dBm
