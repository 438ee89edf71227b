name: own-medium
frequency: 3 MHz
ground: {model: peat, conductivity: 20 mS/m}
source: {height: 2 m, direction: x}
receivers: {range: 150 m, azimuth: 40, height: 4 m}
---
name: own-region-and-solver
frequency: 3 MHz
cover: [{thickness: 1 m, model: peat, conductivity: 5 mS/m}]
ground: wet-ground
source: {height: 6 m}
receivers: {range: [80 m, 600 m], height: 4 m}
region: one-slab
solver: relay
