name: R1
description: R at one loop, without the factor Nc
momenta: [p]
integrand: -8 * p^2 * exp(-2*t*p^2) / (p^2+m^2)
