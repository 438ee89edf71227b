# How many radials are worth burying? A quarter-wave mast at 3.6 MHz on 4 to 64 of them, each 20 m long and 5 cm deep.
#   slabwave antenna examples/mast-on-radials.yaml --plot mast.png
#   slabwave run examples/mast-on-radials.yaml
name: 4 radials
frequency: 3.6 MHz
ground: medium-dry-ground
source:
  power: 1 kW
  antenna: {type: mast, length: 20 m, conductor: copper, radials: {count: 4, length: 20 m, depth: 5 cm}}
receivers: {range: 1 km, height: 2 m}
---
name: 8 radials
frequency: 3.6 MHz
ground: medium-dry-ground
source:
  power: 1 kW
  antenna: {type: mast, length: 20 m, conductor: copper, radials: {count: 8, length: 20 m, depth: 5 cm}}
receivers: {range: 1 km, height: 2 m}
---
name: 16 radials
frequency: 3.6 MHz
ground: medium-dry-ground
source:
  power: 1 kW
  antenna: {type: mast, length: 20 m, conductor: copper, radials: {count: 16, length: 20 m, depth: 5 cm}}
receivers: {range: 1 km, height: 2 m}
---
name: 32 radials
frequency: 3.6 MHz
ground: medium-dry-ground
source:
  power: 1 kW
  antenna: {type: mast, length: 20 m, conductor: copper, radials: {count: 32, length: 20 m, depth: 5 cm}}
receivers: {range: 1 km, height: 2 m}
---
name: 64 radials
frequency: 3.6 MHz
ground: medium-dry-ground
source:
  power: 1 kW
  antenna: {type: mast, length: 20 m, conductor: copper, radials: {count: 64, length: 20 m, depth: 5 cm}}
receivers: {range: 1 km, height: 2 m}
