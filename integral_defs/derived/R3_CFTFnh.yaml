name: R3_CFTFnh
description: R at three loops, bare, without the factor g0^4 Nc CF*TF*nh
sum: R3_1d73f9 + R3_33cdea + R3_5294fd + R3_53cea8 + R3_822471 + R3_9bf826 + R3_cb06f9 + R3_e80586 + R3_eb0137
  + R3_f0148b + R3_fa3803
---
name: R3_1d73f9
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: -128*p^2*(p^2*k^2 - p^2*k.l + p^2*m^2 - 2*p.k^2 + 2*p.k*p.l + 2*p.k*k.l - p.k*l^2 - p.l*k^2 -
  p.l*m^2) * exp(-(2*t-s1+s2)*p^2 - (s1+s2)*l^2 - (s1-s2)*(p-l)^2) / ((p^2+m^2) * (k^2+m^2) * ((k-l)^2+m^2) *
  l^4)
---
name: R3_33cdea
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: 64*(p^2*k^2 - p^2*k.l + p^2*m^2 - 2*p.k^2 + 2*p.k*p.l) * exp(-(t+s1)*p^2 - (t+s1)*l^2 -
  (t-s1)*(p-l)^2) / ((p^2+m^2) * (k^2+m^2) * ((k-l)^2+m^2) * l^4)
---
name: R3_5294fd
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t]}
integrand: -128*(p^2-p.l)*(p^2*k^2 - p^2*k.l + p^2*m^2 - 2*p.k^2 + 2*p.k*p.l) * exp(-(s1+s2)*p^2 - (s1+s2)*l^2
  - (2*t-s1-s2)*(p-l)^2) / ((p^2+m^2) * (k^2+m^2) * ((k-l)^2+m^2) * l^4)
---
name: R3_53cea8
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: 32*p^2*((d-2)*k.l+d*m^2) * exp(-2*t*p^2 - 2*s1*(k-l)^2) / ((p^2+m^2) * (k^2+m^2) * (l^2+m^2) *
  (k-l)^4)
---
name: R3_822471
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: 32*p^2*((d-2)*k.l+d*m^2) * exp(-2*t*p^2 - 2*s1*(k-l)^2) / ((p^2+m^2) * (k^2+m^2) * (l^2+m^2) *
  (k-l)^4)
---
name: R3_9bf826
momenta: [p, k, l]
integrand: 32*((d-4)*p^2*k.l - (d-4)*p^2*l^2 - (d-2)*p^2*m^2 + 4*p.k*p.l - (d-2)*p.k*k.l + (d-4)*p.k*l^2 +
  (d-2)*p.k*m^2 - 4*p.l^2 - 2*p.l*k^2 + 4*p.l*k.l + (d-2)*k.l*m^2 - (d-2)*l^2*m^2 - d*m^4) * exp(-t*p^2 -
  t*k^2 - t*(p-k)^2) / ((p^2+m^2) * ((p-k)^2+m^2) * (l^2+m^2) * ((k-l)^2+m^2) * k^4)
---
name: R3_cb06f9
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: 64*(p^2*k^2 - p^2*k.l + p^2*m^2 - 2*p.k^2 + 2*p.k*p.l) * exp(-(t+s1)*p^2 - (t+s1)*l^2 -
  (t-s1)*(p-l)^2) / ((p^2+m^2) * (k^2+m^2) * ((k-l)^2+m^2) * l^4)
---
name: R3_e80586
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: -128*p^2*(p^2*k^2 - p^2*k.l + p^2*m^2 - 2*p.k^2 + 2*p.k*p.l + 2*p.k*k.l - p.k*l^2 - p.l*k^2 -
  p.l*m^2) * exp(-(2*t-s1+s2)*p^2 - (s1+s2)*l^2 - (s1-s2)*(p-l)^2) / ((p^2+m^2) * (k^2+m^2) * ((k-l)^2+m^2) *
  l^4)
---
name: R3_eb0137
momenta: [p, k, l]
integrand: -32*((d-4)*p^4*k.l - (d-4)*p^4*l^2 - (d-2)*p^4*m^2 + 4*p^2*p.k*p.l - (d-2)*p^2*p.k*k.l +
  (d-4)*p^2*p.k*l^2 + (d-2)*p^2*p.k*m^2 - 4*p^2*p.l^2 - 2*p^2*p.l*k^2 + 4*p^2*p.l*k.l + d*p^2*k.l*m^2 -
  d*p^2*l^2*m^2 - (d+2)*p^2*m^4 - 4*p.k*p.l*m^2 + (d-2)*p.k*k.l*m^2 - (d-4)*p.k*l^2*m^2 - (d-2)*p.k*m^4 +
  4*p.l^2*m^2 + 2*p.l*k^2*m^2 - 4*p.l*k.l*m^2) * exp(-2*t*p^2) / ((p^2+m^2)^2 * ((p-k)^2+m^2) * (l^2+m^2) *
  ((k-l)^2+m^2) * k^4)
---
name: R3_f0148b
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: 64*(p^4*k.l - p^4*l^2 - p^4*m^2 - 2*p^2*p.k*p.l + 2*p^2*p.k*l^2 + 2*p^2*p.k*m^2 + 2*p^2*p.l^2 +
  2*p^2*p.l*k^2 - 4*p^2*p.l*k.l - p^2*k^2*k.l - p^2*k^2*l^2 - p^2*k^2*m^2 + 2*p^2*k.l^2 - p^2*k.l*m^2 +
  p^2*l^2*m^2 + p^2*m^4 + 2*p.k*p.l*m^2 - p.k*l^2*m^2 - p.k*m^4 - 2*p.l^2*m^2 - p.l*k^2*m^2 + 2*p.l*k.l*m^2) *
  exp(-(2*t-s1)*p^2 - s1*k^2 - s1*(p-k)^2) / ((p^2+m^2) * ((p-k)^2+m^2) * (l^2+m^2) * ((k-l)^2+m^2) * k^4)
---
name: R3_fa3803
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: 64*(p^4*k.l - p^4*l^2 - p^4*m^2 - 2*p^2*p.k*p.l + 2*p^2*p.k*l^2 + 2*p^2*p.k*m^2 + 2*p^2*p.l^2 +
  2*p^2*p.l*k^2 - 4*p^2*p.l*k.l - p^2*k^2*k.l - p^2*k^2*l^2 - p^2*k^2*m^2 + 2*p^2*k.l^2 - p^2*k.l*m^2 +
  p^2*l^2*m^2 + p^2*m^4 + 2*p.k*p.l*m^2 - p.k*l^2*m^2 - p.k*m^4 - 2*p.l^2*m^2 - p.l*k^2*m^2 + 2*p.l*k.l*m^2) *
  exp(-(2*t-s1)*p^2 - s1*k^2 - s1*(p-k)^2) / ((p^2+m^2) * ((p-k)^2+m^2) * (l^2+m^2) * ((k-l)^2+m^2) * k^4)
