# How far can I talk? Two stations in a forest, with 20 W of single sideband, on three bands.
# The source is an ideal dipole. A real whip reaches less far: see docs/first-steps.md.
#   slabwave reach examples/how-far-can-i-talk.yaml
name: how-far-can-i-talk
frequency: [3.6 MHz, 7.1 MHz, 28.5 MHz]
earth: {refractivity: 315}
cover: [{thickness: 15 m, medium: average-forest}]
ground: wet-ground
source: {height: 2 m, power: 20 W}
receivers:
  range: {from: 100 m, to: 100 km, points: 121, spacing: log}
  height: 2 m
threshold: {bandwidth: 3 kHz, snr: 10 dB, noise: rural}
