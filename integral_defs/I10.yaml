name: I10
description: Two-loop integral of S
momenta: [p, k]
integrand: m * exp(-2*t*p^2) / ((p^2+m^2)^2 * ((p-k)^2+m^2))
