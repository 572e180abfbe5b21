name: R3_CFTFnl
description: R at three loops, bare, without the factor g0^4 Nc CF*TF*nl
sum: R3_030fc4 + R3_0b3cfd + R3_463b8d + R3_4d354d + R3_5e521d + R3_600b62 + R3_7b4091 + R3_bc3e5c + R3_ca46e0
  + R3_ea847e + R3_f4c5af
---
name: R3_030fc4
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: -32*p^2*(d-2)*(k.l-l^2) * exp(-2*t*p^2 - 2*s1*k^2) / ((p^2+m^2) * k^4 * l^2 * (k-l)^2)
---
name: R3_0b3cfd
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: 128*p^2*(p^2*k.l - p^2*l^2 - 2*p.k*p.l + p.k*l^2 + 2*p.l^2 + p.l*k^2 - 2*p.l*k.l) *
  exp(-(2*t-s1+s2)*p^2 - (s1+s2)*k^2 - (s1-s2)*(p-k)^2) / ((p^2+m^2) * k^4 * l^2 * (k-l)^2)
---
name: R3_463b8d
momenta: [p, k, l]
integrand: -32*((d-4)*p^4*k.l - (d-4)*p^4*l^2 + 4*p^2*p.k*p.l - (d-2)*p^2*p.k*k.l + (d-4)*p^2*p.k*l^2 -
  4*p^2*p.l^2 - 2*p^2*p.l*k^2 + 4*p^2*p.l*k.l + d*p^2*k.l*m^2 - d*p^2*l^2*m^2 - 4*p.k*p.l*m^2 +
  (d-2)*p.k*k.l*m^2 - (d-4)*p.k*l^2*m^2 + 4*p.l^2*m^2 + 2*p.l*k^2*m^2 - 4*p.l*k.l*m^2) * exp(-2*t*p^2) /
  ((p^2+m^2)^2 * ((p-k)^2+m^2) * k^4 * l^2 * (k-l)^2)
---
name: R3_4d354d
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: -64*(p^2*k.l - p^2*l^2 - 2*p.k*p.l + 2*p.l^2) * exp(-(t+s1)*p^2 - (t+s1)*k^2 - (t-s1)*(p-k)^2) /
  ((p^2+m^2) * k^4 * l^2 * (k-l)^2)
---
name: R3_5e521d
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: 128*p^2*(p^2*k.l - p^2*l^2 - 2*p.k*p.l + p.k*l^2 + 2*p.l^2 + p.l*k^2 - 2*p.l*k.l) *
  exp(-(2*t-s1+s2)*p^2 - (s1+s2)*k^2 - (s1-s2)*(p-k)^2) / ((p^2+m^2) * k^4 * l^2 * (k-l)^2)
---
name: R3_600b62
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: 64*(p^4*k.l - p^4*l^2 - 2*p^2*p.k*p.l + 2*p^2*p.k*l^2 + 2*p^2*p.l^2 + 2*p^2*p.l*k^2 - 4*p^2*p.l*k.l
  - p^2*k^2*k.l - p^2*k^2*l^2 + 2*p^2*k.l^2 - p^2*k.l*m^2 + p^2*l^2*m^2 + 2*p.k*p.l*m^2 - p.k*l^2*m^2 -
  2*p.l^2*m^2 - p.l*k^2*m^2 + 2*p.l*k.l*m^2) * exp(-(2*t-s1)*p^2 - s1*k^2 - s1*(p-k)^2) / ((p^2+m^2) *
  ((p-k)^2+m^2) * k^4 * l^2 * (k-l)^2)
---
name: R3_7b4091
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: -32*p^2*(d-2)*(k.l-l^2) * exp(-2*t*p^2 - 2*s1*k^2) / ((p^2+m^2) * k^4 * l^2 * (k-l)^2)
---
name: R3_bc3e5c
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t]}
integrand: 128*(p^2-p.k)*(p^2*k.l - p^2*l^2 - 2*p.k*p.l + 2*p.l^2) * exp(-(s1+s2)*p^2 - (s1+s2)*k^2 -
  (2*t-s1-s2)*(p-k)^2) / ((p^2+m^2) * k^4 * l^2 * (k-l)^2)
---
name: R3_ca46e0
momenta: [p, k, l]
integrand: 32*((d-4)*p^2*k.l - (d-4)*p^2*l^2 + 4*p.k*p.l - (d-2)*p.k*k.l + (d-4)*p.k*l^2 - 4*p.l^2 - 2*p.l*k^2
  + 4*p.l*k.l + (d-2)*k.l*m^2 - (d-2)*l^2*m^2) * exp(-t*p^2 - t*k^2 - t*(p-k)^2) / ((p^2+m^2) * ((p-k)^2+m^2)
  * k^4 * l^2 * (k-l)^2)
---
name: R3_ea847e
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: -64*(p^2*k.l - p^2*l^2 - 2*p.k*p.l + 2*p.l^2) * exp(-(t+s1)*p^2 - (t+s1)*k^2 - (t-s1)*(p-k)^2) /
  ((p^2+m^2) * k^4 * l^2 * (k-l)^2)
---
name: R3_f4c5af
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: 64*(p^4*k.l - p^4*l^2 - 2*p^2*p.k*p.l + 2*p^2*p.k*l^2 + 2*p^2*p.l^2 + 2*p^2*p.l*k^2 - 4*p^2*p.l*k.l
  - p^2*k^2*k.l - p^2*k^2*l^2 + 2*p^2*k.l^2 - p^2*k.l*m^2 + p^2*l^2*m^2 + 2*p.k*p.l*m^2 - p.k*l^2*m^2 -
  2*p.l^2*m^2 - p.l*k^2*m^2 + 2*p.l*k.l*m^2) * exp(-(2*t-s1)*p^2 - s1*k^2 - s1*(p-k)^2) / ((p^2+m^2) *
  ((p-k)^2+m^2) * k^4 * l^2 * (k-l)^2)
