name: S3_CACF
description: S at three loops, bare, without the factor g0^4 Nc CA*CF
sum: S3_014147 - 1/2*S3_0cffc3 - 1/4*S3_0f4c9b + S3_13c0da - 1/2*S3_153684 + S3_15449d + S3_1cb08f -
  1/4*S3_1d0d38 + S3_22b15d + S3_22bdb0 + S3_23ee5d + S3_24702c - 1/4*S3_27a165 + S3_2855a6 + S3_28ed5b +
  S3_29dda7 - 1/4*S3_2ab347 + S3_2b104b - 1/4*S3_2c96ec + S3_311ada + S3_31c7f5 + S3_3c398a + S3_3cc15a +
  S3_3ef040 + S3_3f72d3 + S3_3ffe81 - 1/4*S3_426d7b + S3_42b6e5 + S3_434266 - 1/4*S3_43de1a + S3_499736 +
  S3_49f318 - 1/4*S3_4bb3f9 - 1/2*S3_4c1a76 + S3_4dee50 - 1/4*S3_507c8f + S3_51f8ad + S3_5478da + S3_56ce68 +
  S3_580bd8 + S3_58d03b + S3_5d2f56 + S3_5de6c1 + S3_5f5c3a - 1/2*S3_5fe03f + S3_60c2da + S3_622bd5 +
  S3_62a3ec - 1/2*S3_63ee87 - 1/4*S3_640f7e + S3_64571e - 1/4*S3_65edc6 + S3_6a897e - 1/2*S3_6e9c4d +
  S3_70ace8 + S3_736492 + S3_743637 + S3_743fb0 + S3_752991 + S3_77301d + S3_79f70f + S3_7a36b1 + S3_7bb9c9 +
  S3_7ccc06 + S3_820650 - 1/2*S3_89331c + S3_89d1eb + S3_8b55cf - 1/2*S3_8d7c45 + S3_8f1956 - 1/4*S3_8ff62e -
  1/4*S3_905404 + S3_92be17 + S3_935730 + S3_99005e + S3_99aaac - 1/4*S3_9cca8a + S3_9f4809 - 1/2*S3_a03520 -
  1/2*S3_a179a1 + S3_a32c06 + S3_a35e5c + S3_b13b22 - 1/2*S3_b215d8 + S3_b33ebb + S3_b38cf9 + S3_b46fe2 -
  1/2*S3_b4d9e8 + S3_ba4e93 + S3_bbcd2b + S3_bc2d6d - 1/4*S3_bcecbd + S3_c473d8 + S3_c4760c - 1/4*S3_c6d27a +
  S3_c79186 - 1/4*S3_ca385d - 1/4*S3_ca913b + S3_cbf1f7 + S3_cc5def + S3_cce2ed + S3_ce8440 + S3_ce904d +
  S3_cf1e8a + S3_cf9e8d + S3_d01378 - 1/2*S3_d12002 - 1/4*S3_d4d7fc - 1/4*S3_d54884 - 1/2*S3_d97945 -
  1/4*S3_d9b067 + S3_dba301 + S3_dbd2d2 + S3_dde674 + S3_dfa6f5 - 1/2*S3_e13f98 + S3_e2dc5d + S3_e588aa -
  1/4*S3_ead7ef + S3_efd498 - 1/4*S3_f1949d + S3_f598b9 + S3_f642b0 + S3_f9a01c + S3_fb18df + S3_fbc702 +
  S3_fcc1fc
---
name: S3_014147
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t], s3: [0, s1]}
integrand: -8*m*(2*p^2*p.k + 3*p^2*k^2 + p^2*k.l - 2*p.k^2 - 2*p.k*p.l - p.k*k^2 - p.k*k.l) * exp(-s2*p^2 -
  s1*k^2 - (2*t-s1-s2)*l^2 - s3*(p-k)^2 - (s2+s3)*(p-l)^2 - (s1-s3)*(k-l)^2) / ((p^2+m^2) * (k^2+m^2) *
  (p-k)^2 * (p-l)^2)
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
name: S3_13c0da
momenta: [p, k, l]
integrand: 4*m*((d-1)*p^2*p.k + (d-1)*p^2*p.l - (2*d-2)*p^2*k^2 + (6*d-10)*p^2*k.l - (2*d-2)*p^2*l^2 +
  (4*d-4)*p^2*m^2 - (4*d-8)*p.k*p.l - (4*d-8)*p.k*k.l + (4*d-8)*p.k*l^2 - (3*d-3)*p.k*m^2 + (4*d-8)*p.l*k^2 -
  (4*d-8)*p.l*k.l - (3*d-3)*p.l*m^2 + (2*d-2)*k^2*m^2 - (2*d-2)*k.l*m^2 + (2*d-2)*l^2*m^2) * exp(-2*t*p^2) /
  ((p^2+m^2)^2 * (k^2+m^2) * (l^2+m^2) * (p-k)^2 * (p-l)^2 * (k-l)^2)
---
name: S3_153684
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: 8*m*(2*p^2*k^2 - (d-2)*p^2*k.l - 4*p.k^2 - 2*p.k*k^2 + 4*p.k*k.l - (d-2)*p.k*l^2 + 2*p.k*m^2 +
  (2*d-4)*p.l*k.l - (d-2)*k^2*k.l - (d-2)*k^2*l^2 + 2*k^2*m^2 + (2*d-4)*k.l^2 - 2*d*k.l*m^2) *
  exp(-(2*t-s1)*p^2 - s1*k^2 - s1*(p-k)^2) / ((p^2+m^2) * (k^2+m^2) * ((p-l)^2+m^2) * ((k-l)^2+m^2) * l^2 *
  (p-k)^2)
---
name: S3_15449d
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s2]}
integrand: -8*m*(2*p^2*k.l - 2*p.k*k.l + 3*p.l*k^2 - p.l*k.l - k^2*k.l - k.l^2) * exp(-(2*t-s1)*p^2 - s2*k^2 -
  (s1-s2)*l^2 - s3*(p-k)^2 - (s1+s3)*(p-l)^2 - (s2-s3)*(k-l)^2) / ((p^2+m^2) * (k^2+m^2) * (p-k)^2 * (p-l)^2)
---
name: S3_1cb08f
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: 8*m*(d-1)*(p.k+k^2) * exp(-(2*t-s1)*p^2 - s1*k^2 - s1*(p-k)^2) / ((p^2+m^2) * (k^2+m^2) * l^2 *
  (p-k)^4)
---
name: S3_1d0d38
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: 16*m*(p^2+p.k) * exp(-s2*p^2 - (2*t-s1)*k^2 - (s1+s2)*l^2 - s1*(p-k)^2 - (s1-s2)*(p-l)^2) /
  ((p^2+m^2) * (k^2+m^2) * l^2 * (p-k)^2)
---
name: S3_22b15d
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t]}
integrand: 16*m*p^2*(d-1) * exp(-(s1+s2)*p^2 - (s1+s2)*k^2 - (2*t-s1-s2)*(p-k)^2) / ((p^2+m^2) * k^4 * l^2)
---
name: S3_22bdb0
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s1]}
integrand: 16*m*(d-1)*(p^2-p.k) * exp(-(2*t-s1+s2)*p^2 - (s1+s2)*k^2 - 2*s3*l^2 - (s1-s2)*(p-k)^2) /
  ((p^2+m^2) * k^2 * l^2)
---
name: S3_23ee5d
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s2], s4: [0, s3]}
integrand: 16*m*(2*p^2*p.k - p^2*p.l - 2*p^2*k^2 - p.k*p.l + p.l^2 + 2*p.l*k^2 - p.l*k.l) *
  exp(-(2*t-s1+s3)*p^2 - (s1+s4)*k^2 - (s3-s4)*l^2 - (s1-s2)*(p-k)^2 - (s2-s3)*(p-l)^2 - (s2+s4)*(k-l)^2) /
  ((p^2+m^2) * k^2 * (k-l)^2)
---
name: S3_24702c
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: 8*m*(d-1)*(p.k+k^2) * exp(-(2*t-s1)*p^2 - s1*k^2 - 2*s2*l^2 - s1*(p-k)^2) / ((p^2+m^2) * (k^2+m^2)
  * l^2 * (p-k)^2)
---
name: S3_27a165
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: 16*m*(p^2+p.k) * exp(-s2*p^2 - (2*t-s1)*k^2 - (s1+s2)*l^2 - s1*(p-k)^2 - (s1-s2)*(p-l)^2) /
  ((p^2+m^2) * (k^2+m^2) * l^2 * (p-k)^2)
---
name: S3_2855a6
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: -8*m*(5*p^2*k^2 - 2*p^2*k.l + 2*p^2*l^2 + (d-6)*p.k^2 - (4*d-6)*p.k*p.l - (d-1)*p.k*k^2 +
  (2*d-1)*p.k*k.l - 2*p.k*l^2 + (4*d-6)*p.l^2 + (2*d-3)*p.l*k^2 - (4*d-6)*p.l*k.l) * exp(-(2*t-s1+s2)*p^2 -
  (s1+s2)*k^2 - (s1-s2)*(p-k)^2) / ((p^2+m^2) * k^4 * l^2 * (k-l)^2)
---
name: S3_28ed5b
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: 4*m*(k.l-l^2) * exp(-2*t*p^2 - 2*s1*k^2) / ((p^2+m^2) * k^4 * l^2 * (k-l)^2)
---
name: S3_29dda7
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t], s3: [0, s1], s4: [0, s3]}
integrand: 16*m*(2*p^2*p.k - p^2*p.l - 2*p^2*k.l + p.l^2) * exp(-(s2+s3)*p^2 - (s2+s4)*k^2 - (s3-s4)*l^2 -
  (2*t-s1-s2)*(p-k)^2 - (s1-s3)*(p-l)^2 - (s1+s4)*(k-l)^2) / ((p^2+m^2) * k^2 * (k-l)^2)
---
name: S3_2ab347
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t], s3: [0, s1]}
integrand: -32*m*(p.k-p.l) * exp(-(s2+s3)*p^2 - (s1+s3)*k^2 - (2*t-s1-s2)*l^2 - (s2+s3)*(p-l)^2 -
  (s1-s3)*(k-l)^2) / ((p^2+m^2) * k^2 * (p-l)^2)
---
name: S3_2b104b
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: -8*d*m*(d-1) * exp(-2*t*p^2 - 2*s1*k^2 - 2*s2*l^2) / ((p^2+m^2) * k^2 * l^2)
---
name: S3_2c96ec
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: 16*m*(p^2 + p.k - p.l - k.l) * exp(-(2*t-s1)*p^2 - s2*k^2 - (s1+s2)*l^2 - s2*(p-k)^2 -
  (s1-s2)*(p-l)^2) / ((p^2+m^2) * (k^2+m^2) * l^2 * (p-k)^2)
---
name: S3_311ada
momenta: [p, k, l]
integrand: 4*m*(d-1)*(d*p^2-(2*d-4)*p.k-d*m^2) * exp(-2*t*p^2) / ((p^2+m^2)^2 * (k^2+m^2) * l^2 * (p-k)^4)
---
name: S3_31c7f5
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t], s3: [0, s1]}
integrand: -8*m*(4*p^2*k^2 - 4*p^2*k.l + 4*p^2*l^2 + (d-5)*p.k^2 - (4*d-8)*p.k*p.l + (4*d-8)*p.l^2) *
  exp(-(s1+s2)*p^2 - (s1+s2-s3)*k^2 - s3*l^2 - (2*t-s1-s2)*(p-k)^2 - s3*(k-l)^2) / ((p^2+m^2) * k^2 * l^2 *
  (k-l)^2)
---
name: S3_3c398a
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t], s3: [0, s1]}
integrand: 16*m*p^2*(d-1) * exp(-(s1+s2)*p^2 - (s1+s2)*k^2 - 2*s3*l^2 - (2*t-s1-s2)*(p-k)^2) / ((p^2+m^2) *
  k^2 * l^2)
---
name: S3_3cc15a
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t], s3: [0, s1], s4: [0, s2]}
integrand: 16*m*(2*p^2*p.k - p^2*p.l - 2*p^2*k^2 + p.k*p.l) * exp(-(s1+s4)*p^2 - (s3+s4)*k^2 - (s1-s3)*l^2 -
  (s2-s4)*(p-k)^2 - (2*t-s1-s2)*(p-l)^2 - (s2+s3)*(k-l)^2) / ((p^2+m^2) * k^2 * (k-l)^2)
---
name: S3_3ef040
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: -8*m*(5*p^2*k^2 - 2*p^2*k.l + 2*p^2*l^2 + (d-6)*p.k^2 - (4*d-6)*p.k*p.l - (d-1)*p.k*k^2 +
  (2*d-1)*p.k*k.l - 2*p.k*l^2 + (4*d-6)*p.l^2 + (2*d-3)*p.l*k^2 - (4*d-6)*p.l*k.l) * exp(-(2*t-s1+s2)*p^2 -
  (s1+s2)*k^2 - (s1-s2)*(p-k)^2) / ((p^2+m^2) * k^4 * l^2 * (k-l)^2)
---
name: S3_3f72d3
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t], s3: [0, s1], s4: [0, s3]}
integrand: 16*m*(2*p^2*p.k - p^2*p.l - 2*p^2*k.l + p.l^2) * exp(-(s2+s3)*p^2 - (s2+s4)*k^2 - (s3-s4)*l^2 -
  (2*t-s1-s2)*(p-k)^2 - (s1-s3)*(p-l)^2 - (s1+s4)*(k-l)^2) / ((p^2+m^2) * k^2 * (k-l)^2)
---
name: S3_3ffe81
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: -16*m*p.l*(p.k - p.l - k^2 + k.l) * exp(-(2*t-s1+s2)*p^2 - (s1+s2)*k^2 - (s1-s2)*(p-k)^2) /
  ((p^2+m^2) * k^4 * l^2 * (k-l)^2)
---
name: S3_426d7b
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: -8*d*m * exp(-(2*t-s1+s2)*p^2 - (s1+s2)*k^2 - (s1+s2)*l^2 - (s1-s2)*(p-k-l)^2) / ((p^2+m^2) * k^2 *
  l^2)
---
name: S3_42b6e5
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t], s3: [0, s1]}
integrand: -16*m*(p^2*k.l + p^2*l^2 - p.k*p.l - p.l^2) * exp(-(s2+s3)*p^2 - s2*k^2 - s3*l^2 -
  (2*t-s1-s2)*(p-k)^2 - (s1-s3)*(p-l)^2 - s1*(k-l)^2) / ((p^2+m^2) * k^2 * l^2 * (k-l)^2)
---
name: S3_434266
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: 16*m*(d-1)*(p^2-p.k) * exp(-(2*t-s1+s2)*p^2 - (s1+s2)*k^2 - (s1-s2)*(p-k)^2) / ((p^2+m^2) * k^4 *
  l^2)
---
name: S3_43de1a
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s2]}
integrand: 32*m*(p^2-p.k) * exp(-(2*t-s1+s3)*p^2 - (s1+s2)*k^2 - (s2+s3)*l^2 - (s1-s2)*(p-k)^2 -
  (s2-s3)*(p-l)^2) / ((p^2+m^2) * k^2 * l^2)
---
name: S3_499736
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s1]}
integrand: -8*m*(4*p^2*k^2 - 4*p^2*k.l + 4*p^2*l^2 + (d-5)*p.k^2 - (4*d-8)*p.k*p.l - (d-1)*p.k*k^2 +
  2*d*p.k*k.l - 4*p.k*l^2 + (4*d-8)*p.l^2 + (2*d-4)*p.l*k^2 - (4*d-8)*p.l*k.l) * exp(-(2*t-s1+s2)*p^2 -
  (s1+s2-s3)*k^2 - s3*l^2 - (s1-s2)*(p-k)^2 - s3*(k-l)^2) / ((p^2+m^2) * k^2 * l^2 * (k-l)^2)
---
name: S3_49f318
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: -4*d*m*(d-1) * exp(-2*t*p^2 - 2*s1*k^2) / ((p^2+m^2) * k^4 * l^2)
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
name: S3_4dee50
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: -4*d*m*(d-1) * exp(-2*t*p^2 - 2*s1*k^2) / ((p^2+m^2) * k^4 * l^2)
---
name: S3_507c8f
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t], s3: [0, s1]}
integrand: 32*m*p^2 * exp(-(s2+s3)*p^2 - (s1+s2)*k^2 - (s1+s3)*l^2 - (2*t-s1-s2)*(p-k)^2 - (s1-s3)*(p-l)^2) /
  ((p^2+m^2) * k^2 * l^2)
---
name: S3_51f8ad
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s1], s4: [0, s2]}
integrand: 16*m*(2*p^2*p.k - p^2*p.l - 2*p^2*k^2 + 2*p^2*k.l - p^2*l^2 - 3*p.k*p.l + p.k*l^2 + 2*p.l^2 +
  2*p.l*k^2 - 2*p.l*k.l) * exp(-(2*t-s1+s4)*p^2 - (s3+s4)*k^2 - (s1-s3)*l^2 - (s2-s4)*(p-k)^2 -
  (s1-s2)*(p-l)^2 - (s2+s3)*(k-l)^2) / ((p^2+m^2) * k^2 * (k-l)^2)
---
name: S3_5478da
momenta: [p, k, l]
integrand: 4*m*(p^2*k.l - p^2*l^2 - 4*p.k*p.l + 2*p.k*l^2 + 4*p.l^2 + 2*p.l*k^2 - 4*p.l*k.l + k.l*m^2 -
  l^2*m^2) * exp(-2*t*p^2) / ((p^2+m^2)^2 * ((p-k)^2+m^2) * k^4 * l^2 * (k-l)^2)
---
name: S3_56ce68
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s2]}
integrand: -16*m*(p^2*k^2 - p^2*k.l + p^2*l^2 - p.k^2 + p.k*p.l + p.k*k.l - p.k*l^2 - p.l^2 - p.l*k^2 +
  p.l*k.l) * exp(-(2*t-s1+s3)*p^2 - s1*k^2 - s3*l^2 - (s1-s2)*(p-k)^2 - (s2-s3)*(p-l)^2 - s2*(k-l)^2) /
  ((p^2+m^2) * k^2 * l^2 * (k-l)^2)
---
name: S3_580bd8
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: 16*m*(d-1)*(p^2-p.k) * exp(-(2*t-s1+s2)*p^2 - (s1+s2)*k^2 - (s1-s2)*(p-k)^2) / ((p^2+m^2) * k^4 *
  l^2)
---
name: S3_58d03b
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t], s3: [0, s1], s4: [0, s3]}
integrand: -16*m*(4*p^2*k^2 - 2*p^2*k.l + 2*p^2*l^2 - 3*p.k^2 - (2*d-3)*p.k*p.l + (4*d-8)*p.l^2) *
  exp(-(s1+s2)*p^2 - (s1+s2-s3+s4)*k^2 - (s3+s4)*l^2 - (2*t-s1-s2)*(p-k)^2 - (s3-s4)*(k-l)^2) / ((p^2+m^2) *
  k^2 * l^2)
---
name: S3_5d2f56
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s2], s4: [0, s3]}
integrand: 16*m*(2*p^2*p.k - p^2*p.l - 2*p^2*k^2 - p.k*p.l + p.l^2 + 2*p.l*k^2 - p.l*k.l) *
  exp(-(2*t-s1+s3)*p^2 - (s1+s4)*k^2 - (s3-s4)*l^2 - (s1-s2)*(p-k)^2 - (s2-s3)*(p-l)^2 - (s2+s4)*(k-l)^2) /
  ((p^2+m^2) * k^2 * (k-l)^2)
---
name: S3_5de6c1
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t], s3: [0, s1]}
integrand: -8*m*(4*p^2*k^2 - 4*p^2*k.l + 4*p^2*l^2 + (d-5)*p.k^2 - (4*d-8)*p.k*p.l + (4*d-8)*p.l^2) *
  exp(-(s1+s2)*p^2 - (s1+s2-s3)*k^2 - s3*l^2 - (2*t-s1-s2)*(p-k)^2 - s3*(k-l)^2) / ((p^2+m^2) * k^2 * l^2 *
  (k-l)^2)
---
name: S3_5f5c3a
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s2]}
integrand: -8*m*(8*p^2*k^2 - 4*p^2*k.l + 4*p^2*l^2 - 6*p.k^2 - (4*d-6)*p.k*p.l - 3*p.k*k^2 + (2*d+3)*p.k*k.l -
  6*p.k*l^2 + (8*d-16)*p.l^2 + (4*d-6)*p.l*k^2 - (12*d-24)*p.l*k.l + k^4 - (2*d-1)*k^2*k.l + 2*k^2*l^2 +
  (4*d-8)*k.l^2) * exp(-(2*t-s1)*p^2 - (s1-s2+s3)*k^2 - (s2+s3)*l^2 - s1*(p-k)^2 - (s2-s3)*(k-l)^2) /
  ((p^2+m^2) * ((p-k)^2+m^2) * k^2 * l^2)
---
name: S3_5fe03f
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: 8*m*(2*p^2*k^2 - (d-2)*p^2*k.l - 4*p.k^2 - 2*p.k*k^2 + 4*p.k*k.l - (d-2)*p.k*l^2 + 2*p.k*m^2 +
  (2*d-4)*p.l*k.l - (d-2)*k^2*k.l - (d-2)*k^2*l^2 + 2*k^2*m^2 + (2*d-4)*k.l^2 - 2*d*k.l*m^2) *
  exp(-(2*t-s1)*p^2 - s1*k^2 - s1*(p-k)^2) / ((p^2+m^2) * (k^2+m^2) * ((p-l)^2+m^2) * ((k-l)^2+m^2) * l^2 *
  (p-k)^2)
---
name: S3_60c2da
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t], s3: [0, s1]}
integrand: -16*m*(p^2*k.l + p^2*l^2 - p.k*p.l - p.l^2) * exp(-(s2+s3)*p^2 - s2*k^2 - s3*l^2 -
  (2*t-s1-s2)*(p-k)^2 - (s1-s3)*(p-l)^2 - s1*(k-l)^2) / ((p^2+m^2) * k^2 * l^2 * (k-l)^2)
---
name: S3_622bd5
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: 8*m*(d-1)*(p.k+k^2) * exp(-(2*t-s1)*p^2 - s1*k^2 - s1*(p-k)^2) / ((p^2+m^2) * (k^2+m^2) * l^2 *
  (p-k)^4)
---
name: S3_62a3ec
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t], s3: [0, s1], s4: [0, s1]}
integrand: -16*m*(p^2*p.k + p^2*p.l + p^2*k.l + p^2*l^2 - 2*p.k*p.l - 2*p.l^2) * exp(-(s2+s3)*p^2 -
  (s2+s4)*k^2 - (s3+s4)*l^2 - (2*t-s1-s2)*(p-k)^2 - (s1-s3)*(p-l)^2 - (s1-s4)*(k-l)^2) / ((p^2+m^2) * k^2 *
  l^2)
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
name: S3_64571e
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s2], s4: [0, s3]}
integrand: -16*m*(4*p^2*k^2 - 2*p^2*k.l + 2*p^2*l^2 - 3*p.k^2 - (2*d-3)*p.k*p.l - p.k*k^2 + (2*d-1)*p.k*k.l -
  2*p.k*l^2 + (4*d-8)*p.l^2 - (4*d-8)*p.l*k.l) * exp(-(2*t-s1+s2)*p^2 - (s1+s2-s3+s4)*k^2 - (s3+s4)*l^2 -
  (s1-s2)*(p-k)^2 - (s3-s4)*(k-l)^2) / ((p^2+m^2) * k^2 * l^2)
---
name: S3_65edc6
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: -8*m*((d-2)*p.k + (d-2)*p.l - d*k.l + d*m^2) * exp(-(2*t-s1)*k^2 - s1*l^2 - s1*(p-k)^2 -
  s1*(p-l)^2) / ((p^2+m^2) * (k^2+m^2) * (l^2+m^2) * (p-k)^2 * (p-l)^2)
---
name: S3_6a897e
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s1], s4: [0, s2]}
integrand: 16*m*(2*p^2*p.k - p^2*p.l - 2*p^2*k^2 + 2*p^2*k.l - p^2*l^2 - 3*p.k*p.l + p.k*l^2 + 2*p.l^2 +
  2*p.l*k^2 - 2*p.l*k.l) * exp(-(2*t-s1+s4)*p^2 - (s3+s4)*k^2 - (s1-s3)*l^2 - (s2-s4)*(p-k)^2 -
  (s1-s2)*(p-l)^2 - (s2+s3)*(k-l)^2) / ((p^2+m^2) * k^2 * (k-l)^2)
---
name: S3_6e9c4d
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t], s3: [0, s1], s4: [0, s2]}
integrand: -64*m*p.l*(p^2-p.k) * exp(-(s3+s4)*p^2 - (s1+s4)*k^2 - (s1-s3)*l^2 - (s2-s4)*(p-k)^2 -
  (s2+s3)*(p-l)^2 - (2*t-s1-s2)*(k-l)^2) / ((p^2+m^2) * k^2 * (p-l)^2)
---
name: S3_70ace8
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t], s3: [0, s1], s4: [0, s2]}
integrand: 16*m*(2*p^2*p.k - p^2*p.l - 2*p^2*k^2 + p.k*p.l) * exp(-(s1+s4)*p^2 - (s3+s4)*k^2 - (s1-s3)*l^2 -
  (s2-s4)*(p-k)^2 - (2*t-s1-s2)*(p-l)^2 - (s2+s3)*(k-l)^2) / ((p^2+m^2) * k^2 * (k-l)^2)
---
name: S3_736492
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s2]}
integrand: -8*m*(8*p^2*k^2 - 4*p^2*k.l + 4*p^2*l^2 - 6*p.k^2 - (4*d-6)*p.k*p.l - 3*p.k*k^2 + (2*d+3)*p.k*k.l -
  6*p.k*l^2 + (8*d-16)*p.l^2 + (4*d-6)*p.l*k^2 - (12*d-24)*p.l*k.l + k^4 - (2*d-1)*k^2*k.l + 2*k^2*l^2 +
  (4*d-8)*k.l^2) * exp(-(2*t-s1)*p^2 - (s1-s2+s3)*k^2 - (s2+s3)*l^2 - s1*(p-k)^2 - (s2-s3)*(k-l)^2) /
  ((p^2+m^2) * ((p-k)^2+m^2) * k^2 * l^2)
---
name: S3_743637
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s2], s4: [0, s3]}
integrand: -16*m*(4*p^2*k^2 - 2*p^2*k.l + 2*p^2*l^2 - 3*p.k^2 - (2*d-3)*p.k*p.l - p.k*k^2 + (2*d-1)*p.k*k.l -
  2*p.k*l^2 + (4*d-8)*p.l^2 - (4*d-8)*p.l*k.l) * exp(-(2*t-s1+s2)*p^2 - (s1+s2-s3+s4)*k^2 - (s3+s4)*l^2 -
  (s1-s2)*(p-k)^2 - (s3-s4)*(k-l)^2) / ((p^2+m^2) * k^2 * l^2)
---
name: S3_743fb0
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s1]}
integrand: 16*m*(d-1)*(p^2-p.k) * exp(-(2*t-s1+s2)*p^2 - (s1+s2)*k^2 - 2*s3*l^2 - (s1-s2)*(p-k)^2) /
  ((p^2+m^2) * k^2 * l^2)
---
name: S3_752991
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: -4*m*(8*p^2*k^2 - 8*p^2*k.l + 8*p^2*l^2 + (2*d-10)*p.k^2 - (8*d-16)*p.k*p.l - (3*d-3)*p.k*k^2 +
  6*d*p.k*k.l - 12*p.k*l^2 + (8*d-16)*p.l^2 + (6*d-12)*p.l*k^2 - (12*d-24)*p.l*k.l + (d-1)*k^4 -
  (4*d-4)*k^2*k.l + 4*k^2*l^2 + (4*d-8)*k.l^2) * exp(-(2*t-s1)*p^2 - (s1-s2)*k^2 - s2*l^2 - s1*(p-k)^2 -
  s2*(k-l)^2) / ((p^2+m^2) * ((p-k)^2+m^2) * k^2 * l^2 * (k-l)^2)
---
name: S3_77301d
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: -4*m*(3*p^2*k^2 - p^2*k.l + (d-4)*p.k^2 - (d-2)*p.k*p.l + (d-1)*p.k*k^2 - (3*d-2)*p.k*k.l +
  2*p.k*l^2 - (d-1)*p.k*m^2 - (d-2)*p.l*k^2 + (2*d-4)*p.l*k.l - (d-1)*k^2*k.l + 2*k^2*l^2 - (d-1)*k^2*m^2 +
  (2*d-4)*k.l^2 + (2*d-2)*k.l*m^2) * exp(-(2*t-s1)*p^2 - s1*k^2 - s1*(p-k)^2) / ((p^2+m^2) * (k^2+m^2) *
  (l^2+m^2) * (p-k)^2 * (p-l)^2 * (k-l)^2)
---
name: S3_79f70f
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s1], s4: [0, s2]}
integrand: -8*m*(8*p^2*k^2 - 8*p^2*k.l + 4*p^2*l^2 + (4*d-8)*p.k^2 - (4*d-8)*p.k*p.l - (4*d-8)*p.k*k.l +
  (2*d-4)*p.k*l^2 + (d-4)*p.l^2 - 8*p.l*k^2 + (2*d+4)*p.l*k.l - d*p.l*l^2) * exp(-(2*t-s1+s2)*p^2 -
  (s3+s4)*k^2 - (s1+s2-s3-s4)*l^2 - (s1-s2)*(p-l)^2 - (s3+s4)*(k-l)^2) / ((p^2+m^2) * k^2 * (k-l)^2)
---
name: S3_7a36b1
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t], s3: [0, s1]}
integrand: 16*m*p^2*(d-1) * exp(-(s1+s2)*p^2 - (s1+s2)*k^2 - 2*s3*l^2 - (2*t-s1-s2)*(p-k)^2) / ((p^2+m^2) *
  k^2 * l^2)
---
name: S3_7bb9c9
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: 8*m*(d-1)*(p.k+k^2) * exp(-(2*t-s1)*p^2 - s1*k^2 - 2*s2*l^2 - s1*(p-k)^2) / ((p^2+m^2) * (k^2+m^2)
  * l^2 * (p-k)^2)
---
name: S3_7ccc06
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: -4*m*(3*p^2*k^2 - p^2*k.l + (d-4)*p.k^2 - (d-2)*p.k*p.l + (d-1)*p.k*k^2 - (3*d-2)*p.k*k.l +
  2*p.k*l^2 - (d-1)*p.k*m^2 - (d-2)*p.l*k^2 + (2*d-4)*p.l*k.l - (d-1)*k^2*k.l + 2*k^2*l^2 - (d-1)*k^2*m^2 +
  (2*d-4)*k.l^2 + (2*d-2)*k.l*m^2) * exp(-(2*t-s1)*p^2 - s1*k^2 - s1*(p-k)^2) / ((p^2+m^2) * (k^2+m^2) *
  (l^2+m^2) * (p-k)^2 * (p-l)^2 * (k-l)^2)
---
name: S3_820650
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s2]}
integrand: 8*m*((4*d-3)*k^2-(4*d-3)*k.l+(6*d-8)*l^2) * exp(-2*t*p^2 - (2*s1-s2+s3)*k^2 - (s2+s3)*l^2 -
  (s2-s3)*(k-l)^2) / ((p^2+m^2) * k^2 * l^2)
---
name: S3_89331c
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t], s3: [0, s1], s4: [0, s3]}
integrand: 64*m*(p.k-p.l)*(p^2-p.k) * exp(-(s2+s4)*p^2 - (s1+s4)*k^2 - (2*t-s1-s2)*l^2 - (s3-s4)*(p-k)^2 -
  (s2+s3)*(p-l)^2 - (s1-s3)*(k-l)^2) / ((p^2+m^2) * k^2 * (p-l)^2)
---
name: S3_89d1eb
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s1]}
integrand: 2*m*((5*d-4)*k^2+2*d*k.l+(5*d-4)*l^2) * exp(-2*t*p^2 - (s2+s3)*k^2 - (s2+s3)*l^2 -
  (2*s1-s2-s3)*(k-l)^2) / ((p^2+m^2) * k^2 * l^2)
---
name: S3_8b55cf
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t], s3: [0, s1], s4: [0, s3]}
integrand: -16*m*(4*p^2*k^2 - 2*p^2*k.l + 2*p^2*l^2 - 3*p.k^2 - (2*d-3)*p.k*p.l + (4*d-8)*p.l^2) *
  exp(-(s1+s2)*p^2 - (s1+s2-s3+s4)*k^2 - (s3+s4)*l^2 - (2*t-s1-s2)*(p-k)^2 - (s3-s4)*(k-l)^2) / ((p^2+m^2) *
  k^2 * l^2)
---
name: S3_8d7c45
momenta: [p, k, l]
integrand: -4*m*(2*d*p^2*p.k - (d^2-4*d+4)*p^2*p.l - (d^2-8*d+12)*p^2*k^2 + (d^2-10*d+12)*p^2*k.l +
  (d^2-4*d+4)*p^2*l^2 - (d^2-6*d+8)*p^2*m^2 - (8*d-16)*p.k^2 + (8*d-16)*p.k*p.l + (8*d-16)*p.k*k.l -
  (2*d^2-12*d+16)*p.k*l^2 - 6*d*p.k*m^2 + (2*d^2-12*d+16)*p.l*k^2 - (8*d-16)*p.l*k.l + (d^2+4)*p.l*m^2 -
  (d^2-4*d+4)*k^2*m^2 + (d^2-2*d+4)*k.l*m^2 - (d^2-4*d+4)*l^2*m^2 - (d^2-2*d)*m^4) * exp(-2*t*p^2) /
  ((p^2+m^2)^2 * (k^2+m^2) * ((p-l)^2+m^2) * ((k-l)^2+m^2) * l^2 * (p-k)^2)
---
name: S3_8f1956
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: 12*m*(d-1)*(k^2-k.l+l^2) * exp(-2*t*p^2 - 2*s1*k^2) / ((p^2+m^2) * k^4 * l^2 * (k-l)^2)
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
name: S3_92be17
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s2]}
integrand: -8*m*(2*p^2*k.l - 2*p.k*k.l + 3*p.l*k^2 - p.l*k.l - k^2*k.l - k.l^2) * exp(-(2*t-s1)*p^2 - s2*k^2 -
  (s1-s2)*l^2 - s3*(p-k)^2 - (s1+s3)*(p-l)^2 - (s2-s3)*(k-l)^2) / ((p^2+m^2) * (k^2+m^2) * (p-k)^2 * (p-l)^2)
---
name: S3_935730
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: -8*m*(p^2*k.l - p.k*p.l - 2*p.k*k.l + p.k*l^2 + 2*p.l*k^2 - p.l*k.l + k^2*l^2 - k.l^2) *
  exp(-(2*t-s1)*p^2 - s2*k^2 - (s1-s2)*l^2 - s1*(p-l)^2 - s2*(k-l)^2) / ((p^2+m^2) * (k^2+m^2) * (p-k)^2 *
  (p-l)^2 * (k-l)^2)
---
name: S3_99005e
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: 4*m*(k.l-l^2) * exp(-2*t*p^2 - 2*s1*k^2) / ((p^2+m^2) * k^4 * l^2 * (k-l)^2)
---
name: S3_99aaac
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: -8*d*m*(d-1) * exp(-2*t*p^2 - 2*s1*k^2 - 2*s2*l^2) / ((p^2+m^2) * k^2 * l^2)
---
name: S3_9cca8a
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: -8*d*m * exp(-(2*t-s1+s2)*p^2 - (s1+s2)*k^2 - (s1+s2)*l^2 - (s1-s2)*(p-k-l)^2) / ((p^2+m^2) * k^2 *
  l^2)
---
name: S3_9f4809
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s1], s4: [0, s2]}
integrand: -8*m*(8*p^2*k^2 - 8*p^2*k.l + 4*p^2*l^2 + (4*d-8)*p.k^2 - (4*d-8)*p.k*p.l - (4*d-8)*p.k*k.l +
  (2*d-4)*p.k*l^2 + (d-4)*p.l^2 - 8*p.l*k^2 + (2*d+4)*p.l*k.l - d*p.l*l^2) * exp(-(2*t-s1+s2)*p^2 -
  (s3+s4)*k^2 - (s1+s2-s3-s4)*l^2 - (s1-s2)*(p-l)^2 - (s3+s4)*(k-l)^2) / ((p^2+m^2) * k^2 * (k-l)^2)
---
name: S3_a03520
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s2]}
integrand: -32*m*(p.k-k.l)*(p.k - p.l + k^2 - k.l) * exp(-(2*t-s1)*p^2 - s3*k^2 - (s1+s3)*l^2 - s2*(p-k)^2 -
  (s1-s2)*(p-l)^2 - (s2-s3)*(k-l)^2) / ((p^2+m^2) * (k^2+m^2) * l^2 * (p-k)^2)
---
name: S3_a179a1
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s2], s4: [0, s3]}
integrand: 64*m*(p.k-p.l)*(p.l-k.l) * exp(-(2*t-s1+s4)*p^2 - (s1+s3)*k^2 - (s3-s4)*l^2 - (s1-s2)*(p-k)^2 -
  (s2+s4)*(p-l)^2 - (s2-s3)*(k-l)^2) / ((p^2+m^2) * k^2 * (p-l)^2)
---
name: S3_a32c06
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s2]}
integrand: -16*m*(p^2*k^2 - p^2*k.l + p^2*l^2 - p.k^2 + p.k*p.l + p.k*k.l - p.k*l^2 - p.l^2 - p.l*k^2 +
  p.l*k.l) * exp(-(2*t-s1+s3)*p^2 - s1*k^2 - s3*l^2 - (s1-s2)*(p-k)^2 - (s2-s3)*(p-l)^2 - s2*(k-l)^2) /
  ((p^2+m^2) * k^2 * l^2 * (k-l)^2)
---
name: S3_a35e5c
momenta: [p, k, l]
integrand: 4*m*((3*d-13)*p^2*k^2 - (3*d-7)*p^2*k.l + (3*d-7)*p^2*l^2 - (2*d-12)*p.k^2 + (8*d-12)*p.k*p.l -
  (4*d-4)*p.k*k^2 + (2*d-4)*p.k*k.l - (6*d-10)*p.k*l^2 - (8*d-12)*p.l^2 - (4*d-6)*p.l*k^2 + (8*d-12)*p.l*k.l +
  (3*d-3)*k^2*m^2 - (3*d-3)*k.l*m^2 + (3*d-3)*l^2*m^2) * exp(-2*t*p^2) / ((p^2+m^2)^2 * ((p-k)^2+m^2) * k^4 *
  l^2 * (k-l)^2)
---
name: S3_b13b22
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s1]}
integrand: -8*m*(2*p^2*p.l + 3*p^2*k.l + p^2*l^2 - 2*p.k*p.l - p.k*k.l + p.k*l^2 - 2*p.l^2 - 2*p.l*k.l) *
  exp(-s2*p^2 - (2*t-s1)*k^2 - (s1-s2)*l^2 - s3*(p-k)^2 - (s2+s3)*(p-l)^2 - (s1-s3)*(k-l)^2) / ((p^2+m^2) *
  (k^2+m^2) * (p-k)^2 * (p-l)^2)
---
name: S3_b215d8
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t]}
integrand: -16*m*(p^2*p.k + 2*p.k^2 - 2*p.k*p.l - 4*p.k*k.l + p.k*l^2 - p.k*m^2 + p.l*k^2 - k^2*l^2 + 2*k.l^2
  + k.l*m^2) * exp(-s1*k^2 - s1*l^2 - s2*(p-k)^2 - s2*(p-l)^2 - (2*t-s1-s2)*(k-l)^2) / ((p^2+m^2) * (k^2+m^2)
  * ((p-l)^2+m^2) * l^2 * (p-k)^2)
---
name: S3_b33ebb
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s2], s4: [0, s2]}
integrand: -16*m*(p^2*p.k + p^2*p.l - p^2*k.l + p^2*l^2 - p.k^2 - p.k*p.l + p.k*k.l - p.k*l^2 - 2*p.l^2 +
  2*p.l*k.l) * exp(-(2*t-s1+s3)*p^2 - (s1+s4)*k^2 - (s3+s4)*l^2 - (s1-s2)*(p-k)^2 - (s2-s3)*(p-l)^2 -
  (s2-s4)*(k-l)^2) / ((p^2+m^2) * k^2 * l^2)
---
name: S3_b38cf9
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: 12*m*(d-1)*(k^2-k.l+l^2) * exp(-2*t*p^2 - 2*s1*k^2) / ((p^2+m^2) * k^4 * l^2 * (k-l)^2)
---
name: S3_b46fe2
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: -8*m*(p.l-k.l)*(2*p.k - 2*p.l - k^2 + k.l) * exp(-(2*t-s1)*p^2 - s1*k^2 - s1*(p-k)^2) / ((p^2+m^2)
  * ((p-k)^2+m^2) * k^4 * l^2 * (k-l)^2)
---
name: S3_b4d9e8
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s2], s4: [0, s3]}
integrand: 64*m*(p.k-p.l)*(p.l-k.l) * exp(-(2*t-s1+s4)*p^2 - (s1+s3)*k^2 - (s3-s4)*l^2 - (s1-s2)*(p-k)^2 -
  (s2+s4)*(p-l)^2 - (s2-s3)*(k-l)^2) / ((p^2+m^2) * k^2 * (p-l)^2)
---
name: S3_ba4e93
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s2], s4: [0, s2]}
integrand: -16*m*(p^2*p.k + p^2*p.l - p^2*k.l + p^2*l^2 - p.k^2 - p.k*p.l + p.k*k.l - p.k*l^2 - 2*p.l^2 +
  2*p.l*k.l) * exp(-(2*t-s1+s3)*p^2 - (s1+s4)*k^2 - (s3+s4)*l^2 - (s1-s2)*(p-k)^2 - (s2-s3)*(p-l)^2 -
  (s2-s4)*(k-l)^2) / ((p^2+m^2) * k^2 * l^2)
---
name: S3_bbcd2b
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: -4*m*(4*p^2*k.l + 4*p^2*l^2 + (2*d-4)*p.k*p.l - (d-2)*p.k*k.l - (d-2)*p.k*l^2 + (2*d-4)*p.l^2 -
  2*p.l*k^2 - (3*d-2)*p.l*k.l - d*p.l*l^2 + (2*d-4)*p.l*m^2 + 2*k^2*l^2 + (d-4)*k.l^2 + (d-2)*k.l*l^2 -
  (d-2)*k.l*m^2 - (d-2)*l^2*m^2) * exp(-(2*t-s1)*k^2 - s1*l^2 - s2*(p-k)^2 - s2*(p-l)^2 - (s1-s2)*(k-l)^2) /
  ((p^2+m^2) * (k^2+m^2) * (l^2+m^2) * (p-k)^2 * (p-l)^2)
---
name: S3_bc2d6d
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s2]}
integrand: 8*m*((4*d-3)*k^2-(4*d-3)*k.l+(6*d-8)*l^2) * exp(-2*t*p^2 - (2*s1-s2+s3)*k^2 - (s2+s3)*l^2 -
  (s2-s3)*(k-l)^2) / ((p^2+m^2) * k^2 * l^2)
---
name: S3_bcecbd
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s2]}
integrand: -32*m*(k.l-l^2) * exp(-(2*t-s1+s3)*p^2 - (s2+s3)*k^2 - (s1-s2)*l^2 - (s1+s3)*(p-l)^2 -
  (s2-s3)*(k-l)^2) / ((p^2+m^2) * k^2 * (p-l)^2)
---
name: S3_c473d8
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s2]}
integrand: -8*m*(4*p^2*k^2 - 4*p^2*k.l + 4*p^2*l^2 + (d-5)*p.k^2 - (4*d-8)*p.k*p.l - (d-1)*p.k*k^2 +
  2*d*p.k*k.l - 4*p.k*l^2 + (4*d-8)*p.l^2 + (2*d-4)*p.l*k^2 - (4*d-8)*p.l*k.l) * exp(-(2*t-s1+s2)*p^2 -
  (s1+s2-s3)*k^2 - s3*l^2 - (s1-s2)*(p-k)^2 - s3*(k-l)^2) / ((p^2+m^2) * k^2 * l^2 * (k-l)^2)
---
name: S3_c4760c
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: 4*m*(d-1)*(5*k^2-8*k.l+8*l^2) * exp(-2*t*p^2 - (2*s1-s2)*k^2 - s2*l^2 - s2*(k-l)^2) / ((p^2+m^2) *
  k^2 * l^2 * (k-l)^2)
---
name: S3_c6d27a
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t], s3: [0, s1]}
integrand: 32*m*p.l * exp(-(s2+s3)*p^2 - (s1+s2)*k^2 - (s1-s3)*l^2 - (s2+s3)*(p-l)^2 - (2*t-s1-s2)*(k-l)^2) /
  ((p^2+m^2) * k^2 * (p-l)^2)
---
name: S3_c79186
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: -4*m*(8*p^2*k^2 - 8*p^2*k.l + 8*p^2*l^2 + (2*d-10)*p.k^2 - (8*d-16)*p.k*p.l - (3*d-3)*p.k*k^2 +
  6*d*p.k*k.l - 12*p.k*l^2 + (8*d-16)*p.l^2 + (6*d-12)*p.l*k^2 - (12*d-24)*p.l*k.l + (d-1)*k^4 -
  (4*d-4)*k^2*k.l + 4*k^2*l^2 + (4*d-8)*k.l^2) * exp(-(2*t-s1)*p^2 - (s1-s2)*k^2 - s2*l^2 - s1*(p-k)^2 -
  s2*(k-l)^2) / ((p^2+m^2) * ((p-k)^2+m^2) * k^2 * l^2 * (k-l)^2)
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
name: S3_cbf1f7
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: 4*m*(d-1)*(5*k^2-8*k.l+8*l^2) * exp(-2*t*p^2 - (2*s1-s2)*k^2 - s2*l^2 - s2*(k-l)^2) / ((p^2+m^2) *
  k^2 * l^2 * (k-l)^2)
---
name: S3_cc5def
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s2]}
integrand: 16*m*(d-1)*(p^2-p.k) * exp(-(2*t-s1+s2)*p^2 - (s1+s2)*k^2 - 2*s3*l^2 - (s1-s2)*(p-k)^2) /
  ((p^2+m^2) * k^2 * l^2)
---
name: S3_cce2ed
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t], s3: [0, s1], s4: [0, s2]}
integrand: -8*m*(8*p^2*k^2 - 8*p^2*k.l + 4*p^2*l^2 + (4*d-8)*p.k^2 - (4*d-8)*p.k*p.l + (d-4)*p.l^2) *
  exp(-(s1+s2)*p^2 - (s3+s4)*k^2 - (s1+s2-s3-s4)*l^2 - (2*t-s1-s2)*(p-l)^2 - (s3+s4)*(k-l)^2) / ((p^2+m^2) *
  k^2 * (k-l)^2)
---
name: S3_ce8440
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: -4*m*(4*p^2*k.l + 4*p^2*l^2 + (2*d-4)*p.k*p.l - (d-2)*p.k*k.l - (d-2)*p.k*l^2 + (2*d-4)*p.l^2 -
  2*p.l*k^2 - (3*d-2)*p.l*k.l - d*p.l*l^2 + (2*d-4)*p.l*m^2 + 2*k^2*l^2 + (d-4)*k.l^2 + (d-2)*k.l*l^2 -
  (d-2)*k.l*m^2 - (d-2)*l^2*m^2) * exp(-(2*t-s1)*k^2 - s1*l^2 - s2*(p-k)^2 - s2*(p-l)^2 - (s1-s2)*(k-l)^2) /
  ((p^2+m^2) * (k^2+m^2) * (l^2+m^2) * (p-k)^2 * (p-l)^2)
---
name: S3_ce904d
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: -8*m*(p^2*k.l - p.k*p.l - 2*p.k*k.l + p.k*l^2 + 2*p.l*k^2 - p.l*k.l + k^2*l^2 - k.l^2) *
  exp(-(2*t-s1)*p^2 - s2*k^2 - (s1-s2)*l^2 - s1*(p-l)^2 - s2*(k-l)^2) / ((p^2+m^2) * (k^2+m^2) * (p-k)^2 *
  (p-l)^2 * (k-l)^2)
---
name: S3_cf1e8a
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: -4*m*(10*p^2*k^2 - 4*p^2*k.l + 4*p^2*l^2 + (2*d-12)*p.k^2 - (8*d-12)*p.k*p.l - (3*d-3)*p.k*k^2 +
  (6*d-3)*p.k*k.l - 6*p.k*l^2 + (8*d-12)*p.l^2 + (6*d-9)*p.l*k^2 - (12*d-18)*p.l*k.l + (d-1)*k^4 -
  (4*d-4)*k^2*k.l + 2*k^2*l^2 + (4*d-6)*k.l^2) * exp(-(2*t-s1)*p^2 - s1*k^2 - s1*(p-k)^2) / ((p^2+m^2) *
  ((p-k)^2+m^2) * k^4 * l^2 * (k-l)^2)
---
name: S3_cf9e8d
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s1], s4: [0, s2]}
integrand: -16*m*(4*p^2*k^2 - 2*p^2*k.l + 2*p^2*l^2 - 3*p.k^2 - (2*d-3)*p.k*p.l - p.k*k^2 + 2*p.k*k.l -
  2*p.k*l^2 + (4*d-8)*p.l^2 + (2*d-3)*p.l*k^2 - (4*d-8)*p.l*k.l) * exp(-(2*t-s1+s3)*p^2 - (s1-s2+s3+s4)*k^2 -
  (s2+s4)*l^2 - (s1-s3)*(p-k)^2 - (s2-s4)*(k-l)^2) / ((p^2+m^2) * k^2 * l^2)
---
name: S3_d01378
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s1], s4: [0, s2]}
integrand: -16*m*(4*p^2*k^2 - 2*p^2*k.l + 2*p^2*l^2 - 3*p.k^2 - (2*d-3)*p.k*p.l - p.k*k^2 + 2*p.k*k.l -
  2*p.k*l^2 + (4*d-8)*p.l^2 + (2*d-3)*p.l*k^2 - (4*d-8)*p.l*k.l) * exp(-(2*t-s1+s3)*p^2 - (s1-s2+s3+s4)*k^2 -
  (s2+s4)*l^2 - (s1-s3)*(p-k)^2 - (s2-s4)*(k-l)^2) / ((p^2+m^2) * k^2 * l^2)
---
name: S3_d12002
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: -16*m*(p^2*p.k - p^2*p.l + 2*p.k^2 - 4*p.k*p.l - 4*p.k*k.l + 2*p.k*l^2 - p.k*m^2 + 2*p.l^2 +
  p.l*k^2 + 2*p.l*k.l - p.l*l^2 + p.l*m^2 - k^2*l^2 + 2*k.l^2 - k.l*l^2 + k.l*m^2 - l^2*m^2) *
  exp(-(2*t-s1)*k^2 - s1*l^2 - s2*(p-k)^2 - s2*(p-l)^2 - (s1-s2)*(k-l)^2) / ((p^2+m^2) * (k^2+m^2) *
  ((p-l)^2+m^2) * l^2 * (p-k)^2)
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
name: S3_dba301
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t], s3: [0, s1]}
integrand: -8*m*(2*p^2*p.k + 3*p^2*k^2 + p^2*k.l - 2*p.k^2 - 2*p.k*p.l - p.k*k^2 - p.k*k.l) * exp(-s2*p^2 -
  s1*k^2 - (2*t-s1-s2)*l^2 - s3*(p-k)^2 - (s2+s3)*(p-l)^2 - (s1-s3)*(k-l)^2) / ((p^2+m^2) * (k^2+m^2) *
  (p-k)^2 * (p-l)^2)
---
name: S3_dbd2d2
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s2]}
integrand: 16*m*(d-1)*(p^2-p.k) * exp(-(2*t-s1+s2)*p^2 - (s1+s2)*k^2 - 2*s3*l^2 - (s1-s2)*(p-k)^2) /
  ((p^2+m^2) * k^2 * l^2)
---
name: S3_dde674
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: -16*m*(p.k-p.l)*(p.l-k.l) * exp(-(2*t-s1+s2)*p^2 - (s1+s2)*k^2 - (s1-s2)*(p-k)^2) / ((p^2+m^2) *
  k^4 * l^2 * (k-l)^2)
---
name: S3_dfa6f5
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s1]}
integrand: 2*m*((5*d-4)*k^2+2*d*k.l+(5*d-4)*l^2) * exp(-2*t*p^2 - (s2+s3)*k^2 - (s2+s3)*l^2 -
  (2*s1-s2-s3)*(k-l)^2) / ((p^2+m^2) * k^2 * l^2)
---
name: S3_e13f98
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: -16*m*(p^2*p.k - p^2*p.l + 2*p.k^2 - 4*p.k*p.l - 4*p.k*k.l + 2*p.k*l^2 - p.k*m^2 + 2*p.l^2 +
  p.l*k^2 + 2*p.l*k.l - p.l*l^2 + p.l*m^2 - k^2*l^2 + 2*k.l^2 - k.l*l^2 + k.l*m^2 - l^2*m^2) *
  exp(-(2*t-s1)*k^2 - s1*l^2 - s2*(p-k)^2 - s2*(p-l)^2 - (s1-s2)*(k-l)^2) / ((p^2+m^2) * (k^2+m^2) *
  ((p-l)^2+m^2) * l^2 * (p-k)^2)
---
name: S3_e2dc5d
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: -8*m*(p.l-k.l)*(2*p.k - 2*p.l - k^2 + k.l) * exp(-(2*t-s1)*p^2 - s1*k^2 - s1*(p-k)^2) / ((p^2+m^2)
  * ((p-k)^2+m^2) * k^4 * l^2 * (k-l)^2)
---
name: S3_e588aa
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t], s3: [0, s1], s4: [0, s1]}
integrand: -16*m*(p^2*p.k + p^2*p.l + p^2*k.l + p^2*l^2 - 2*p.k*p.l - 2*p.l^2) * exp(-(s2+s3)*p^2 -
  (s2+s4)*k^2 - (s3+s4)*l^2 - (2*t-s1-s2)*(p-k)^2 - (s1-s3)*(p-l)^2 - (s1-s4)*(k-l)^2) / ((p^2+m^2) * k^2 *
  l^2)
---
name: S3_ead7ef
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t]}
integrand: 16*m*(p^2+p.k) * exp(-s1*p^2 - s2*k^2 - (s1+s2)*l^2 - s2*(p-k)^2 - (2*t-s1-s2)*(p-l)^2) /
  ((p^2+m^2) * (k^2+m^2) * l^2 * (p-k)^2)
---
name: S3_efd498
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t]}
integrand: -8*m*(5*p^2*k^2 - 2*p^2*k.l + 2*p^2*l^2 + (d-6)*p.k^2 - (4*d-6)*p.k*p.l + (4*d-6)*p.l^2) *
  exp(-(s1+s2)*p^2 - (s1+s2)*k^2 - (2*t-s1-s2)*(p-k)^2) / ((p^2+m^2) * k^4 * l^2 * (k-l)^2)
---
name: S3_f1949d
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s2]}
integrand: 32*m*p.l * exp(-(2*t-s1+s3)*p^2 - (s1+s2)*k^2 - (s2-s3)*l^2 - (s1+s3)*(p-l)^2 - (s1-s2)*(k-l)^2) /
  ((p^2+m^2) * k^2 * (p-l)^2)
---
name: S3_f598b9
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: -4*m*(10*p^2*k^2 - 4*p^2*k.l + 4*p^2*l^2 + (2*d-12)*p.k^2 - (8*d-12)*p.k*p.l - (3*d-3)*p.k*k^2 +
  (6*d-3)*p.k*k.l - 6*p.k*l^2 + (8*d-12)*p.l^2 + (6*d-9)*p.l*k^2 - (12*d-18)*p.l*k.l + (d-1)*k^4 -
  (4*d-4)*k^2*k.l + 2*k^2*l^2 + (4*d-6)*k.l^2) * exp(-(2*t-s1)*p^2 - s1*k^2 - s1*(p-k)^2) / ((p^2+m^2) *
  ((p-k)^2+m^2) * k^4 * l^2 * (k-l)^2)
---
name: S3_f642b0
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s1]}
integrand: -8*m*(4*p^2*k^2 - 4*p^2*k.l + 4*p^2*l^2 + (d-5)*p.k^2 - (4*d-8)*p.k*p.l - (d-1)*p.k*k^2 +
  2*d*p.k*k.l - 4*p.k*l^2 + (4*d-8)*p.l^2 + (2*d-4)*p.l*k^2 - (4*d-8)*p.l*k.l) * exp(-(2*t-s1+s2)*p^2 -
  (s1+s2-s3)*k^2 - s3*l^2 - (s1-s2)*(p-k)^2 - s3*(k-l)^2) / ((p^2+m^2) * k^2 * l^2 * (k-l)^2)
---
name: S3_f9a01c
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s2]}
integrand: -8*m*(4*p^2*k^2 - 4*p^2*k.l + 4*p^2*l^2 + (d-5)*p.k^2 - (4*d-8)*p.k*p.l - (d-1)*p.k*k^2 +
  2*d*p.k*k.l - 4*p.k*l^2 + (4*d-8)*p.l^2 + (2*d-4)*p.l*k^2 - (4*d-8)*p.l*k.l) * exp(-(2*t-s1+s2)*p^2 -
  (s1+s2-s3)*k^2 - s3*l^2 - (s1-s2)*(p-k)^2 - s3*(k-l)^2) / ((p^2+m^2) * k^2 * l^2 * (k-l)^2)
---
name: S3_fb18df
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s1]}
integrand: -8*m*(2*p^2*p.l + 3*p^2*k.l + p^2*l^2 - 2*p.k*p.l - p.k*k.l + p.k*l^2 - 2*p.l^2 - 2*p.l*k.l) *
  exp(-s2*p^2 - (2*t-s1)*k^2 - (s1-s2)*l^2 - s3*(p-k)^2 - (s2+s3)*(p-l)^2 - (s1-s3)*(k-l)^2) / ((p^2+m^2) *
  (k^2+m^2) * (p-k)^2 * (p-l)^2)
---
name: S3_fbc702
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t]}
integrand: -16*m*p.l*(p.k-p.l) * exp(-(s1+s2)*p^2 - (s1+s2)*k^2 - (2*t-s1-s2)*(p-k)^2) / ((p^2+m^2) * k^4 *
  l^2 * (k-l)^2)
---
name: S3_fcc1fc
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t]}
integrand: -8*m*(2*p^2*k^2 + p^2*k.l - 2*p.k^2 - p.k*p.l - p.k*k.l + p.l*k^2) * exp(-s1*p^2 - s2*k^2 -
  (2*t-s1-s2)*l^2 - s1*(p-l)^2 - s2*(k-l)^2) / ((p^2+m^2) * (k^2+m^2) * (p-k)^2 * (p-l)^2 * (k-l)^2)
