# How far past the horizon does a duct carry a signal over the sea? In the first scenario the modified refractivity falls
# between 100 and 160 m, which traps the wave. The second has the standard atmosphere.
name: duct
frequency: 900 MHz
earth: {modified-refractivity: [[0, 340], [100 m, 352], [160 m, 325], [400 m, 353]]}
ground: {model: water, salinity: 35 g/kg, temperature: 15 °C}
source: {height: 30 m, power: 10 W}
receivers: {range: {from: 1 km, to: 200 km, step: 1 km}, height: 20 m}
---
name: standard
frequency: 900 MHz
earth: {refractivity: 315}
ground: {model: water, salinity: 35 g/kg, temperature: 15 °C}
source: {height: 30 m, power: 10 W}
receivers: {range: {from: 1 km, to: 200 km, step: 1 km}, height: 20 m}
