name: I4
description: Two-loop integral of S
momenta: [p, k]
flow_times:
  s: [0, t]
  s': [0, t]
integrand: m * (p-k)^2 * exp(-(2*t-s-s')*p^2 - (s+s')*k^2 - (s+s')*(k-p)^2) / (k^2 * ((p-k)^2+m^2))
