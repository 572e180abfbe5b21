name: tetrahedron
description: Six massive lines and no flow; Broadhurst's D6.
momenta: [p, k, l]
integrand: >
  1 / ((p^2+m^2) * (k^2+m^2) * (l^2+m^2) * ((p-k)^2+m^2) * ((p-l)^2+m^2) * ((k-l)^2+m^2))
