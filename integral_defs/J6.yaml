name: J6
description: Two-loop integral of R
momenta: [p, k]
flow_times:
  s: [0, t]
  s': [0, s]
integrand: (p^2)^2 * exp(-(2*t-s+s')*p^2 - (s+s')*k^2 - (s-s')*(k-p)^2) / (k^2 * (p^2+m^2))
