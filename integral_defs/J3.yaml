name: J3
description: Two-loop integral of R
momenta: [p, k]
integrand: exp(-t*p^2 - t*k^2 - t*(p-k)^2) / (k^2 * (p^2+m^2))
