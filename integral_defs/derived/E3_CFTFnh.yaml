name: E3_CFTFnh
description: E at three loops, bare, without the factor g0^6 NA CF*TF*nh
sum: E3_43bb61 + E3_c7316f
---
name: E3_43bb61
momenta: [p, k, l]
integrand: 2*((d^2-7*d+10)*p^2*k^2*l^2 + (2*d-4)*p^2*k.l^2 - (d^2-5*d+6)*p^2*k.l*l^2 + (d^2-5*d+6)*p^2*l^2*m^2
  + (4*d-8)*p.k^2*l^2 - (4*d-8)*p.k*p.l*k.l - (2*d-4)*p.k*p.l*l^2 - (2*d-4)*p.k*k.l*l^2 + (d^2-7*d+10)*p.k*l^4
  + 4*d*p.k*l^2*m^2 + (2*d-4)*p.l^2*k^2 + (2*d-4)*p.l^2*m^2 - (d^2-5*d+6)*p.l*k^2*l^2 + (4*d-8)*p.l*k.l*l^2 -
  4*d*p.l*k.l*m^2 - (d^2-3*d+2)*p.l*l^2*m^2 + (d^2-5*d+6)*k^2*l^2*m^2 + (2*d-4)*k.l^2*m^2 -
  (d^2-3*d+2)*k.l*l^2*m^2 + (d^2-5*d+4)*l^4*m^2 + (d^2-3*d+2)*l^2*m^4) * exp(-2*t*l^2) / ((p^2+m^2) *
  (k^2+m^2) * ((p-l)^2+m^2) * ((k-l)^2+m^2) * l^4 * (p-k)^2)
---
name: E3_c7316f
momenta: [p, k, l]
integrand: 4*((d^2-5*d+6)*p^4*k.l + (d^2-d)*p^4*m^2 - (2*d^2-8*d+8)*p^2*p.k*p.l - (2*d^2-8*d+8)*p^2*p.k*k.l -
  (4*d^2-4*d)*p^2*p.k*m^2 + (2*d-4)*p^2*p.l*k^2 - (2*d^2-6*d+4)*p^2*p.l*m^2 + (d^2-3*d+2)*p^2*k^2*k.l +
  (d^2+3*d)*p^2*k^2*m^2 + (d^2-5*d+6)*p^2*k.l*m^2 - (d^2-d)*p^2*m^4 + (4*d^2-16*d+16)*p.k^2*p.l +
  (4*d^2-8*d)*p.k^2*m^2 - (2*d^2-6*d+4)*p.k*p.l*k^2 + (4*d^2-10*d+4)*p.k*p.l*m^2 - (2*d^2-2*d)*p.k*k^2*m^2 -
  (2*d^2-8*d+8)*p.k*k.l*m^2 + (2*d^2-2*d)*p.k*m^4 - (2*d^2-4*d)*p.l*k^2*m^2 + (d^2-3*d+2)*k^2*k.l*m^2 -
  (d^2-d)*k^2*m^4) * exp(-2*t*(p-k)^2) / ((p^2+m^2)^2 * (k^2+m^2) * (l^2+m^2) * (p-k)^4 * (p-l)^2)
