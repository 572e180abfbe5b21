name: E3_CATFnl
description: E at three loops, bare, without the factor g0^6 NA CA*TF*nl
sum: E3_1361d8 + E3_2206a8 + E3_2703e4 + E3_3acbf9 + E3_45f5a9 + E3_62aee2 + E3_6b0e9f - 1/2*E3_7e1447 +
  E3_7ec14b + E3_821237 + E3_82d795 + E3_8f05dd + E3_af4ab8 + E3_b54a6a + E3_b7876d + E3_cab223 + E3_cef801 +
  E3_e1388d + E3_e27048
---
name: E3_1361d8
momenta: [p, k, l]
integrand: 8/3*(d-2)*(p^2*k.l - p^2*l^2 - p.k*p.l - p.k*k.l + p.k*l^2 + p.l^2 + p.l*k^2 - p.l*k.l - k^2*l^2 +
  k.l^2) * exp(-t*p^2 - t*k^2 - t*(p-k)^2) / (p^2 * k^2 * l^2 * (p-k)^2 * (p-l)^2 * (k-l)^2)
---
name: E3_2206a8
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: -8*((3*d-3)*p^2*p.k*l^2 - 2*p^2*p.l*k.l - (3*d-11)*p^2*k^2*l^2 - 2*p^2*k.l^2 + (2*d-2)*p^2*k.l*l^2
  - 8*p.k^2*l^2 - (2*d-4)*p.k*p.l^2 + 8*p.k*p.l*k.l + (d-3)*p.k*p.l*l^2 - (4*d-4)*p.k*k.l*l^2 +
  (2*d-2)*p.k*l^4 + (2*d-8)*p.l^2*k^2 + 2*p.l^2*k.l + (d+1)*p.l*k^2*l^2 - 2*p.l*k.l^2 - (4*d-4)*p.l*k.l*l^2 -
  (2*d-2)*k^2*l^4 + (4*d-4)*k.l^2*l^2) * exp(-(s1+s2)*p^2 - (2*t-s1+s2)*l^2 - (s1-s2)*(p-l)^2) / (p^4 * k^2 *
  l^2 * (p-k)^2)
---
name: E3_2703e4
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: -4*((2*d-2)*p^4*p.l + (d-2)*p^4*k.l - (2*d-6)*p^4*l^2 - (3*d-4)*p^2*p.k*p.l - (2*d-4)*p^2*p.k*k.l +
  (2*d-6)*p^2*p.k*l^2 - 4*p^2*p.l^2 + (4*d-6)*p^2*p.l*k^2 - (2*d-4)*p^2*p.l*k.l - (4*d-10)*p^2*k^2*l^2 +
  (4*d-8)*p^2*k.l^2 + (2*d-4)*p.k^2*l^2 + 2*d*p.k*p.l^2 - (4*d-8)*p.k*p.l*k.l - 4*p.l^2*k^2) *
  exp(-(2*t-s1)*p^2 - s1*k^2 - s1*(p-k)^2) / (p^4 * k^2 * l^2 * (p-k)^2 * (p-l)^2)
---
name: E3_3acbf9
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: -4*((d-1)*p^4*k.l - (d-1)*p^4*l^2 - (2*d-2)*p^2*p.k*p.l - (d-2)*p^2*p.k*k.l + (d-1)*p^2*p.k*l^2 +
  (2*d-2)*p^2*p.l^2 + (3*d-4)*p^2*p.l*k^2 - (2*d+2)*p^2*p.l*k.l - (d-5)*p^2*p.l*l^2 - (3*d-8)*p^2*k^2*l^2 +
  (2*d-4)*p^2*k.l^2 + (d-4)*p^2*k.l*l^2 + (d-2)*p.k^2*l^2 + 4*p.k*p.l^2 - (2*d-4)*p.k*p.l*k.l +
  (d-6)*p.k*p.l*l^2 - 4*p.l^3 - 4*p.l^2*k^2 + 8*p.l^2*k.l) * exp(-(2*t-s1)*p^2 - s1*k^2 - s1*(p-k)^2) / (p^2 *
  k^2 * l^2 * (p-k)^2 * (p-l)^2 * (k-l)^2)
---
name: E3_45f5a9
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: 4*(d-1)*((d-1)*p^2*p.k-(d-3)*p^2*k^2-2*p.k^2) * exp(-2*t*p^2 - 2*s1*l^2) / (p^4 * k^2 * l^2 *
  (p-k)^2)
---
name: E3_62aee2
momenta: [p, k, l]
integrand: 4*(d-1)*((d-1)*p^2*p.k-(d-3)*p^2*k^2-2*p.k^2) * exp(-2*t*p^2) / (p^6 * k^2 * l^2 * (p-k)^2)
---
name: E3_6b0e9f
momenta: [p, k, l]
integrand: -2*((5*d-5)*p^4*p.k - (5*d-15)*p^4*k^2 + (2*d-3)*p^4*k.l - 10*p^2*p.k^2 - (4*d-5)*p^2*p.k*p.l -
  (4*d-6)*p^2*p.k*k.l + (6*d-8)*p^2*p.k*l^2 + (2*d-6)*p^2*p.l*k^2 - (4*d-6)*p^2*p.l*k.l - (6*d-12)*p^2*k^2*l^2
  + (8*d-12)*p^2*k.l^2 + (4*d-2)*p.k^2*p.l - 4*p.k^2*l^2 - (8*d-12)*p.k*p.l*k.l + (4*d-6)*p.l^2*k^2) *
  exp(-2*t*p^2) / (p^6 * k^2 * l^2 * (p-k)^2 * (p-l)^2)
---
name: E3_7e1447
momenta: [p, k, l]
integrand: 2*(d-2)*((d-5)*p^4*k.l + 4*p^2*p.k*p.l - 2*p^2*p.k*k.l - (d-3)*p^2*p.k*l^2 - (d-3)*p^2*p.l*k^2 -
  2*p^2*p.l*k.l + (d-5)*p^2*k^2*l^2 + 4*p^2*k.l^2 + 2*p.k^2*l^2 - 4*p.k*p.l*k.l + 2*p.l^2*k^2) * exp(-2*t*p^2)
  / (p^4 * k^2 * l^2 * (p-k)^2 * (p-l)^2 * (k-l)^2)
---
name: E3_7ec14b
momenta: [p, k, l]
integrand: 4*(p^2*p.k*l^2 - p^2*p.l*k.l - p^2*k^2*l^2 + 2*p^2*k.l^2 - 2*p.k*p.l*k.l + p.l^2*k^2) *
  exp(-2*t*p^2) / (p^6 * k^2 * l^2 * (p-k)^2 * (p-l)^2)
---
name: E3_821237
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: 8*(2*p^2*p.k*k.l - (2*d-2)*p^2*p.l*k^2 - (3*d-3)*p^2*k^2*k.l + (4*d-12)*p^2*k^2*l^2 + 2*p^2*k.l^2 +
  (2*d-4)*p.k^2*p.l - 2*p.k^2*k.l - (2*d-8)*p.k^2*l^2 - (d-3)*p.k*p.l*k^2 - 8*p.k*p.l*k.l +
  (4*d-4)*p.k*k^2*k.l - 2*d*p.k*k^2*l^2 + 2*p.k*k.l^2 - (2*d-10)*p.l^2*k^2 - (2*d-2)*p.l*k^4 +
  (6*d-6)*p.l*k^2*k.l + (2*d-2)*k^4*l^2 - (4*d-4)*k^2*k.l^2) * exp(-s1*p^2 - (2*t-s1)*k^2 - s1*(p-k)^2) / (p^4
  * k^2 * l^2 * (p-k)^2 * (p-l)^2)
---
name: E3_82d795
momenta: [p, k, l]
integrand: -2*(2*p.k*k.l - (d^2-4*d+5)*p.l*k^2 + (d^2-4*d+5)*k^2*l^2 - 2*k.l^2) * exp(-2*t*k^2) / (p^4 * k^4 *
  l^2 * (p-l)^2)
---
name: E3_8f05dd
momenta: [p, k, l]
integrand: -2*(d-1)*(d-2)*(p.k-k^2) * exp(-2*t*p^2 - 2*t*l^2) / (p^4 * k^2 * l^2 * (p-k)^2)
---
name: E3_af4ab8
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: -8*((2*d-2)*p^4*p.k - (2*d-6)*p^4*k^2 - 4*p^2*p.k^2 - (d-1)*p^2*p.k*p.l + (3*d-5)*p^2*p.k*l^2 +
  (d-3)*p^2*p.l*k^2 - (2*d-4)*p^2*p.l*k.l - (3*d-7)*p^2*k^2*l^2 + (4*d-8)*p^2*k.l^2 + 2*p.k^2*p.l -
  2*p.k^2*l^2 - (4*d-8)*p.k*p.l*k.l + (2*d-4)*p.l^2*k^2) * exp(-(2*t-s1+s2)*p^2 - (s1+s2)*l^2 -
  (s1-s2)*(p-l)^2) / (p^4 * k^2 * l^2 * (p-k)^2)
---
name: E3_b54a6a
momenta: [p, k, l]
integrand: 2*((3*d-5)*p^4*k^2 - (3*d-5)*p^4*k.l - (4*d-6)*p^2*p.k^2 + (4*d-6)*p^2*p.k*p.l + (d-5)*p^2*p.k*k^2
  + (2*d+2)*p^2*p.k*k.l - (4*d-6)*p^2*p.k*l^2 - (d-1)*p^2*p.l*k^2 + (2*d-4)*p^2*p.l*k.l + 2*p^2*k^2*k.l +
  (4*d-10)*p^2*k^2*l^2 - (4*d-8)*p^2*k.l^2 + 4*p.k^3 - 4*p.k^2*p.l - 8*p.k^2*k.l + 4*p.k^2*l^2 -
  (2*d-8)*p.k*p.l*k^2 + (4*d-8)*p.k*p.l*k.l - (2*d-4)*p.l^2*k^2) * exp(-2*t*p^2) / (p^4 * k^2 * l^2 * (p-k)^2
  * (p-l)^2 * (k-l)^2)
---
name: E3_b7876d
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t]}
integrand: -8*((d-1)*p^4*p.k - (d-3)*p^4*k^2 - 2*p^2*p.k^2 - (2*d-2)*p^2*p.k*p.l + (3*d-4)*p^2*p.k*l^2 +
  (2*d-6)*p^2*p.l*k^2 - (2*d-2)*p^2*p.l*k.l - (3*d-8)*p^2*k^2*l^2 + (2*d-4)*p^2*k.l^2 + 4*p.k^2*p.l -
  4*p.k^2*l^2 - (d-2)*p.k*p.l^2 + 4*p.k*p.l*k.l - (2*d-2)*p.k*p.l*l^2 + (d-1)*p.k*l^4 + (d-4)*p.l^2*k^2 +
  (4*d-4)*p.l^2*k.l + (2*d-2)*p.l*k^2*l^2 - (4*d-4)*p.l*k.l^2 - (2*d-2)*p.l*k.l*l^2 - (d-1)*k^2*l^4 +
  (2*d-2)*k.l^2*l^2) * exp(-(s1+s2)*p^2 - (s1+s2)*l^2 - (2*t-s1-s2)*(p-l)^2) / (p^4 * k^2 * l^2 * (p-k)^2)
---
name: E3_cab223
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: 4*((d^2-4*d+5)*p.k*l^2 - 2*p.l*k.l - (d^2-4*d+5)*k^2*l^2 + 2*k.l^2) * exp(-2*s1*p^2 - 2*t*l^2) /
  (p^4 * k^2 * l^2 * (p-k)^2)
---
name: E3_cef801
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: 4*((5*d-5)*p^2*p.k - (5*d-15)*p^2*k^2 + (2*d-2)*p^2*k.l - 10*p.k^2 - (4*d-4)*p.k*k.l +
  (5*d-7)*p.k*l^2 + (2*d-2)*p.l*k^2 - (8*d-10)*p.l*k.l - (5*d-7)*k^2*l^2 + (8*d-10)*k.l^2) * exp(-(t+s1)*p^2 -
  (t+s1)*l^2 - (t-s1)*(p-l)^2) / (p^4 * k^2 * l^2 * (p-k)^2)
---
name: E3_e1388d
momenta: [p, k, l]
integrand: 4*((2*d-2)*p^2*p.l + (2*d-3)*p^2*k.l - (3*d-8)*p^2*l^2 - (d-2)*p.k*p.l - (4*d-6)*p.k*k.l +
  (3*d-5)*p.k*l^2 + (d-6)*p.l^2 + (3*d-5)*p.l*k^2 - (4*d-6)*p.l*k.l - (3*d-5)*k^2*l^2 + (4*d-6)*k.l^2) *
  exp(-t*p^2 - t*k^2 - t*(p-k)^2) / (p^4 * k^2 * l^2 * (p-k)^2 * (p-l)^2)
---
name: E3_e27048
momenta: [p, k, l]
integrand: 2*(4*p^2*p.k*k.l - (4*d-4)*p^2*p.l*k^2 - (4*d-4)*p^2*k^2*k.l + (6*d-18)*p^2*k^2*l^2 + 2*p^2*k.l^2 +
  (4*d-8)*p.k^2*p.l - 4*p.k^2*k.l - (4*d-14)*p.k^2*l^2 - (2*d-6)*p.k*p.l*k^2 - 12*p.k*p.l*k.l +
  (8*d-10)*p.k*k^2*k.l - (2*d+2)*p.k*k^2*l^2 + 4*p.k*k.l^2 - (2*d-14)*p.l^2*k^2 - (5*d-7)*p.l*k^4 +
  (8*d-8)*p.l*k^2*k.l + (5*d-7)*k^4*l^2 - (8*d-10)*k^2*k.l^2) * exp(-2*t*k^2) / (p^4 * k^4 * l^2 * (p-k)^2 *
  (p-l)^2)
