name: I2
description: Two-loop integral of S
momenta: [p, k]
flow_times:
  s: [0, t]
  s': [0, s]
integrand: m * p^2 * exp(-(2*t-s+s')*p^2 - (s+s')*k^2 - (s-s')*(k-p)^2) / (k^2 * (p^2+m^2))
