name: J20
description: Two-loop integral of R
momenta: [p, k]
integrand: m^4 * exp(-2*t*p^2) / (k^2 * (p^2+m^2)^2 * ((p-k)^2+m^2))
