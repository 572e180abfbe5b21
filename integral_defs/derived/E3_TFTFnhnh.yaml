name: E3_TFTFnhnh
description: E at three loops, bare, without the factor g0^6 NA TF*TF*nh*nh
sum: E3_2ea605
---
name: E3_2ea605
momenta: [p, k, l]
integrand: 8*((d-5)*p^2*k^2*l^2 + 2*p^2*k.l^2 - (d-3)*p^2*k.l*l^2 + (d-3)*p^2*l^2*m^2 + 4*p.k^2*l^2 -
  4*p.k*p.l*k.l - 2*p.k*p.l*l^2 - 2*p.k*k.l*l^2 + p.k*l^4 + 2*p.l^2*k^2 + 2*p.l^2*m^2 - (d-3)*p.l*k^2*l^2 +
  (d-2)*p.l*k.l*l^2 - (d-1)*p.l*l^2*m^2 + (d-3)*k^2*l^2*m^2 + 2*k.l^2*m^2 - (d-1)*k.l*l^2*m^2 + (d-1)*l^2*m^4)
  * exp(-2*t*l^2) / ((p^2+m^2) * (k^2+m^2) * ((p-l)^2+m^2) * ((k-l)^2+m^2) * l^6)
