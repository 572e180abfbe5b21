name: chain
description: Six lines and four flow times, in two nested pairs.
momenta: [p, k, l]
flow_times:
  s: [0, t]
  r: [0, s]
  u: [0, t]
  v: [0, u]
integrand: >
  exp(-(2*t-s-u)*p^2 - (s-r+v)*k^2 - s*(p-k)^2 - (u-v+r)*l^2 - u*(p-l)^2 - (r+v)*(k-l)^2)
  / ((p^2+m^2) * (k^2+m^2) * (l^2+m^2) * (p-k)^2 * (p-l)^2 * (k-l)^2)
