name: product
description: J8, which is singular at its upper limits, times the one-loop S1, in a routing that hides it.
momenta: [p, k, l]
flow_times:
  s: [0, t]
  r: [0, t]
integrand: >
  -4 * m * (p-k+l)^4
  * exp(-(2*t-s-r)*(p+l)^2 - (s+r)*k^2 - (s+r)*(p-k+l)^2 - 2*t*(l+k)^2)
  / (k^2 * ((p-k+l)^2+m^2) * ((l+k)^2+m^2))
