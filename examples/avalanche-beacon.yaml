# What does an avalanche beacon see? A searcher holds one 1 m above the snow, and another lies level, 2 m under it.
# The signal carries farthest along the buried loop's axis, at azimuth 0.
#   slabwave reach examples/avalanche-beacon.yaml
name: avalanche-beacon
frequency: 457 kHz
cover: [{thickness: 3 m, permittivity: 1.7, conductivity: 0.01 mS/m}]   # dry snow
ground: medium-dry-ground
source: {height: 1 m, type: magnetic, direction: x, moment: 0.007}
receivers:
  range: {from: 1 m, to: 100 m, points: 81, spacing: log}
  azimuth: [0, 45, 90]
  height: 4 m
  component: h-total
threshold: 40 nA/m
