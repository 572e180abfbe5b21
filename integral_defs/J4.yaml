name: J4
description: Auxiliary two-loop integral for R
momenta: [p, k]
integrand: m^2 * exp(-t*p^2 - t*k^2 - t*(p-k)^2) / (k^2 * (p^2+m^2) * ((p-k)^2+m^2))
