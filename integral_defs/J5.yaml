name: J5
description: Two-loop integral of R
momenta: [p, k]
flow_times:
  s: [0, t]
integrand: p^2 * exp(-2*t*p^2 - 2*s*k^2) / (k^2 * (p^2+m^2))
