name: S3_CFTFnh
description: S at three loops, bare, without the factor g0^4 Nc CF*TF*nh
sum: S3_1d73f9 + S3_5294fd + S3_53cea8 + S3_822471 + S3_e80586 + S3_eb0137 + S3_f0148b + S3_fa3803
---
name: S3_1d73f9
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: -64*m*(p^2*k^2 - p^2*k.l + p^2*m^2 - 2*p.k^2 + 2*p.k*p.l + 2*p.k*k.l - p.k*l^2 - p.l*k^2 - p.l*m^2)
  * exp(-(2*t-s1+s2)*p^2 - (s1+s2)*l^2 - (s1-s2)*(p-l)^2) / ((p^2+m^2) * (k^2+m^2) * ((k-l)^2+m^2) * l^4)
---
name: S3_5294fd
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t]}
integrand: -64*m*(p^2*k^2 - p^2*k.l + p^2*m^2 - 2*p.k^2 + 2*p.k*p.l) * exp(-(s1+s2)*p^2 - (s1+s2)*l^2 -
  (2*t-s1-s2)*(p-l)^2) / ((p^2+m^2) * (k^2+m^2) * ((k-l)^2+m^2) * l^4)
---
name: S3_53cea8
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: 16*m*((d-2)*k.l+d*m^2) * exp(-2*t*p^2 - 2*s1*(k-l)^2) / ((p^2+m^2) * (k^2+m^2) * (l^2+m^2) *
  (k-l)^4)
---
name: S3_822471
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: 16*m*((d-2)*k.l+d*m^2) * exp(-2*t*p^2 - 2*s1*(k-l)^2) / ((p^2+m^2) * (k^2+m^2) * (l^2+m^2) *
  (k-l)^4)
---
name: S3_e80586
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: -64*m*(p^2*k^2 - p^2*k.l + p^2*m^2 - 2*p.k^2 + 2*p.k*p.l + 2*p.k*k.l - p.k*l^2 - p.l*k^2 - p.l*m^2)
  * exp(-(2*t-s1+s2)*p^2 - (s1+s2)*l^2 - (s1-s2)*(p-l)^2) / ((p^2+m^2) * (k^2+m^2) * ((k-l)^2+m^2) * l^4)
---
name: S3_eb0137
momenta: [p, k, l]
integrand: -16*m*((d-6)*p^2*k.l - (d-6)*p^2*l^2 - (d-4)*p^2*m^2 + 8*p.k*p.l - (2*d-4)*p.k*k.l +
  (2*d-8)*p.k*l^2 + (2*d-4)*p.k*m^2 - 8*p.l^2 - 4*p.l*k^2 + 8*p.l*k.l + (d-2)*k.l*m^2 - (d-2)*l^2*m^2 - d*m^4)
  * exp(-2*t*p^2) / ((p^2+m^2)^2 * ((p-k)^2+m^2) * (l^2+m^2) * ((k-l)^2+m^2) * k^4)
---
name: S3_f0148b
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: 32*m*(2*p^2*k.l - 2*p^2*l^2 - 2*p^2*m^2 - 4*p.k*p.l + 3*p.k*l^2 + 3*p.k*m^2 + 4*p.l^2 + 3*p.l*k^2 -
  6*p.l*k.l - k^2*k.l - k^2*l^2 - k^2*m^2 + 2*k.l^2) * exp(-(2*t-s1)*p^2 - s1*k^2 - s1*(p-k)^2) / ((p^2+m^2) *
  ((p-k)^2+m^2) * (l^2+m^2) * ((k-l)^2+m^2) * k^4)
---
name: S3_fa3803
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: 32*m*(2*p^2*k.l - 2*p^2*l^2 - 2*p^2*m^2 - 4*p.k*p.l + 3*p.k*l^2 + 3*p.k*m^2 + 4*p.l^2 + 3*p.l*k^2 -
  6*p.l*k.l - k^2*k.l - k^2*l^2 - k^2*m^2 + 2*k.l^2) * exp(-(2*t-s1)*p^2 - s1*k^2 - s1*(p-k)^2) / ((p^2+m^2) *
  ((p-k)^2+m^2) * (l^2+m^2) * ((k-l)^2+m^2) * k^4)
