name: S1
description: S at one loop, without the factor Nc
momenta: [p]
integrand: -4 * m * exp(-2*t*p^2) / (p^2+m^2)
