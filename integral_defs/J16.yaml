name: J16
description: Two-loop integral of R; scaleless
momenta: [p, k]
integrand: exp(-2*t*p^2) / (k^2 * (p^2+m^2))
