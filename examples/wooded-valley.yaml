# A horizontal wire in a wood, and its field at every height across a valley. One march gives the whole section.
frequency: 50 MHz
earth: {refractivity: 315}
path:
  - {length: 500 m, ground: &soil {permittivity: 15, conductivity: 2 mS/m}, cover: [{thickness: 18 m, medium: thin-forest}]}
  - {length: 1100 m, ground: *soil}
  - {length: 700 m, ground: *soil, cover: [{thickness: 22 m, medium: average-forest}]}
  - {length: 700 m, ground: *soil}
terrain: [[0, 120], [300, 120], [700, 90], [1100, 50], [1400, 55], [1800, 110], [2000, 125], [2300, 95], [3000, 70]]
source: {height: 10 m, direction: y, power: 10 W}
receivers:
  range: {from: 5 m, to: 3 km, step: 5 m}
  height: {from: 0.5 m, to: 120 m, step: 0.5 m}
