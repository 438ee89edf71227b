# A Slabwave scenario. Run it with:  slabwave run THIS-FILE
# Write quantities with their units. A bare number is in SI units, and an angle in degrees.

frequency: 10 MHz                # or a list, [3, 10] MHz, or a sweep like the range below

cover:                           # layers standing on the ground, top first; leave it out for bare ground
  - thickness: 20 m
    permittivity: {horizontal: 1.1, vertical: 1.3}             # relative; one number if they are equal
    conductivity: {horizontal: 0.1 mS/m, vertical: 0.3 mS/m}
  # - {thickness: 5 m, medium: dense-forest}                   # 'slabwave media' lists the names

ground: {permittivity: 15, conductivity: 10 mS/m}              # or a name, such as wet-ground

source:
  height: 10 m                   # above the ground; negative if buried
  power: 100 W                   # what it would radiate on perfect ground; or moment: 1 A·m
  # type: magnetic               # a small loop; the default, electric, is a short wire
  # direction: x                 # vertical (the default), x, y, z or [x, y, z]

receivers:                       # or x, y and height; or points: a list of [x, y, height], or a CSV file
  range: {from: 10 m, to: 10 km, points: 31, spacing: log}
  height: [2 m, 25 m]
  # azimuth: [0, 45, 90]         # from the x axis towards y
  # component: total             # x, y, z, radial, azimuthal or total; for H: hx, hy, hz, h-radial, h-azimuthal, h-total

# threshold: 0.5 mV/m            # or -110 dBm, or {bandwidth: 3 kHz, snr: 10 dB, noise: rural}; for 'slabwave reach'
# earth: {refractivity: 315}     # a curved earth, or for a duct a list of [height, N]; the default is flat
# terrain: [[0, 0], [4 km, 60 m], [10 km, 20 m]]               # [distance, elevation], or a profile's file
# solver: auto                   # 'slabwave plugins' lists the solvers
# tolerance: 1e-6                # the relative error allowed

# A line of three dashes starts another scenario.
