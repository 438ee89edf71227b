# Where can a 5 W radio on the floor of a wooded valley be heard? The valley is imaginary, and lies in mid-Atlantic.
#   java examples/valley/MakeLandscape.java examples/valley
#   slabwave map examples/valley/valley.yaml --output valley.html
frequency: 27 MHz
ground: medium-dry-ground
source: {latitude: 45 30 N, longitude: 30 30 W, height: 2 m, power: 5 W}
receivers: {height: 2 m}
threshold: 40 dBµV/m
area:
  radius: 3 km
  elevation: elevation
  canopy-height: {file: canopy, medium: average-forest}
  land-cover: {file: cover, legend: worldcover}
