name: E3_TFTFnhnl
description: E at three loops, bare, without the factor g0^6 NA TF*TF*nh*nl
sum: E3_e8c8f6
---
name: E3_e8c8f6
momenta: [p, k, l]
integrand: -16*((d-3)*p^2*k^2*k.l - (d-5)*p^2*k^2*l^2 - 2*p^2*k.l^2 - 2*p.k^2*l^2 + 2*p.k*p.l*k^2 +
  4*p.k*p.l*k.l - (d-2)*p.k*k^2*k.l + (d-3)*p.k*k^2*l^2 - 4*p.l^2*k^2 - p.l*k^4 + 2*p.l*k^2*k.l +
  (d-1)*k^2*k.l*m^2 - (d-3)*k^2*l^2*m^2 - 2*k.l^2*m^2) * exp(-2*t*k^2) / ((p^2+m^2) * ((p-k)^2+m^2) * k^6 *
  l^2 * (k-l)^2)
