# forest: the best fit, with 95% intervals
#   parameter                  value        low     high  unit
#   cover[0].conductivity  0.0001687  0.0001321  0.00021  S/m
#   measured less predicted, over 8 points: mean 0.19 dB, deviation 3.08 dB, RMS 3.08 dB
#   allowing for correlation between neighbours, they count as about 6 independent points
# Warning: the threshold leaves out atmospheric noise, which is often the strongest below 30 MHz; if you know the noise figure, give it in dB as the noise
name: forest
frequency: [6 MHz, 25 MHz]
cover:
  - thickness: 20 m
    medium: {permittivity: 1.1, conductivity: 0.00016869212 S/m}
ground: {permittivity: 15, conductivity: 10 mS/m}
source: {height: 10 m, power: 20 W}
receivers:
  range: [100 m, 50 km]
  height: 10 m
threshold: {bandwidth: 3 kHz, snr: 10 dB, noise: rural}
