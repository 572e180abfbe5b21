name: E3_CFTFnl
description: E at three loops, bare, without the factor g0^6 NA CF*TF*nl
sum: E3_2b3319 + E3_7e1447
---
name: E3_2b3319
momenta: [p, k, l]
integrand: 4*(d-2)*(2*p^2*p.k*k.l - (d-3)*p^2*p.l*k^2 - (d-1)*p^2*k^2*k.l - 4*p.k^2*p.l + (2*d-2)*p.k*p.l*k^2)
  * exp(-2*t*k^2) / (p^4 * k^4 * l^2 * (p-k)^2 * (p-l)^2)
---
name: E3_7e1447
momenta: [p, k, l]
integrand: 2*(d-2)*((d-5)*p^4*k.l + 4*p^2*p.k*p.l - 2*p^2*p.k*k.l - (d-3)*p^2*p.k*l^2 - (d-3)*p^2*p.l*k^2 -
  2*p^2*p.l*k.l + (d-5)*p^2*k^2*l^2 + 4*p^2*k.l^2 + 2*p.k^2*l^2 - 4*p.k*p.l*k.l + 2*p.l^2*k^2) * exp(-2*t*p^2)
  / (p^4 * k^2 * l^2 * (p-k)^2 * (p-l)^2 * (k-l)^2)
