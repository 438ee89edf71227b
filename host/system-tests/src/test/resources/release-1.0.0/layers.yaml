name: forest-sweep
frequency: {from: 2 MHz, to: 8 MHz, step: 4, spacing: log}
cover:
  - thickness: 60 ft
    permittivity: {horizontal: 1.08, vertical: 1.25}
    conductivity: {horizontal: 80 µS/m, vertical: 0.2 mS/m}
ground: {permittivity: 12, resistivity: 200 Ω·m}
source: {height: [3 m, 25 m], power: 47 dBm}
receivers: {range: 700 m, height: 1.5 m}
---
name: loop-in-snow
frequency: 457 kHz
cover: [{thickness: 2 m, model: dry-snow, density: 0.3 g/cm³}]
ground:
  - {thickness: 1 m, medium: medium-dry-ground}
  - {model: water, salinity: 5 g/kg, temperature: 4 °C}
source: {height: 0.5 m, type: magnetic, direction: [1, 0, 1], moment: 2 mA·m²}
receivers: {x: [5 m, 20 m], y: 3 m, height: 3 m, component: azimuthal}
tolerance: 1e-8
---
name: named-solver
frequency: 6 MHz
cover: [{thickness: 15 m, medium: average-forest}]
ground: wet-ground
source: {height: 5 m}
receivers: {range: 4 km, azimuth: [0, 30°], height: 10 m}
solver: lateral
region: dipole-in-stack
