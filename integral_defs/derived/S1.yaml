name: S1
description: S at one loop, bare, without the factor Nc
sum: S1_b32cdd
---
name: S1_b32cdd
momenta: [p]
integrand: -4*m * exp(-2*t*p^2) / (p^2+m^2)
