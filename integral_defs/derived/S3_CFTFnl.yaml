name: S3_CFTFnl
description: S at three loops, bare, without the factor g0^4 Nc CF*TF*nl
sum: S3_030fc4 + S3_0b3cfd + S3_463b8d + S3_5e521d + S3_600b62 + S3_7b4091 + S3_bc3e5c + S3_f4c5af
---
name: S3_030fc4
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: -16*m*(d-2)*(k.l-l^2) * exp(-2*t*p^2 - 2*s1*k^2) / ((p^2+m^2) * k^4 * l^2 * (k-l)^2)
---
name: S3_0b3cfd
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: 64*m*(p^2*k.l - p^2*l^2 - 2*p.k*p.l + p.k*l^2 + 2*p.l^2 + p.l*k^2 - 2*p.l*k.l) *
  exp(-(2*t-s1+s2)*p^2 - (s1+s2)*k^2 - (s1-s2)*(p-k)^2) / ((p^2+m^2) * k^4 * l^2 * (k-l)^2)
---
name: S3_463b8d
momenta: [p, k, l]
integrand: -16*m*((d-6)*p^2*k.l - (d-6)*p^2*l^2 + 8*p.k*p.l - (2*d-4)*p.k*k.l + (2*d-8)*p.k*l^2 - 8*p.l^2 -
  4*p.l*k^2 + 8*p.l*k.l + (d-2)*k.l*m^2 - (d-2)*l^2*m^2) * exp(-2*t*p^2) / ((p^2+m^2)^2 * ((p-k)^2+m^2) * k^4
  * l^2 * (k-l)^2)
---
name: S3_5e521d
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: 64*m*(p^2*k.l - p^2*l^2 - 2*p.k*p.l + p.k*l^2 + 2*p.l^2 + p.l*k^2 - 2*p.l*k.l) *
  exp(-(2*t-s1+s2)*p^2 - (s1+s2)*k^2 - (s1-s2)*(p-k)^2) / ((p^2+m^2) * k^4 * l^2 * (k-l)^2)
---
name: S3_600b62
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: 32*m*(2*p^2*k.l - 2*p^2*l^2 - 4*p.k*p.l + 3*p.k*l^2 + 4*p.l^2 + 3*p.l*k^2 - 6*p.l*k.l - k^2*k.l -
  k^2*l^2 + 2*k.l^2) * exp(-(2*t-s1)*p^2 - s1*k^2 - s1*(p-k)^2) / ((p^2+m^2) * ((p-k)^2+m^2) * k^4 * l^2 *
  (k-l)^2)
---
name: S3_7b4091
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: -16*m*(d-2)*(k.l-l^2) * exp(-2*t*p^2 - 2*s1*k^2) / ((p^2+m^2) * k^4 * l^2 * (k-l)^2)
---
name: S3_bc3e5c
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t]}
integrand: 64*m*(p^2*k.l - p^2*l^2 - 2*p.k*p.l + 2*p.l^2) * exp(-(s1+s2)*p^2 - (s1+s2)*k^2 -
  (2*t-s1-s2)*(p-k)^2) / ((p^2+m^2) * k^4 * l^2 * (k-l)^2)
---
name: S3_f4c5af
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: 32*m*(2*p^2*k.l - 2*p^2*l^2 - 4*p.k*p.l + 3*p.k*l^2 + 4*p.l^2 + 3*p.l*k^2 - 6*p.l*k.l - k^2*k.l -
  k^2*l^2 + 2*k.l^2) * exp(-(2*t-s1)*p^2 - s1*k^2 - s1*(p-k)^2) / ((p^2+m^2) * ((p-k)^2+m^2) * k^4 * l^2 *
  (k-l)^2)
