name: massless
description: No mass, three nested flow times and a flow time in the numerator; a product of Gamma functions.
momenta: [p, k, l]
flow_times:
  s: [0, t]
  r: [0, s]
  u: [0, r]
integrand: >
  u * exp(-(t-s)*(p+k)^2 - (s-r)*(k+l)^2 - (r-u)*l^2) / ((p+k)^2 * (k+l)^2 * l^2)
