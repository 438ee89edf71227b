name: forest
frequency: [6 MHz, 25 MHz]
cover: [{thickness: 20 m, medium: average-forest}]
ground: {permittivity: 15, conductivity: 10 mS/m}
source: {height: 10 m, power: 20 W}
receivers: {range: [100 m, 50 km], height: 10 m}
threshold: {bandwidth: 3 kHz, snr: 10 dB, noise: rural}
