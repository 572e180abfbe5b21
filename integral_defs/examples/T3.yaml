name: T3
description: A finite three-loop tetrahedron with three massive lines and one flow time.
momenta: [p, k, l]
flow_times:
  s: [0, t]
integrand: >
  exp(-(2*t-s)*p^2 - s*k^2 - s*(p-k)^2)
  / ((p^2+m^2) * (k^2+m^2) * (l^2+m^2) * (p-k)^2 * (p-l)^2 * (k-l)^2)
