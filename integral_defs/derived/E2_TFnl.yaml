name: E2_TFnl
description: E at two loops, bare, without the factor g0^4 NA TF*nl
sum: E2_b32592
---
name: E2_b32592
momenta: [p, k]
integrand: -2*((d-1)*p^2*p.k-(d-3)*p^2*k^2-2*p.k^2) * exp(-2*t*p^2) / (p^4 * k^2 * (p-k)^2)
