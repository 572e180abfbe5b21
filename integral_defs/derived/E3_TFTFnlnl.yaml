name: E3_TFTFnlnl
description: E at three loops, bare, without the factor g0^6 NA TF*TF*nl*nl
sum: E3_9570b2
---
name: E3_9570b2
momenta: [p, k, l]
integrand: 8*(p^4*k.l + (d-2)*p^2*p.k*p.l - 2*p^2*p.k*k.l - (d-3)*p^2*p.k*l^2 - (d-3)*p^2*p.l*k^2 -
  2*p^2*p.l*k.l + (d-5)*p^2*k^2*l^2 + 4*p^2*k.l^2 + 2*p.k^2*l^2 - 4*p.k*p.l*k.l + 2*p.l^2*k^2) * exp(-2*t*p^2)
  / (p^6 * k^2 * l^2 * (p-k)^2 * (p-l)^2)
