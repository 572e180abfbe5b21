name: E3_CATFnh
description: E at three loops, bare, without the factor g0^6 NA CA*TF*nh
sum: E3_10193b + E3_1563b1 + E3_3cda42 - 1/2*E3_43bb61 + E3_5ac965 + E3_5bf756 + E3_679d5a + E3_681768 +
  E3_7193de + E3_7d0b54 + E3_8154a9 + E3_81b5c6 + E3_83a414 + E3_ba1ef0 + E3_d3be37 + E3_d5c32f + E3_e64d73 +
  E3_fba58d + E3_fcd7c2
---
name: E3_10193b
momenta: [p, k, l]
integrand: 2*((6*d-18)*p^2*k^2*l^2 - (4*d-14)*p^2*k.l^2 - (2*d+2)*p^2*k.l*l^2 + (5*d-7)*p^2*l^4 -
  (2*d-14)*p.k^2*l^2 - 12*p.k*p.l*k.l + (8*d-8)*p.k*p.l*l^2 - (4*d-4)*p.k*k^2*l^2 + (4*d-8)*p.k*k.l^2 -
  (2*d-6)*p.k*k.l*l^2 - (5*d-7)*p.k*l^4 + 2*p.l^2*k^2 + 4*p.l^2*k.l - (8*d-10)*p.l^2*l^2 + 4*p.l*k^2*k.l -
  (4*d-4)*p.l*k^2*l^2 - 4*p.l*k.l^2 + (8*d-10)*p.l*k.l*l^2 + (6*d-8)*k^2*l^2*m^2 - (4*d-6)*k.l^2*m^2 -
  (2*d-2)*k.l*l^2*m^2 + (5*d-5)*l^4*m^2) * exp(-2*t*l^2) / ((p^2+m^2) * ((p-k)^2+m^2) * k^4 * l^4 * (k-l)^2)
---
name: E3_1563b1
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: -4*(d-1)*((d-1)*p^2*p.k - 2*p^2*k^2 + (d-1)*p^2*m^2 - (2*d-4)*p.k^2 + (d-1)*p.k*k^2 -
  (2*d-2)*p.k*m^2 + (d-1)*k^2*m^2) * exp(-2*s1*l^2 - 2*t*(p-k)^2) / ((p^2+m^2) * (k^2+m^2) * l^2 * (p-k)^4)
---
name: E3_3cda42
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: 8*((4*d-12)*p^2*k^2*l^2 - (2*d-8)*p^2*k.l^2 - 2*d*p^2*k.l*l^2 + (2*d-2)*p^2*l^4 -
  (2*d-10)*p.k^2*l^2 - 8*p.k*p.l*k.l + (6*d-6)*p.k*p.l*l^2 - (2*d-2)*p.k*k^2*l^2 + (2*d-4)*p.k*k.l^2 -
  (d-3)*p.k*k.l*l^2 - (2*d-2)*p.k*l^4 + 2*p.l^2*k^2 + 2*p.l^2*k.l - (4*d-4)*p.l^2*l^2 + 2*p.l*k^2*k.l -
  (3*d-3)*p.l*k^2*l^2 - 2*p.l*k.l^2 + (4*d-4)*p.l*k.l*l^2 + (4*d-6)*k^2*l^2*m^2 - (2*d-4)*k.l^2*m^2 -
  (2*d-2)*k.l*l^2*m^2 + (2*d-2)*l^4*m^2) * exp(-s1*k^2 - (2*t-s1)*l^2 - s1*(k-l)^2) / ((p^2+m^2) *
  ((p-k)^2+m^2) * k^4 * l^2 * (k-l)^2)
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
name: E3_5ac965
momenta: [p, k, l]
integrand: -4*((3*d-8)*p^2*k^2 - (3*d-5)*p^2*k.l + (3*d-5)*p^2*l^2 - (d-6)*p.k^2 + (4*d-6)*p.k*p.l -
  (2*d-2)*p.k*k^2 + (d-2)*p.k*k.l - (3*d-5)*p.k*l^2 - (4*d-6)*p.l^2 - (2*d-3)*p.l*k^2 + (4*d-6)*p.l*k.l +
  (3*d-3)*k^2*m^2 - (3*d-3)*k.l*m^2 + (3*d-3)*l^2*m^2) * exp(-t*k^2 - t*l^2 - t*(k-l)^2) / ((p^2+m^2) *
  ((p-k)^2+m^2) * k^4 * l^2 * (k-l)^2)
---
name: E3_5bf756
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: -4*((5*d-15)*p^2*k^2 - (2*d-2)*p^2*k.l + (5*d-7)*p^2*l^2 + 10*p.k^2 + (4*d-4)*p.k*p.l -
  (5*d-5)*p.k*k^2 - (5*d-7)*p.k*l^2 - (8*d-10)*p.l^2 - (2*d-2)*p.l*k^2 + (8*d-10)*p.l*k.l + (5*d-5)*k^2*m^2 -
  (2*d-2)*k.l*m^2 + (5*d-5)*l^2*m^2) * exp(-(t+s1)*k^2 - (t+s1)*l^2 - (t-s1)*(k-l)^2) / ((p^2+m^2) *
  ((p-k)^2+m^2) * k^4 * l^2)
---
name: E3_679d5a
momenta: [p, k, l]
integrand: 2*((5*d-15)*p^2*k^4 - (2*d-6)*p^2*k^2*k.l + (6*d-12)*p^2*k^2*l^2 - (4*d-6)*p^2*k.l^2 + 10*p.k^2*k^2
  - (4*d-2)*p.k^2*k.l + 4*p.k^2*l^2 + (4*d-6)*p.k*p.l*k^2 + (8*d-12)*p.k*p.l*k.l - (5*d-5)*p.k*k^4 +
  (4*d-5)*p.k*k^2*k.l - (6*d-8)*p.k*k^2*l^2 - (8*d-12)*p.l^2*k^2 - (2*d-3)*p.l*k^4 + (4*d-6)*p.l*k^2*k.l +
  (5*d-5)*k^4*m^2 - (2*d-2)*k^2*k.l*m^2 + (6*d-8)*k^2*l^2*m^2 - (4*d-6)*k.l^2*m^2) * exp(-2*t*k^2) /
  ((p^2+m^2) * ((p-k)^2+m^2) * k^6 * l^2 * (k-l)^2)
---
name: E3_681768
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: 8*((3*d-11)*p^2*k^2*l^2 - (2*d-8)*p^2*k.l^2 - (d+1)*p^2*k.l*l^2 + (2*d-2)*p^2*l^4 + 8*p.k^2*l^2 -
  8*p.k*p.l*k.l + (4*d-4)*p.k*p.l*l^2 - (3*d-3)*p.k*k^2*l^2 + (2*d-4)*p.k*k.l^2 - (d-3)*p.k*k.l*l^2 -
  (2*d-2)*p.k*l^4 + 2*p.l^2*k^2 + 2*p.l^2*k.l - (4*d-4)*p.l^2*l^2 + 2*p.l*k^2*k.l - (2*d-2)*p.l*k^2*l^2 -
  2*p.l*k.l^2 + (4*d-4)*p.l*k.l*l^2 + (3*d-5)*k^2*l^2*m^2 - (2*d-4)*k.l^2*m^2 - (d-1)*k.l*l^2*m^2 +
  (2*d-2)*l^4*m^2) * exp(-(s1+s2)*k^2 - (2*t-s1+s2)*l^2 - (s1-s2)*(k-l)^2) / ((p^2+m^2) * ((p-k)^2+m^2) * k^4
  * l^2)
---
name: E3_7193de
momenta: [p, k, l]
integrand: -4*(d-1)*((d-1)*p^2*p.k - 2*p^2*k^2 + (d-1)*p^2*m^2 - (2*d-4)*p.k^2 + (d-1)*p.k*k^2 -
  (2*d-2)*p.k*m^2 + (d-1)*k^2*m^2) * exp(-2*t*(p-k)^2) / ((p^2+m^2) * (k^2+m^2) * l^2 * (p-k)^6)
---
name: E3_7d0b54
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: -4*((d^2-4*d+5)*p.k*l^2-2*p.l*k.l+(d^2-2*d+1)*l^2*m^2) * exp(-2*t*l^2 - 2*s1*(p-k)^2) / ((p^2+m^2)
  * (k^2+m^2) * l^2 * (p-k)^4)
---
name: E3_8154a9
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: 4*((d-1)*p^4*k.l + (d-1)*p^4*m^2 - (2*d-2)*p^2*p.k*p.l - (5*d-10)*p^2*p.k*k.l + (3*d-4)*p^2*p.k*l^2
  - (4*d-4)*p^2*p.k*m^2 + (2*d-3)*p^2*p.l*k^2 - (d-2)*p^2*p.l*k.l - (d-1)*p^2*p.l*m^2 + (2*d-3)*p^2*k^2*k.l -
  4*p^2*k^2*l^2 + (4*d-6)*p^2*k^2*m^2 - (d-2)*p^2*k.l^2 - (4*d-7)*p^2*k.l*m^2 + (3*d-4)*p^2*l^2*m^2 +
  (4*d-8)*p.k^2*p.l + (4*d-8)*p.k^2*k.l - (6*d-12)*p.k^2*l^2 + 2*d*p.k^2*m^2 - (5*d-10)*p.k*p.l*k^2 +
  (4*d-8)*p.k*p.l*k.l + (5*d-8)*p.k*p.l*m^2 - (2*d-2)*p.k*k^2*k.l + (3*d-4)*p.k*k^2*l^2 - (4*d-4)*p.k*k^2*m^2
  + (5*d-8)*p.k*k.l*m^2 - (6*d-8)*p.k*l^2*m^2 - (d-2)*p.l^2*k^2 - (d-2)*p.l^2*m^2 + (d-1)*p.l*k^4 -
  (d-2)*p.l*k^2*k.l - (4*d-7)*p.l*k^2*m^2 + (2*d-4)*p.l*k.l*m^2 + (d-1)*k^4*m^2 - (d-1)*k^2*k.l*m^2 +
  (3*d-4)*k^2*l^2*m^2 - (d-2)*k.l^2*m^2) * exp(-(2*t-s1)*(p-k)^2 - s1*(p-l)^2 - s1*(k-l)^2) / ((p^2+m^2) *
  (k^2+m^2) * (l^2+m^2) * (p-k)^2 * (p-l)^2 * (k-l)^2)
---
name: E3_81b5c6
momenta: [p, k, l]
integrand: 2*(d-1)*((d-2)*p.k+d*m^2) * exp(-2*t*l^2 - 2*t*(p-k)^2) / ((p^2+m^2) * (k^2+m^2) * l^2 * (p-k)^4)
---
name: E3_83a414
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t]}
integrand: 8*((d-3)*p^2*k^4 - (2*d-6)*p^2*k^2*k.l + (3*d-8)*p^2*k^2*l^2 - (d-4)*p^2*k.l^2 -
  (2*d-2)*p^2*k.l*l^2 + (d-1)*p^2*l^4 + 2*p.k^2*k^2 - 4*p.k^2*k.l + 4*p.k^2*l^2 - 4*p.k*p.l*k.l -
  (d-1)*p.k*k^4 + (2*d-2)*p.k*k^2*k.l - (3*d-4)*p.k*k^2*l^2 + (d-2)*p.k*k.l^2 + (2*d-2)*p.k*k.l*l^2 -
  (d-1)*p.k*l^4 - (2*d-4)*p.l^2*k^2 + (4*d-4)*p.l^2*k.l - (2*d-2)*p.l^2*l^2 + (2*d-2)*p.l*k^2*k.l -
  (4*d-4)*p.l*k.l^2 + (2*d-2)*p.l*k.l*l^2 + (d-1)*k^4*m^2 - (2*d-2)*k^2*k.l*m^2 + (3*d-4)*k^2*l^2*m^2 -
  (d-2)*k.l^2*m^2 - (2*d-2)*k.l*l^2*m^2 + (d-1)*l^4*m^2) * exp(-(s1+s2)*k^2 - (s1+s2)*l^2 -
  (2*t-s1-s2)*(k-l)^2) / ((p^2+m^2) * ((p-k)^2+m^2) * k^4 * l^2)
---
name: E3_ba1ef0
momenta: [p, k, l]
integrand: -2*((d^2-4*d+5)*p.k*l^2-2*p.l*k.l+(d^2-2*d+1)*l^2*m^2) * exp(-2*t*l^2) / ((p^2+m^2) * (k^2+m^2) *
  l^4 * (p-k)^4)
---
name: E3_d3be37
momenta: [p, k, l]
integrand: 2*((3*d-5)*p^4*k.l + (3*d-3)*p^4*m^2 - (4*d-6)*p^2*p.k*p.l - (12*d-24)*p^2*p.k*k.l +
  (4*d-6)*p^2*p.k*l^2 - (12*d-12)*p^2*p.k*m^2 + (5*d-9)*p^2*p.l*k^2 - (2*d-4)*p^2*p.l*k.l - (d-1)*p^2*p.l*m^2
  + (5*d-9)*p^2*k^2*k.l - 4*p^2*k^2*l^2 + (10*d-10)*p^2*k^2*m^2 - (2*d-4)*p^2*k.l^2 - (7*d-9)*p^2*k.l*m^2 +
  (4*d-6)*p^2*l^2*m^2 + (8*d-16)*p.k^2*p.l + (8*d-16)*p.k^2*k.l - (8*d-16)*p.k^2*l^2 + (8*d-8)*p.k^2*m^2 -
  (12*d-24)*p.k*p.l*k^2 + (8*d-16)*p.k*p.l*k.l + (8*d-10)*p.k*p.l*m^2 - (4*d-6)*p.k*k^2*k.l +
  (4*d-6)*p.k*k^2*l^2 - (12*d-12)*p.k*k^2*m^2 + (8*d-10)*p.k*k.l*m^2 - (8*d-12)*p.k*l^2*m^2 -
  (2*d-4)*p.l^2*k^2 - (2*d-4)*p.l^2*m^2 + (3*d-5)*p.l*k^4 - (2*d-4)*p.l*k^2*k.l - (7*d-9)*p.l*k^2*m^2 +
  (4*d-8)*p.l*k.l*m^2 + (3*d-3)*k^4*m^2 - (d-1)*k^2*k.l*m^2 + (4*d-6)*k^2*l^2*m^2 - (2*d-4)*k.l^2*m^2) *
  exp(-2*t*(p-k)^2) / ((p^2+m^2) * (k^2+m^2) * (l^2+m^2) * (p-k)^4 * (p-l)^2 * (k-l)^2)
---
name: E3_d5c32f
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: 8*((2*d-6)*p^2*k^4 - (d-3)*p^2*k^2*k.l + (3*d-7)*p^2*k^2*l^2 - (2*d-4)*p^2*k.l^2 + 4*p.k^2*k^2 -
  2*p.k^2*k.l + 2*p.k^2*l^2 + (4*d-8)*p.k*p.l*k.l - (2*d-2)*p.k*k^4 + (d-1)*p.k*k^2*k.l - (3*d-5)*p.k*k^2*l^2
  - (4*d-8)*p.l^2*k^2 + (2*d-4)*p.l*k^2*k.l + (2*d-2)*k^4*m^2 - (d-1)*k^2*k.l*m^2 + (3*d-5)*k^2*l^2*m^2 -
  (2*d-4)*k.l^2*m^2) * exp(-(2*t-s1+s2)*k^2 - (s1+s2)*l^2 - (s1-s2)*(k-l)^2) / ((p^2+m^2) * ((p-k)^2+m^2) *
  k^4 * l^2)
---
name: E3_e64d73
momenta: [p, k, l]
integrand: -4*(p^2*k^2*l^2 - p^2*k.l^2 + 2*p.k*p.l*k.l - p.k*k^2*l^2 - 2*p.l^2*k^2 + p.l*k^2*k.l + k^2*l^2*m^2
  - k.l^2*m^2) * exp(-2*t*k^2) / ((p^2+m^2) * ((p-k)^2+m^2) * k^6 * l^2 * (k-l)^2)
---
name: E3_fba58d
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: 4*((2*d-6)*p^2*k^4 - (2*d-6)*p^2*k^2*k.l + (4*d-10)*p^2*k^2*l^2 - (2*d-4)*p^2*k.l^2 + 4*p.k^2*k^2 -
  2*d*p.k^2*k.l + 4*p.k^2*l^2 + (2*d-4)*p.k*p.l*k^2 + (4*d-8)*p.k*p.l*k.l - (2*d-2)*p.k*k^4 +
  (3*d-4)*p.k*k^2*k.l - (4*d-6)*p.k*k^2*l^2 - (4*d-8)*p.l^2*k^2 - (d-2)*p.l*k^4 + (2*d-4)*p.l*k^2*k.l +
  (2*d-2)*k^4*m^2 - (2*d-2)*k^2*k.l*m^2 + (4*d-6)*k^2*l^2*m^2 - (2*d-4)*k.l^2*m^2) * exp(-(2*t-s1)*k^2 -
  s1*l^2 - s1*(k-l)^2) / ((p^2+m^2) * ((p-k)^2+m^2) * k^4 * l^2 * (k-l)^2)
---
name: E3_fcd7c2
momenta: [p, k, l]
integrand: -8/3*((d-2)*p^2*k.l + (d-1)*p^2*m^2 - (d-2)*p.k*p.l - (d-2)*p.k*k.l + (d-2)*p.k*l^2 - (d-1)*p.k*m^2
  + (d-2)*p.l*k^2 - (d-2)*p.l*k.l - (d-1)*p.l*m^2 + (d-1)*k^2*m^2 - (d-1)*k.l*m^2 + (d-1)*l^2*m^2) *
  exp(-t*(p-k)^2 - t*(p-l)^2 - t*(k-l)^2) / ((p^2+m^2) * (k^2+m^2) * (l^2+m^2) * (p-k)^2 * (p-l)^2 * (k-l)^2)
