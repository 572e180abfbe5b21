name: J19
description: >
  Two-loop integral of R; scaleless. arXiv:2506.09537 prints ((p^2+m^2)^2)^2, which has one
  square too many for the mass dimension of R2.
momenta: [p, k]
integrand: m^2 * exp(-2*t*p^2) / (k^2 * (p^2+m^2)^2)
