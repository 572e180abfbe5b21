name: E2_CA
description: E at two loops, bare, without the factor g0^4 NA CA
sum: E2_0d47b7 + E2_132382 + E2_165b0f + E2_1da944 + E2_554894 + E2_a8d58c + E2_ab92f9 + E2_bb7f12 + E2_dd5e93
  + E2_f3f03e
---
name: E2_0d47b7
momenta: [p, k]
flow_times: {s1: [0, t]}
integrand: 2*((d-1)*p^4 - (d-1)*p^2*p.k + (2*d-3)*p^2*k^2 - (d-2)*p.k^2) * exp(-(2*t-s1)*p^2 - s1*k^2 -
  s1*(p-k)^2) / (p^2 * k^2 * (p-k)^2)
---
name: E2_132382
momenta: [p, k]
integrand: -1/2*p^2*(d-1)^2 * exp(-2*t*p^2) / (p^4 * k^2)
---
name: E2_165b0f
momenta: [p, k]
integrand: -1/2*(p^2*k^2-p.k^2) * exp(-2*t*p^2) / (p^4 * k^2 * (p-k)^2)
---
name: E2_1da944
momenta: [p, k]
integrand: -(d-1)*(p^2-p.k+k^2) * exp(-t*p^2 - t*k^2 - t*(p-k)^2) / (p^2 * k^2 * (p-k)^2)
---
name: E2_554894
momenta: [p, k]
flow_times: {s1: [0, t]}
integrand: -p^2*(d-1)^2 * exp(-2*t*p^2 - 2*s1*k^2) / (p^2 * k^2)
---
name: E2_a8d58c
momenta: [p, k]
flow_times: {s1: [0, t]}
integrand: -1/2*(d-1)*(5*p^2-2*p.k+5*k^2) * exp(-(t+s1)*p^2 - (t+s1)*k^2 - (t-s1)*(p-k)^2) / (p^2 * k^2)
---
name: E2_ab92f9
momenta: [p, k]
integrand: 1/4*d*(d-1) * exp(-2*t*p^2 - 2*t*k^2) / (p^2 * k^2)
---
name: E2_bb7f12
momenta: [p, k]
integrand: 1/4*((5*d-5)*p^4 - (2*d-2)*p^2*p.k + (6*d-8)*p^2*k^2 - (4*d-6)*p.k^2) * exp(-2*t*p^2) / (p^4 * k^2
  * (p-k)^2)
---
name: E2_dd5e93
momenta: [p, k]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: 2*((2*d-2)*p^4 - (d-1)*p^2*p.k + (3*d-5)*p^2*k^2 - (2*d-4)*p.k^2) * exp(-(2*t-s1+s2)*p^2 -
  (s1+s2)*k^2 - (s1-s2)*(p-k)^2) / (p^2 * k^2)
---
name: E2_f3f03e
momenta: [p, k]
flow_times: {s1: [0, t], s2: [0, t]}
integrand: ((d-1)*p^4 - (2*d-2)*p^2*p.k + (3*d-4)*p^2*k^2 - (d-2)*p.k^2 - (2*d-2)*p.k*k^2 + (d-1)*k^4) *
  exp(-(s1+s2)*p^2 - (s1+s2)*k^2 - (2*t-s1-s2)*(p-k)^2) / (p^2 * k^2)
