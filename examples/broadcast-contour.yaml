# Where is the 0.5 mV/m contour? A 10 kW medium-wave station on farmland, at each end of the band.
#   slabwave reach examples/broadcast-contour.yaml
name: broadcast-contour
frequency: [600 kHz, 1500 kHz]
earth: {refractivity: 315}
ground: {permittivity: 15, conductivity: 8 mS/m}
source: {height: 0 m, power: 10 kW}
receivers:
  range: {from: 1 km, to: 500 km, points: 136, spacing: log}
  height: 0 m
threshold: 0.5 mV/m
