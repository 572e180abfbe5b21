name: J10
description: Two-loop integral of R
momenta: [p, k]
flow_times:
  s: [0, t]
integrand: exp(-(2*t-s)*p^2 - s*k^2 - s*(k-p)^2) / k^2
