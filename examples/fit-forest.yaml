# What are this forest's constants? The losses in fit-forest.csv are synthetic, so the answer is known.
#   slabwave compare fit-forest.yaml --measured fit-forest.csv
#   slabwave fit fit-forest.yaml --measured fit-forest.csv --vary 'cover[0].conductivity' 'cover[0].permittivity'
name: fit-forest
frequency: [6 MHz, 25 MHz, 50 MHz]
cover:
  - {thickness: 20 m, medium: average-forest}
ground: {permittivity: 15, conductivity: 10 mS/m}
source: {height: 10 m}
receivers:
  range: {from: 1 km, to: 5 km, points: 12, spacing: log}
  height: 10 m
