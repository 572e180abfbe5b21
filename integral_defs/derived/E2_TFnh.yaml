name: E2_TFnh
description: E at two loops, bare, without the factor g0^4 NA TF*nh
sum: E2_0b2a03
---
name: E2_0b2a03
momenta: [p, k]
integrand: 2*((d-1)*p^2*p.k - 2*p^2*k^2 + (d-1)*p^2*m^2 - (2*d-4)*p.k^2 + (d-1)*p.k*k^2 - (2*d-2)*p.k*m^2 +
  (d-1)*k^2*m^2) * exp(-2*t*(p-k)^2) / ((p^2+m^2) * (k^2+m^2) * (p-k)^4)
