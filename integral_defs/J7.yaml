name: J7
description: Two-loop integral of R
momenta: [p, k]
flow_times:
  s: [0, t]
integrand: p^2 * exp(-(2*t-s)*p^2 - s*k^2 - s*(k-p)^2) / (k^2 * (p^2+m^2))
