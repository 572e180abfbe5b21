name: I1
description: Two-loop integral of S
momenta: [p, k]
flow_times:
  s: [0, t]
integrand: m * exp(-2*t*p^2 - 2*s*k^2) / (k^2 * (p^2+m^2))
