# How high should a dipole hang for steep sky waves (NVIS)? A half wave at 5.3 MHz, from 1 m to 25 m above the ground.
# Low down, the soil takes most of the power. Above a quarter wavelength, the beam leaves the zenith.
#   slabwave antenna examples/low-dipole.yaml --plot dipole.png
name: low-dipole
frequency: 5.3 MHz
ground: medium-dry-ground
source:
  power: 100 W
  height: {from: 1 m, to: 25 m, step: 2 m}
  antenna: {type: dipole, length: 27.2 m, radius: 14 AWG, conductor: copper}
