name: plain
frequency: 50 MHz
ground: medium-dry-ground
source: {latitude: 44.41, longitude: 72°34'12" W, height: 2 m, power: 5 W}
receivers: {height: 2 m}
threshold: 70 dBµV/m
area: {radius: 600 m, resolution: 50 m, radials: 12, elevation: N44W073.hgt}
