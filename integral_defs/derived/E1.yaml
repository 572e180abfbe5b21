name: E1
description: E at one loop, bare, without the factor g0^2 NA
sum: E1_1d8f56
---
name: E1_1d8f56
momenta: [p]
integrand: 1/2*p^2*(d-1) * exp(-2*t*p^2) / p^2
