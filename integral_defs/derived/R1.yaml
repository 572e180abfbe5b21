name: R1
description: R at one loop, bare, without the factor Nc
sum: R1_b32cdd
---
name: R1_b32cdd
momenta: [p]
integrand: -8*p^2 * exp(-2*t*p^2) / (p^2+m^2)
