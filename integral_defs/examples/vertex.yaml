name: vertex
description: Six lines and two nested flow times; the numerator makes the unflowed triangle UV-divergent.
momenta: [p, k, l]
flow_times:
  s: [0, t]
  r: [0, s]
integrand: >
  l.p * l.k * exp(-(2*t-s+r)*p^2 - (s+r)*k^2 - (s-r)*(p-k)^2)
  / ((p^2+m^2) * (k^2+m^2) * (l^2+m^2) * (p-k)^2 * (p-l)^2 * (k-l)^2)
