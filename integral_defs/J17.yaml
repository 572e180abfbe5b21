name: J17
description: Two-loop integral of R
momenta: [p, k]
integrand: exp(-2*t*p^2) / (k^2 * ((p-k)^2+m^2))
