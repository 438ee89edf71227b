# The ranges from which the lateral wave holds, as tabulated in docs/validation.md. Run it with `slabwave compare`.
---
name: bare ground, low
frequency: [300 kHz, 3 MHz, 10 MHz, 30 MHz]
ground: {permittivity: 15, conductivity: 0.01 S/m}
source: {height: 2 m}
receivers: {range: {from: 10 m, to: 100 km, points: 41, spacing: log}, height: 2 m}
---
name: bare ground, high
frequency: [300 kHz, 3 MHz, 10 MHz, 30 MHz]
ground: {permittivity: 15, conductivity: 0.01 S/m}
source: {height: 30 m}
receivers: {range: {from: 10 m, to: 100 km, points: 41, spacing: log}, height: 30 m}
---
name: sea, low
frequency: [300 kHz, 3 MHz, 10 MHz, 30 MHz]
ground: {permittivity: 70, conductivity: 5 S/m}
source: {height: 2 m}
receivers: {range: {from: 10 m, to: 100 km, points: 41, spacing: log}, height: 2 m}
---
name: sea, high
frequency: [300 kHz, 3 MHz, 10 MHz, 30 MHz]
ground: {permittivity: 70, conductivity: 5 S/m}
source: {height: 30 m}
receivers: {range: {from: 10 m, to: 100 km, points: 41, spacing: log}, height: 30 m}
---
name: forest, low
frequency: [300 kHz, 3 MHz, 10 MHz, 30 MHz]
cover:
  - thickness: 20 m
    permittivity: {horizontal: 1.1, vertical: 1.3}
    conductivity: {horizontal: 0.1 mS/m, vertical: 0.3 mS/m}
ground: {permittivity: 15, conductivity: 0.01 S/m}
source: {height: 2 m}
receivers: {range: {from: 10 m, to: 100 km, points: 41, spacing: log}, height: 2 m}
---
name: forest, high
frequency: [300 kHz, 3 MHz, 10 MHz, 30 MHz]
cover:
  - thickness: 20 m
    permittivity: {horizontal: 1.1, vertical: 1.3}
    conductivity: {horizontal: 0.1 mS/m, vertical: 0.3 mS/m}
ground: {permittivity: 15, conductivity: 0.01 S/m}
source: {height: 50 m}
receivers: {range: {from: 10 m, to: 100 km, points: 41, spacing: log}, height: 50 m}
---
name: snow, low
frequency: [300 kHz, 3 MHz, 10 MHz, 30 MHz]
cover: [{thickness: 3 m, permittivity: 1.6, conductivity: 0.001 mS/m}]
ground: {permittivity: 15, conductivity: 0.01 S/m}
source: {height: 2 m}
receivers: {range: {from: 10 m, to: 100 km, points: 41, spacing: log}, height: 2 m}
---
name: snow, high
frequency: [300 kHz, 3 MHz, 10 MHz, 30 MHz]
cover: [{thickness: 3 m, permittivity: 1.6, conductivity: 0.001 mS/m}]
ground: {permittivity: 15, conductivity: 0.01 S/m}
source: {height: 33 m}
receivers: {range: {from: 10 m, to: 100 km, points: 41, spacing: log}, height: 33 m}
---
name: sea ice, low
frequency: [300 kHz, 3 MHz, 10 MHz, 30 MHz]
cover: [{thickness: 1 m, permittivity: 3.2, conductivity: 0.01 mS/m}]
ground: {permittivity: 70, conductivity: 5 S/m}
source: {height: 2 m}
receivers: {range: {from: 10 m, to: 100 km, points: 41, spacing: log}, height: 2 m}
---
name: sea ice, high
frequency: [300 kHz, 3 MHz, 10 MHz, 30 MHz]
cover: [{thickness: 1 m, permittivity: 3.2, conductivity: 0.01 mS/m}]
ground: {permittivity: 70, conductivity: 5 S/m}
source: {height: 31 m}
receivers: {range: {from: 10 m, to: 100 km, points: 41, spacing: log}, height: 31 m}
---
name: glacier, low
frequency: [300 kHz, 3 MHz, 10 MHz, 30 MHz]
cover: [{thickness: 300 m, permittivity: 3.2, conductivity: 0.01 mS/m}]
ground: {permittivity: 7, conductivity: 0.3 mS/m}
source: {height: 302 m}
receivers: {range: {from: 10 m, to: 100 km, points: 41, spacing: log}, height: 302 m}
---
name: glacier, high
frequency: [300 kHz, 3 MHz, 10 MHz, 30 MHz]
cover: [{thickness: 300 m, permittivity: 3.2, conductivity: 0.01 mS/m}]
ground: {permittivity: 7, conductivity: 0.3 mS/m}
source: {height: 330 m}
receivers: {range: {from: 10 m, to: 100 km, points: 41, spacing: log}, height: 330 m}
