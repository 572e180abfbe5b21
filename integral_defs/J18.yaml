name: J18
description: Two-loop integral of R
momenta: [p, k]
integrand: m^2 * exp(-2*t*p^2) / ((p^2+m^2)^2 * ((p-k)^2+m^2))
