name: J1
description: Two-loop integral of R
momenta: [p, k]
flow_times:
  s: [0, t]
integrand: (p-k)^2 * exp(-(t-s)*p^2 - (t+s)*k^2 - (t+s)*(p-k)^2) / (k^2 * ((p-k)^2+m^2))
