name: I8
description: Auxiliary two-loop integral for S
momenta: [p, k]
integrand: m * exp(-2*t*p^2) / (k^2 * (p^2+m^2) * ((p-k)^2+m^2))
