name: I9
description: Auxiliary two-loop integral for S; scaleless
momenta: [p, k]
integrand: m * exp(-2*t*p^2) / (k^2 * (p^2+m^2)^2)
