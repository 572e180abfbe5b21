name: I5
description: Two-loop integral of S
momenta: [p, k]
integrand: m * exp(-t*p^2 - t*k^2 - t*(p-k)^2) / (k^2 * (p^2+m^2) * ((p-k)^2+m^2))
