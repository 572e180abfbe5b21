name: R2_CF
description: R at two loops, bare, without the factor g0^2 Nc CF
sum: R2_0f5d0b + R2_0f7c8c + R2_5c1ecf + R2_8784d4 + R2_8ab42c + R2_a17e42 + R2_a1ad1e + R2_b2b394 + R2_bcd801
  + R2_d42837 + R2_ded6d7
---
name: R2_0f5d0b
momenta: [p, k]
flow_times: {s1: [0, t]}
integrand: 8*d*p^2 * exp(-2*t*p^2 - 2*s1*k^2) / ((p^2+m^2) * k^2)
---
name: R2_0f7c8c
momenta: [p, k]
flow_times: {s1: [0, t]}
integrand: 16*p^2 * exp(-(t+s1)*p^2 - (t+s1)*k^2 - (t-s1)*(p-k)^2) / ((p^2+m^2) * k^2)
---
name: R2_5c1ecf
momenta: [p, k]
integrand: -8*((d-2)*p.k+d*m^2) * exp(-t*p^2 - t*k^2 - t*(p-k)^2) / ((p^2+m^2) * (k^2+m^2) * (p-k)^2)
---
name: R2_8784d4
momenta: [p, k]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: -32*p^2*(p^2-p.k) * exp(-(2*t-s1+s2)*p^2 - (s1+s2)*k^2 - (s1-s2)*(p-k)^2) / ((p^2+m^2) * k^2)
---
name: R2_8ab42c
momenta: [p, k]
flow_times: {s1: [0, t]}
integrand: 8*d*p^2 * exp(-2*t*p^2 - 2*s1*k^2) / ((p^2+m^2) * k^2)
---
name: R2_a17e42
momenta: [p, k]
flow_times: {s1: [0, t], s2: [0, t]}
integrand: -32*p^2*(p^2-p.k) * exp(-(s1+s2)*p^2 - (s1+s2)*k^2 - (2*t-s1-s2)*(p-k)^2) / ((p^2+m^2) * k^2)
---
name: R2_a1ad1e
momenta: [p, k]
flow_times: {s1: [0, t]}
integrand: -16*(p^2*k^2-p.k*m^2) * exp(-(2*t-s1)*p^2 - s1*k^2 - s1*(p-k)^2) / ((p^2+m^2) * (k^2+m^2) *
  (p-k)^2)
---
name: R2_b2b394
momenta: [p, k]
flow_times: {s1: [0, t]}
integrand: 16*p^2 * exp(-(t+s1)*p^2 - (t+s1)*k^2 - (t-s1)*(p-k)^2) / ((p^2+m^2) * k^2)
---
name: R2_bcd801
momenta: [p, k]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: -32*p^2*(p^2-p.k) * exp(-(2*t-s1+s2)*p^2 - (s1+s2)*k^2 - (s1-s2)*(p-k)^2) / ((p^2+m^2) * k^2)
---
name: R2_d42837
momenta: [p, k]
flow_times: {s1: [0, t]}
integrand: -16*(p^2*k^2-p.k*m^2) * exp(-(2*t-s1)*p^2 - s1*k^2 - s1*(p-k)^2) / ((p^2+m^2) * (k^2+m^2) *
  (p-k)^2)
---
name: R2_ded6d7
momenta: [p, k]
integrand: 8*((d-2)*p^2*p.k+2*d*p^2*m^2-(d-2)*p.k*m^2) * exp(-2*t*p^2) / ((p^2+m^2)^2 * (k^2+m^2) * (p-k)^2)
