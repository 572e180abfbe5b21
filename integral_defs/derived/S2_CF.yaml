name: S2_CF
description: S at two loops, bare, without the factor g0^2 Nc CF
sum: S2_0f5d0b + S2_8784d4 + S2_8ab42c + S2_a17e42 + S2_a1ad1e + S2_bcd801 + S2_d42837 + S2_ded6d7
---
name: S2_0f5d0b
momenta: [p, k]
flow_times: {s1: [0, t]}
integrand: 4*d*m * exp(-2*t*p^2 - 2*s1*k^2) / ((p^2+m^2) * k^2)
---
name: S2_8784d4
momenta: [p, k]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: -16*m*(p^2-p.k) * exp(-(2*t-s1+s2)*p^2 - (s1+s2)*k^2 - (s1-s2)*(p-k)^2) / ((p^2+m^2) * k^2)
---
name: S2_8ab42c
momenta: [p, k]
flow_times: {s1: [0, t]}
integrand: 4*d*m * exp(-2*t*p^2 - 2*s1*k^2) / ((p^2+m^2) * k^2)
---
name: S2_a17e42
momenta: [p, k]
flow_times: {s1: [0, t], s2: [0, t]}
integrand: -16*m*p^2 * exp(-(s1+s2)*p^2 - (s1+s2)*k^2 - (2*t-s1-s2)*(p-k)^2) / ((p^2+m^2) * k^2)
---
name: S2_a1ad1e
momenta: [p, k]
flow_times: {s1: [0, t]}
integrand: -8*m*(p.k+k^2) * exp(-(2*t-s1)*p^2 - s1*k^2 - s1*(p-k)^2) / ((p^2+m^2) * (k^2+m^2) * (p-k)^2)
---
name: S2_bcd801
momenta: [p, k]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: -16*m*(p^2-p.k) * exp(-(2*t-s1+s2)*p^2 - (s1+s2)*k^2 - (s1-s2)*(p-k)^2) / ((p^2+m^2) * k^2)
---
name: S2_d42837
momenta: [p, k]
flow_times: {s1: [0, t]}
integrand: -8*m*(p.k+k^2) * exp(-(2*t-s1)*p^2 - s1*k^2 - s1*(p-k)^2) / ((p^2+m^2) * (k^2+m^2) * (p-k)^2)
---
name: S2_ded6d7
momenta: [p, k]
integrand: -4*m*(d*p^2-(2*d-4)*p.k-d*m^2) * exp(-2*t*p^2) / ((p^2+m^2)^2 * (k^2+m^2) * (p-k)^2)
