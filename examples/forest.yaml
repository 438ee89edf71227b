# A short vertical dipole of 100 W in a forest 20 m tall, heard near the floor and above the treetops.
name: forest
frequency: 10 MHz
cover:
  - thickness: 20 m
    permittivity: {horizontal: 1.1, vertical: 1.3}
    conductivity: {horizontal: 0.1 mS/m, vertical: 0.3 mS/m}
ground: {permittivity: 15, conductivity: 0.01 S/m}
source: {height: 10 m, power: 100 W}
receivers:
  range: {from: 10 m, to: 10 km, points: 200, spacing: log}
  height: [2 m, 25 m]
