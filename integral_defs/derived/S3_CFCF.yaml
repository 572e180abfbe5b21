name: S3_CFCF
description: S at three loops, bare, without the factor g0^4 Nc CF*CF
sum: S3_05bd78 + S3_0cffc3 + S3_0f4c9b + S3_111478 + S3_138556 + S3_153684 + S3_1688b2 + S3_18c369 + S3_1a74d1
  + S3_1ce10a + S3_1d0d38 + S3_27a165 + S3_2ab347 + S3_2b97a4 + S3_2c96ec + S3_363cad + S3_426d7b + S3_43de1a
  + S3_4707ab + S3_4bb3f9 + S3_4c1a76 + S3_507c8f + S3_524621 + S3_567911 + S3_5ec578 + S3_5fe03f + S3_63ee87
  + S3_640f7e + S3_65edc6 + S3_6e9c4d + S3_742dd0 + S3_7ac7c5 + S3_819f38 + S3_81b4d2 + S3_84cac7 + S3_87cdb8
  + S3_89331c + S3_8d7c45 + S3_8ff62e + S3_905404 + S3_96c270 + S3_98dbc1 + S3_9c6717 + S3_9cca8a + S3_9e1a98
  + S3_9e941e + S3_a03520 + S3_a11328 + S3_a179a1 + S3_a62bf1 + S3_a632c3 + S3_afb1e7 + S3_b215d8 + S3_b2395b
  + S3_b4d9e8 + S3_b8300b + S3_b8f136 + S3_badd66 + S3_bc01c0 + S3_bcecbd + S3_c6d27a + S3_c6ee7f + S3_c9269d
  + S3_ca385d + S3_ca913b + S3_cac3a0 + S3_ccc2fd + S3_cd4eda + S3_ce2a93 + S3_ced046 + S3_d12002 + S3_d44fc2
  + S3_d4d7fc + S3_d54884 + S3_d7119e + S3_d901b8 + S3_d97945 + S3_d9b067 + S3_dba840 + S3_dd040a + S3_e0d951
  + S3_e13f98 + S3_e3c5e5 + S3_ead7ef + S3_ef8422 + S3_f1949d + S3_f3866c + S3_f4b0b9 + S3_f71989 + S3_fa88d8
  + S3_fe2c07
---
name: S3_05bd78
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t]}
integrand: 8*d*m*(p.k+k^2) * exp(-(2*t-s2)*p^2 - s2*k^2 - 2*s1*l^2 - s2*(p-k)^2) / ((p^2+m^2) * (k^2+m^2) *
  l^2 * (p-k)^2)
---
name: S3_0cffc3
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s2]}
integrand: -32*m*(p.k-k.l)*(p.k - p.l + k^2 - k.l) * exp(-(2*t-s1)*p^2 - s3*k^2 - (s1+s3)*l^2 - s2*(p-k)^2 -
  (s1-s2)*(p-l)^2 - (s2-s3)*(k-l)^2) / ((p^2+m^2) * (k^2+m^2) * l^2 * (p-k)^2)
---
name: S3_0f4c9b
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t]}
integrand: 16*m*(p^2+p.k) * exp(-s1*p^2 - s2*k^2 - (s1+s2)*l^2 - s2*(p-k)^2 - (2*t-s1-s2)*(p-l)^2) /
  ((p^2+m^2) * (k^2+m^2) * l^2 * (p-k)^2)
---
name: S3_111478
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: -4*m*d^2 * exp(-2*t*p^2 - 2*s1*k^2 - 2*s2*l^2) / ((p^2+m^2) * k^2 * l^2)
---
name: S3_138556
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s2], s4: [0, s3]}
integrand: -64*m*(p^2-p.k)*(p^2-p.l) * exp(-(2*t-s1+s2-s3+s4)*p^2 - (s1+s2)*k^2 - (s3+s4)*l^2 -
  (s1-s2)*(p-k)^2 - (s3-s4)*(p-l)^2) / ((p^2+m^2) * k^2 * l^2)
---
name: S3_153684
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: 8*m*(2*p^2*k^2 - (d-2)*p^2*k.l - 4*p.k^2 - 2*p.k*k^2 + 4*p.k*k.l - (d-2)*p.k*l^2 + 2*p.k*m^2 +
  (2*d-4)*p.l*k.l - (d-2)*k^2*k.l - (d-2)*k^2*l^2 + 2*k^2*m^2 + (2*d-4)*k.l^2 - 2*d*k.l*m^2) *
  exp(-(2*t-s1)*p^2 - s1*k^2 - s1*(p-k)^2) / ((p^2+m^2) * (k^2+m^2) * ((p-l)^2+m^2) * ((k-l)^2+m^2) * l^2 *
  (p-k)^2)
---
name: S3_1688b2
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s2], s4: [0, s3]}
integrand: 64*m*p.l*(k.l-l^2) * exp(-(2*t-s1+s4)*p^2 - (s2+s3)*k^2 - (s1-s2+s3-s4)*l^2 - (s1+s4)*(p-l)^2 -
  (s2-s3)*(k-l)^2) / ((p^2+m^2) * k^2 * (p-l)^2)
---
name: S3_18c369
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t]}
integrand: 8*d*m*(p.k+k^2) * exp(-(2*t-s2)*p^2 - s2*k^2 - 2*s1*l^2 - s2*(p-k)^2) / ((p^2+m^2) * (k^2+m^2) *
  l^2 * (p-k)^2)
---
name: S3_1a74d1
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s2]}
integrand: 16*d*m*(p^2-p.k) * exp(-(2*t-s2+s3)*p^2 - (s2+s3)*k^2 - 2*s1*l^2 - (s2-s3)*(p-k)^2) / ((p^2+m^2) *
  k^2 * l^2)
---
name: S3_1ce10a
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s2]}
integrand: 16*d*m*(p^2-p.k) * exp(-(2*t-s2+s3)*p^2 - (s2+s3)*k^2 - 2*s1*l^2 - (s2-s3)*(p-k)^2) / ((p^2+m^2) *
  k^2 * l^2)
---
name: S3_1d0d38
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: 16*m*(p^2+p.k) * exp(-s2*p^2 - (2*t-s1)*k^2 - (s1+s2)*l^2 - s1*(p-k)^2 - (s1-s2)*(p-l)^2) /
  ((p^2+m^2) * (k^2+m^2) * l^2 * (p-k)^2)
---
name: S3_27a165
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: 16*m*(p^2+p.k) * exp(-s2*p^2 - (2*t-s1)*k^2 - (s1+s2)*l^2 - s1*(p-k)^2 - (s1-s2)*(p-l)^2) /
  ((p^2+m^2) * (k^2+m^2) * l^2 * (p-k)^2)
---
name: S3_2ab347
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t], s3: [0, s1]}
integrand: -32*m*(p.k-p.l) * exp(-(s2+s3)*p^2 - (s1+s3)*k^2 - (2*t-s1-s2)*l^2 - (s2+s3)*(p-l)^2 -
  (s1-s3)*(k-l)^2) / ((p^2+m^2) * k^2 * (p-l)^2)
---
name: S3_2b97a4
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t], s3: [0, s1], s4: [0, s2]}
integrand: -64*m*l^2*p^2 * exp(-(s3+s4)*p^2 - (s1+s2)*k^2 - (s1+s2-s3-s4)*l^2 - (s3+s4)*(p-l)^2 -
  (2*t-s1-s2)*(k-l)^2) / ((p^2+m^2) * k^2 * (p-l)^2)
---
name: S3_2c96ec
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: 16*m*(p^2 + p.k - p.l - k.l) * exp(-(2*t-s1)*p^2 - s2*k^2 - (s1+s2)*l^2 - s2*(p-k)^2 -
  (s1-s2)*(p-l)^2) / ((p^2+m^2) * (k^2+m^2) * l^2 * (p-k)^2)
---
name: S3_363cad
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t], s3: [0, s1]}
integrand: 16*d*m*p^2 * exp(-(s1+s2)*p^2 - (s1+s2)*k^2 - 2*s3*l^2 - (2*t-s1-s2)*(p-k)^2) / ((p^2+m^2) * k^2 *
  l^2)
---
name: S3_426d7b
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: -8*d*m * exp(-(2*t-s1+s2)*p^2 - (s1+s2)*k^2 - (s1+s2)*l^2 - (s1-s2)*(p-k-l)^2) / ((p^2+m^2) * k^2 *
  l^2)
---
name: S3_43de1a
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s2]}
integrand: 32*m*(p^2-p.k) * exp(-(2*t-s1+s3)*p^2 - (s1+s2)*k^2 - (s2+s3)*l^2 - (s1-s2)*(p-k)^2 -
  (s2-s3)*(p-l)^2) / ((p^2+m^2) * k^2 * l^2)
---
name: S3_4707ab
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: -8*m*(d*p^2*p.k - (d-2)*p^2*p.l - 2*d*p^2*m^2 - (2*d-4)*p.k*p.l - d*p.k*m^2 + (d-2)*p.l*m^2) *
  exp(-s1*p^2 - (2*t-s1)*k^2 - s1*(p-k)^2) / ((p^2+m^2)^2 * (k^2+m^2) * (l^2+m^2) * (p-k)^2 * (p-l)^2)
---
name: S3_4bb3f9
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: -8*m*((d-2)*p.k + (d-2)*p.l - d*k.l + d*m^2) * exp(-(2*t-s1)*k^2 - s1*l^2 - s1*(p-k)^2 -
  s1*(p-l)^2) / ((p^2+m^2) * (k^2+m^2) * (l^2+m^2) * (p-k)^2 * (p-l)^2)
---
name: S3_4c1a76
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t], s3: [0, s1]}
integrand: -32*m*p.k*(p.k - p.l + k^2 - k.l) * exp(-s2*p^2 - s3*k^2 - (s2+s3)*l^2 - s1*(p-k)^2 -
  (2*t-s1-s2)*(p-l)^2 - (s1-s3)*(k-l)^2) / ((p^2+m^2) * (k^2+m^2) * l^2 * (p-k)^2)
---
name: S3_507c8f
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t], s3: [0, s1]}
integrand: 32*m*p^2 * exp(-(s2+s3)*p^2 - (s1+s2)*k^2 - (s1+s3)*l^2 - (2*t-s1-s2)*(p-k)^2 - (s1-s3)*(p-l)^2) /
  ((p^2+m^2) * k^2 * l^2)
---
name: S3_524621
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t]}
integrand: -16*m*(p.k*l^2 + p.l*k^2 + k^2*l^2 - k.l*m^2) * exp(-(2*t-s1-s2)*p^2 - s1*k^2 - s2*l^2 - s1*(p-k)^2
  - s2*(p-l)^2) / ((p^2+m^2) * (k^2+m^2) * (l^2+m^2) * (p-k)^2 * (p-l)^2)
---
name: S3_567911
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s2]}
integrand: 16*d*m*(p^2-p.k) * exp(-(2*t-s1+s2)*p^2 - (s1+s2)*k^2 - 2*s3*l^2 - (s1-s2)*(p-k)^2) / ((p^2+m^2) *
  k^2 * l^2)
---
name: S3_5ec578
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: -16*m*(p^2*k.l + p^2*l^2 + p.k*l^2 - p.l*m^2) * exp(-(s1-s2)*p^2 - (2*t-s1)*k^2 - s2*l^2 -
  s1*(p-k)^2 - s2*(p-l)^2) / ((p^2+m^2) * (k^2+m^2) * (l^2+m^2) * (p-k)^2 * (p-l)^2)
---
name: S3_5fe03f
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: 8*m*(2*p^2*k^2 - (d-2)*p^2*k.l - 4*p.k^2 - 2*p.k*k^2 + 4*p.k*k.l - (d-2)*p.k*l^2 + 2*p.k*m^2 +
  (2*d-4)*p.l*k.l - (d-2)*k^2*k.l - (d-2)*k^2*l^2 + 2*k^2*m^2 + (2*d-4)*k.l^2 - 2*d*k.l*m^2) *
  exp(-(2*t-s1)*p^2 - s1*k^2 - s1*(p-k)^2) / ((p^2+m^2) * (k^2+m^2) * ((p-l)^2+m^2) * ((k-l)^2+m^2) * l^2 *
  (p-k)^2)
---
name: S3_63ee87
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t], s3: [0, s1], s4: [0, s3]}
integrand: 64*m*(p.k-p.l)*(p^2-p.k) * exp(-(s2+s4)*p^2 - (s1+s4)*k^2 - (2*t-s1-s2)*l^2 - (s3-s4)*(p-k)^2 -
  (s2+s3)*(p-l)^2 - (s1-s3)*(k-l)^2) / ((p^2+m^2) * k^2 * (p-l)^2)
---
name: S3_640f7e
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s2]}
integrand: 32*m*p.l * exp(-(2*t-s1+s3)*p^2 - (s1+s2)*k^2 - (s2-s3)*l^2 - (s1+s3)*(p-l)^2 - (s1-s2)*(k-l)^2) /
  ((p^2+m^2) * k^2 * (p-l)^2)
---
name: S3_65edc6
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: -8*m*((d-2)*p.k + (d-2)*p.l - d*k.l + d*m^2) * exp(-(2*t-s1)*k^2 - s1*l^2 - s1*(p-k)^2 -
  s1*(p-l)^2) / ((p^2+m^2) * (k^2+m^2) * (l^2+m^2) * (p-k)^2 * (p-l)^2)
---
name: S3_6e9c4d
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t], s3: [0, s1], s4: [0, s2]}
integrand: -64*m*p.l*(p^2-p.k) * exp(-(s3+s4)*p^2 - (s1+s4)*k^2 - (s1-s3)*l^2 - (s2-s4)*(p-k)^2 -
  (s2+s3)*(p-l)^2 - (2*t-s1-s2)*(k-l)^2) / ((p^2+m^2) * k^2 * (p-l)^2)
---
name: S3_742dd0
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s2]}
integrand: 16*d*m*(p^2-p.k) * exp(-(2*t-s1+s3)*p^2 - (s1+s3)*k^2 - 2*s2*l^2 - (s1-s3)*(p-k)^2) / ((p^2+m^2) *
  k^2 * l^2)
---
name: S3_7ac7c5
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t]}
integrand: -16*m*p^2*(d*p^2-(2*d-4)*p.k-d*m^2) * exp(-(s1+s2)*p^2 - (s1+s2)*l^2 - (2*t-s1-s2)*(p-l)^2) /
  ((p^2+m^2)^2 * (k^2+m^2) * l^2 * (p-k)^2)
---
name: S3_819f38
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t], s3: [0, s1], s4: [0, s3]}
integrand: 64*m*p^2*(k.l-l^2) * exp(-(s2+s4)*p^2 - (s1+s3)*k^2 - (2*t-s1-s2+s3-s4)*l^2 - (s2+s4)*(p-l)^2 -
  (s1-s3)*(k-l)^2) / ((p^2+m^2) * k^2 * (p-l)^2)
---
name: S3_81b4d2
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t], s3: [0, s1]}
integrand: -32*m*p^2*(p.k+k^2) * exp(-(s1+s2-s3)*p^2 - s3*k^2 - (s1+s2)*l^2 - s3*(p-k)^2 -
  (2*t-s1-s2)*(p-l)^2) / ((p^2+m^2) * (k^2+m^2) * l^2 * (p-k)^2)
---
name: S3_84cac7
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s2]}
integrand: -32*m*(p^2+p.k)*(p^2-p.l) * exp(-(s1-s2+s3)*p^2 - (2*t-s1)*k^2 - (s2+s3)*l^2 - s1*(p-k)^2 -
  (s2-s3)*(p-l)^2) / ((p^2+m^2) * (k^2+m^2) * l^2 * (p-k)^2)
---
name: S3_87cdb8
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s2]}
integrand: 16*d*m*(p^2-p.k) * exp(-(2*t-s1+s3)*p^2 - (s1+s3)*k^2 - 2*s2*l^2 - (s1-s3)*(p-k)^2) / ((p^2+m^2) *
  k^2 * l^2)
---
name: S3_89331c
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t], s3: [0, s1], s4: [0, s3]}
integrand: 64*m*(p.k-p.l)*(p^2-p.k) * exp(-(s2+s4)*p^2 - (s1+s4)*k^2 - (2*t-s1-s2)*l^2 - (s3-s4)*(p-k)^2 -
  (s2+s3)*(p-l)^2 - (s1-s3)*(k-l)^2) / ((p^2+m^2) * k^2 * (p-l)^2)
---
name: S3_8d7c45
momenta: [p, k, l]
integrand: -4*m*(2*d*p^2*p.k - (d^2-4*d+4)*p^2*p.l - (d^2-8*d+12)*p^2*k^2 + (d^2-10*d+12)*p^2*k.l +
  (d^2-4*d+4)*p^2*l^2 - (d^2-6*d+8)*p^2*m^2 - (8*d-16)*p.k^2 + (8*d-16)*p.k*p.l + (8*d-16)*p.k*k.l -
  (2*d^2-12*d+16)*p.k*l^2 - 6*d*p.k*m^2 + (2*d^2-12*d+16)*p.l*k^2 - (8*d-16)*p.l*k.l + (d^2+4)*p.l*m^2 -
  (d^2-4*d+4)*k^2*m^2 + (d^2-2*d+4)*k.l*m^2 - (d^2-4*d+4)*l^2*m^2 - (d^2-2*d)*m^4) * exp(-2*t*p^2) /
  ((p^2+m^2)^2 * (k^2+m^2) * ((p-l)^2+m^2) * ((k-l)^2+m^2) * l^2 * (p-k)^2)
---
name: S3_8ff62e
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s2]}
integrand: -32*m*(k.l-l^2) * exp(-(2*t-s1+s3)*p^2 - (s2+s3)*k^2 - (s1-s2)*l^2 - (s1+s3)*(p-l)^2 -
  (s2-s3)*(k-l)^2) / ((p^2+m^2) * k^2 * (p-l)^2)
---
name: S3_905404
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t], s3: [0, s1]}
integrand: 32*m*p^2 * exp(-(s2+s3)*p^2 - (s1+s2)*k^2 - (s1+s3)*l^2 - (2*t-s1-s2)*(p-k)^2 - (s1-s3)*(p-l)^2) /
  ((p^2+m^2) * k^2 * l^2)
---
name: S3_96c270
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: 8*d*m*(p.k+k^2) * exp(-(2*t-s2)*p^2 - s2*k^2 - 2*s1*l^2 - s2*(p-k)^2) / ((p^2+m^2) * (k^2+m^2) *
  l^2 * (p-k)^2)
---
name: S3_98dbc1
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s2]}
integrand: -32*m*(p.k+k^2)*(p^2-p.l) * exp(-(2*t-s1+s2-s3)*p^2 - s3*k^2 - (s1+s2)*l^2 - s3*(p-k)^2 -
  (s1-s2)*(p-l)^2) / ((p^2+m^2) * (k^2+m^2) * l^2 * (p-k)^2)
---
name: S3_9c6717
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: -16*m*(p^2-p.l)*(d*p^2-(2*d-4)*p.k-d*m^2) * exp(-(2*t-s1+s2)*p^2 - (s1+s2)*l^2 - (s1-s2)*(p-l)^2) /
  ((p^2+m^2)^2 * (k^2+m^2) * l^2 * (p-k)^2)
---
name: S3_9cca8a
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: -8*d*m * exp(-(2*t-s1+s2)*p^2 - (s1+s2)*k^2 - (s1+s2)*l^2 - (s1-s2)*(p-k-l)^2) / ((p^2+m^2) * k^2 *
  l^2)
---
name: S3_9e1a98
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s2], s4: [0, s3]}
integrand: -64*m*(p^2-p.k)*(p^2-p.l) * exp(-(2*t-s1+s2-s3+s4)*p^2 - (s1+s2)*k^2 - (s3+s4)*l^2 -
  (s1-s2)*(p-k)^2 - (s3-s4)*(p-l)^2) / ((p^2+m^2) * k^2 * l^2)
---
name: S3_9e941e
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t], s3: [0, s1]}
integrand: -32*m*(p.k+k^2)*(p^2-p.l) * exp(-(2*t-s1-s2+s3)*p^2 - s2*k^2 - (s1+s3)*l^2 - s2*(p-k)^2 -
  (s1-s3)*(p-l)^2) / ((p^2+m^2) * (k^2+m^2) * l^2 * (p-k)^2)
---
name: S3_a03520
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s2]}
integrand: -32*m*(p.k-k.l)*(p.k - p.l + k^2 - k.l) * exp(-(2*t-s1)*p^2 - s3*k^2 - (s1+s3)*l^2 - s2*(p-k)^2 -
  (s1-s2)*(p-l)^2 - (s2-s3)*(k-l)^2) / ((p^2+m^2) * (k^2+m^2) * l^2 * (p-k)^2)
---
name: S3_a11328
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t], s3: [0, s1]}
integrand: 16*d*m*p^2 * exp(-(s2+s3)*p^2 - (s2+s3)*k^2 - 2*s1*l^2 - (2*t-s2-s3)*(p-k)^2) / ((p^2+m^2) * k^2 *
  l^2)
---
name: S3_a179a1
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s2], s4: [0, s3]}
integrand: 64*m*(p.k-p.l)*(p.l-k.l) * exp(-(2*t-s1+s4)*p^2 - (s1+s3)*k^2 - (s3-s4)*l^2 - (s1-s2)*(p-k)^2 -
  (s2+s4)*(p-l)^2 - (s2-s3)*(k-l)^2) / ((p^2+m^2) * k^2 * (p-l)^2)
---
name: S3_a62bf1
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t], s3: [0, s1], s4: [0, s3]}
integrand: 64*m*p^2*(k.l-l^2) * exp(-(s2+s4)*p^2 - (s1+s3)*k^2 - (2*t-s1-s2+s3-s4)*l^2 - (s2+s4)*(p-l)^2 -
  (s1-s3)*(k-l)^2) / ((p^2+m^2) * k^2 * (p-l)^2)
---
name: S3_a632c3
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t], s3: [0, s1], s4: [0, s3]}
integrand: -64*m*p^2*(p^2-p.l) * exp(-(s1+s2-s3+s4)*p^2 - (s1+s2)*k^2 - (s3+s4)*l^2 - (2*t-s1-s2)*(p-k)^2 -
  (s3-s4)*(p-l)^2) / ((p^2+m^2) * k^2 * l^2)
---
name: S3_afb1e7
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t], s3: [0, s1], s4: [0, s3]}
integrand: -64*m*p^2*(p^2-p.l) * exp(-(s1+s2-s3+s4)*p^2 - (s1+s2)*k^2 - (s3+s4)*l^2 - (2*t-s1-s2)*(p-k)^2 -
  (s3-s4)*(p-l)^2) / ((p^2+m^2) * k^2 * l^2)
---
name: S3_b215d8
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t]}
integrand: -16*m*(p^2*p.k + 2*p.k^2 - 2*p.k*p.l - 4*p.k*k.l + p.k*l^2 - p.k*m^2 + p.l*k^2 - k^2*l^2 + 2*k.l^2
  + k.l*m^2) * exp(-s1*k^2 - s1*l^2 - s2*(p-k)^2 - s2*(p-l)^2 - (2*t-s1-s2)*(k-l)^2) / ((p^2+m^2) * (k^2+m^2)
  * ((p-l)^2+m^2) * l^2 * (p-k)^2)
---
name: S3_b2395b
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: -16*m*(p^2*k.l + p^2*l^2 + p.k*l^2 - p.l*m^2) * exp(-(s1-s2)*p^2 - (2*t-s1)*k^2 - s2*l^2 -
  s1*(p-k)^2 - s2*(p-l)^2) / ((p^2+m^2) * (k^2+m^2) * (l^2+m^2) * (p-k)^2 * (p-l)^2)
---
name: S3_b4d9e8
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s2], s4: [0, s3]}
integrand: 64*m*(p.k-p.l)*(p.l-k.l) * exp(-(2*t-s1+s4)*p^2 - (s1+s3)*k^2 - (s3-s4)*l^2 - (s1-s2)*(p-k)^2 -
  (s2+s4)*(p-l)^2 - (s2-s3)*(k-l)^2) / ((p^2+m^2) * k^2 * (p-l)^2)
---
name: S3_b8300b
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: -8*m*(d*p^2*k^2 + (d-2)*p^2*k.l - (2*d-4)*p.k*p.l - 2*d*p.k*m^2 - (2*d-4)*p.l*k^2 - d*k^2*m^2 +
  (d-2)*k.l*m^2) * exp(-(2*t-s1)*p^2 - s1*k^2 - s1*(p-k)^2) / ((p^2+m^2)^2 * (k^2+m^2) * (l^2+m^2) * (p-k)^2 *
  (p-l)^2)
---
name: S3_b8f136
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s2]}
integrand: 16*d*m*(p^2-p.k) * exp(-(2*t-s1+s2)*p^2 - (s1+s2)*k^2 - 2*s3*l^2 - (s1-s2)*(p-k)^2) / ((p^2+m^2) *
  k^2 * l^2)
---
name: S3_badd66
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: -8*m*(d*p^2*k^2 + (d-2)*p^2*k.l - (2*d-4)*p.k*p.l - 2*d*p.k*m^2 - (2*d-4)*p.l*k^2 - d*k^2*m^2 +
  (d-2)*k.l*m^2) * exp(-(2*t-s1)*p^2 - s1*k^2 - s1*(p-k)^2) / ((p^2+m^2)^2 * (k^2+m^2) * (l^2+m^2) * (p-k)^2 *
  (p-l)^2)
---
name: S3_bc01c0
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t], s3: [0, s1], s4: [0, s2]}
integrand: -64*m*(p^2-p.k)*(p^2-p.l) * exp(-(2*t-s1-s2+s3+s4)*p^2 - (s1+s3)*k^2 - (s2+s4)*l^2 -
  (s1-s3)*(p-k)^2 - (s2-s4)*(p-l)^2) / ((p^2+m^2) * k^2 * l^2)
---
name: S3_bcecbd
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s2]}
integrand: -32*m*(k.l-l^2) * exp(-(2*t-s1+s3)*p^2 - (s2+s3)*k^2 - (s1-s2)*l^2 - (s1+s3)*(p-l)^2 -
  (s2-s3)*(k-l)^2) / ((p^2+m^2) * k^2 * (p-l)^2)
---
name: S3_c6d27a
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t], s3: [0, s1]}
integrand: 32*m*p.l * exp(-(s2+s3)*p^2 - (s1+s2)*k^2 - (s1-s3)*l^2 - (s2+s3)*(p-l)^2 - (2*t-s1-s2)*(k-l)^2) /
  ((p^2+m^2) * k^2 * (p-l)^2)
---
name: S3_c6ee7f
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: 8*d*m*(p.k+k^2) * exp(-(2*t-s1)*p^2 - s1*k^2 - 2*s2*l^2 - s1*(p-k)^2) / ((p^2+m^2) * (k^2+m^2) *
  l^2 * (p-k)^2)
---
name: S3_c9269d
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t], s3: [0, s1]}
integrand: -32*m*(p.k+k^2)*(p^2-p.l) * exp(-(2*t-s1-s2+s3)*p^2 - s2*k^2 - (s1+s3)*l^2 - s2*(p-k)^2 -
  (s1-s3)*(p-l)^2) / ((p^2+m^2) * (k^2+m^2) * l^2 * (p-k)^2)
---
name: S3_ca385d
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t], s3: [0, s1]}
integrand: -32*m*(p.k-p.l) * exp(-(s2+s3)*p^2 - (s1+s3)*k^2 - (2*t-s1-s2)*l^2 - (s2+s3)*(p-l)^2 -
  (s1-s3)*(k-l)^2) / ((p^2+m^2) * k^2 * (p-l)^2)
---
name: S3_ca913b
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s2]}
integrand: 32*m*(p^2-p.k) * exp(-(2*t-s1+s3)*p^2 - (s1+s2)*k^2 - (s2+s3)*l^2 - (s1-s2)*(p-k)^2 -
  (s2-s3)*(p-l)^2) / ((p^2+m^2) * k^2 * l^2)
---
name: S3_cac3a0
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t], s3: [0, s1]}
integrand: 16*d*m*(p^2-p.k) * exp(-(2*t-s1+s3)*p^2 - (s1+s3)*k^2 - 2*s2*l^2 - (s1-s3)*(p-k)^2) / ((p^2+m^2) *
  k^2 * l^2)
---
name: S3_ccc2fd
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t]}
integrand: -4*m*d^2 * exp(-2*t*p^2 - 2*s1*k^2 - 2*s2*l^2) / ((p^2+m^2) * k^2 * l^2)
---
name: S3_cd4eda
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s2], s4: [0, s3]}
integrand: 64*m*p.l*(k.l-l^2) * exp(-(2*t-s1+s4)*p^2 - (s2+s3)*k^2 - (s1-s2+s3-s4)*l^2 - (s1+s4)*(p-l)^2 -
  (s2-s3)*(k-l)^2) / ((p^2+m^2) * k^2 * (p-l)^2)
---
name: S3_ce2a93
momenta: [p, k, l]
integrand: -4*m*(d^2*p^2*k^2 - (2*d^2-8*d+8)*p^2*k.l - d^2*p^2*m^2 + (4*d^2-16*d+16)*p.k*p.l +
  (4*d^2-8*d)*p.k*m^2 - (2*d^2-4*d)*p.l*k^2 + (2*d^2-4*d)*p.l*m^2 - d^2*k^2*m^2 - (2*d^2-8*d+8)*k.l*m^2 +
  d^2*m^4) * exp(-2*t*k^2) / ((p^2+m^2)^2 * (k^2+m^2)^2 * (l^2+m^2) * (p-k)^2 * (p-l)^2)
---
name: S3_ced046
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t], s3: [0, s1]}
integrand: 16*d*m*p^2 * exp(-(s2+s3)*p^2 - (s2+s3)*k^2 - 2*s1*l^2 - (2*t-s2-s3)*(p-k)^2) / ((p^2+m^2) * k^2 *
  l^2)
---
name: S3_d12002
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: -16*m*(p^2*p.k - p^2*p.l + 2*p.k^2 - 4*p.k*p.l - 4*p.k*k.l + 2*p.k*l^2 - p.k*m^2 + 2*p.l^2 +
  p.l*k^2 + 2*p.l*k.l - p.l*l^2 + p.l*m^2 - k^2*l^2 + 2*k.l^2 - k.l*l^2 + k.l*m^2 - l^2*m^2) *
  exp(-(2*t-s1)*k^2 - s1*l^2 - s2*(p-k)^2 - s2*(p-l)^2 - (s1-s2)*(k-l)^2) / ((p^2+m^2) * (k^2+m^2) *
  ((p-l)^2+m^2) * l^2 * (p-k)^2)
---
name: S3_d44fc2
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t], s3: [0, s1]}
integrand: 16*d*m*(p^2-p.k) * exp(-(2*t-s1+s3)*p^2 - (s1+s3)*k^2 - 2*s2*l^2 - (s1-s3)*(p-k)^2) / ((p^2+m^2) *
  k^2 * l^2)
---
name: S3_d4d7fc
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t]}
integrand: -8*d*m * exp(-(s1+s2)*p^2 - (s1+s2)*k^2 - (s1+s2)*l^2 - (2*t-s1-s2)*(p-k-l)^2) / ((p^2+m^2) * k^2 *
  l^2)
---
name: S3_d54884
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t], s3: [0, s1]}
integrand: 32*m*p.l * exp(-(s2+s3)*p^2 - (s1+s2)*k^2 - (s1-s3)*l^2 - (s2+s3)*(p-l)^2 - (2*t-s1-s2)*(k-l)^2) /
  ((p^2+m^2) * k^2 * (p-l)^2)
---
name: S3_d7119e
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: -16*m*(p^2-p.l)*(d*p^2-(2*d-4)*p.k-d*m^2) * exp(-(2*t-s1+s2)*p^2 - (s1+s2)*l^2 - (s1-s2)*(p-l)^2) /
  ((p^2+m^2)^2 * (k^2+m^2) * l^2 * (p-k)^2)
---
name: S3_d901b8
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s2]}
integrand: -32*m*(p^2+p.k)*(p^2-p.l) * exp(-(s1-s2+s3)*p^2 - (2*t-s1)*k^2 - (s2+s3)*l^2 - s1*(p-k)^2 -
  (s2-s3)*(p-l)^2) / ((p^2+m^2) * (k^2+m^2) * l^2 * (p-k)^2)
---
name: S3_d97945
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t], s3: [0, s1]}
integrand: -32*m*p.k*(p.k - p.l + k^2 - k.l) * exp(-s2*p^2 - s3*k^2 - (s2+s3)*l^2 - s1*(p-k)^2 -
  (2*t-s1-s2)*(p-l)^2 - (s1-s3)*(k-l)^2) / ((p^2+m^2) * (k^2+m^2) * l^2 * (p-k)^2)
---
name: S3_d9b067
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: 16*m*(p^2 + p.k - p.l - k.l) * exp(-(2*t-s1)*p^2 - s2*k^2 - (s1+s2)*l^2 - s2*(p-k)^2 -
  (s1-s2)*(p-l)^2) / ((p^2+m^2) * (k^2+m^2) * l^2 * (p-k)^2)
---
name: S3_dba840
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: -8*m*(d*p^2*p.k - (d-2)*p^2*p.l - 2*d*p^2*m^2 - (2*d-4)*p.k*p.l - d*p.k*m^2 + (d-2)*p.l*m^2) *
  exp(-s1*p^2 - (2*t-s1)*k^2 - s1*(p-k)^2) / ((p^2+m^2)^2 * (k^2+m^2) * (l^2+m^2) * (p-k)^2 * (p-l)^2)
---
name: S3_dd040a
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: -4*m*d^2 * exp(-2*t*p^2 - 2*s1*k^2 - 2*s2*l^2) / ((p^2+m^2) * k^2 * l^2)
---
name: S3_e0d951
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s2]}
integrand: -32*m*(p.k+k^2)*(p^2-p.l) * exp(-(2*t-s1+s2-s3)*p^2 - s3*k^2 - (s1+s2)*l^2 - s3*(p-k)^2 -
  (s1-s2)*(p-l)^2) / ((p^2+m^2) * (k^2+m^2) * l^2 * (p-k)^2)
---
name: S3_e13f98
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: -16*m*(p^2*p.k - p^2*p.l + 2*p.k^2 - 4*p.k*p.l - 4*p.k*k.l + 2*p.k*l^2 - p.k*m^2 + 2*p.l^2 +
  p.l*k^2 + 2*p.l*k.l - p.l*l^2 + p.l*m^2 - k^2*l^2 + 2*k.l^2 - k.l*l^2 + k.l*m^2 - l^2*m^2) *
  exp(-(2*t-s1)*k^2 - s1*l^2 - s2*(p-k)^2 - s2*(p-l)^2 - (s1-s2)*(k-l)^2) / ((p^2+m^2) * (k^2+m^2) *
  ((p-l)^2+m^2) * l^2 * (p-k)^2)
---
name: S3_e3c5e5
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: 4*d*m*(d*p^2-(2*d-4)*p.k-d*m^2) * exp(-2*t*p^2 - 2*s1*l^2) / ((p^2+m^2)^2 * (k^2+m^2) * l^2 *
  (p-k)^2)
---
name: S3_ead7ef
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t]}
integrand: 16*m*(p^2+p.k) * exp(-s1*p^2 - s2*k^2 - (s1+s2)*l^2 - s2*(p-k)^2 - (2*t-s1-s2)*(p-l)^2) /
  ((p^2+m^2) * (k^2+m^2) * l^2 * (p-k)^2)
---
name: S3_ef8422
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: 4*d*m*(d*p^2-(2*d-4)*p.k-d*m^2) * exp(-2*t*p^2 - 2*s1*l^2) / ((p^2+m^2)^2 * (k^2+m^2) * l^2 *
  (p-k)^2)
---
name: S3_f1949d
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s2]}
integrand: 32*m*p.l * exp(-(2*t-s1+s3)*p^2 - (s1+s2)*k^2 - (s2-s3)*l^2 - (s1+s3)*(p-l)^2 - (s1-s2)*(k-l)^2) /
  ((p^2+m^2) * k^2 * (p-l)^2)
---
name: S3_f3866c
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: 8*d*m*(p.k+k^2) * exp(-(2*t-s2)*p^2 - s2*k^2 - 2*s1*l^2 - s2*(p-k)^2) / ((p^2+m^2) * (k^2+m^2) *
  l^2 * (p-k)^2)
---
name: S3_f4b0b9
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t], s3: [0, s1]}
integrand: -32*m*p^2*(p.k+k^2) * exp(-(s1+s2-s3)*p^2 - s3*k^2 - (s1+s2)*l^2 - s3*(p-k)^2 -
  (2*t-s1-s2)*(p-l)^2) / ((p^2+m^2) * (k^2+m^2) * l^2 * (p-k)^2)
---
name: S3_f71989
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: 8*d*m*(p.k+k^2) * exp(-(2*t-s1)*p^2 - s1*k^2 - 2*s2*l^2 - s1*(p-k)^2) / ((p^2+m^2) * (k^2+m^2) *
  l^2 * (p-k)^2)
---
name: S3_fa88d8
momenta: [p, k, l]
integrand: 4*m*((d^2-2*d)*p^2*p.k + (d^2-2*d)*p^2*p.l + (d^2-4*d+4)*p^2*k.l + 3*d^2*p^2*m^2 -
  (4*d^2-16*d+16)*p.k*p.l - (3*d^2-6*d)*p.k*m^2 - (3*d^2-6*d)*p.l*m^2 + (d^2-4*d+4)*k.l*m^2 - d^2*m^4) *
  exp(-2*t*p^2) / ((p^2+m^2)^3 * (k^2+m^2) * (l^2+m^2) * (p-k)^2 * (p-l)^2)
---
name: S3_fe2c07
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t], s3: [0, s1]}
integrand: 16*d*m*p^2 * exp(-(s1+s2)*p^2 - (s1+s2)*k^2 - 2*s3*l^2 - (2*t-s1-s2)*(p-k)^2) / ((p^2+m^2) * k^2 *
  l^2)
