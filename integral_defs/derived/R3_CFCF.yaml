name: R3_CFCF
description: R at three loops, bare, without the factor g0^4 Nc CF*CF
sum: R3_04109e + R3_05bd78 + R3_05f8e2 + R3_09e5c0 + R3_0cffc3 + R3_0daf7a + R3_0f4c9b + R3_111478 + R3_138556
  + R3_153684 + R3_1688b2 + R3_169a34 + R3_18c369 + R3_1a74d1 + R3_1ce10a + R3_1d0d38 + R3_229ea6 + R3_27a165
  + R3_2ab347 + R3_2b97a4 + R3_2c96ec + R3_30899d + R3_3525eb + R3_363cad + R3_36b680 + R3_378c4c + R3_383526
  + R3_38aa03 + R3_3a4248 + R3_405eea + R3_420090 + R3_426d7b + R3_43de1a + R3_4707ab + R3_4a0296 + R3_4bae91
  + R3_4bb3f9 + R3_4c1a76 + R3_507c8f + R3_524621 + R3_567911 + R3_5ec578 + R3_5fe03f + R3_604588 + R3_638c5d
  + R3_63ee87 + R3_640f7e + R3_65edc6 + R3_690de0 + R3_6e2c2c + R3_6e9c4d + R3_6f7c36 + R3_71fafe + R3_737fa6
  + R3_742dd0 + R3_7ac7c5 + R3_819f38 + R3_81b4d2 + R3_84cac7 + R3_87cdb8 + R3_89331c + R3_8bcd68 + R3_8d7c45
  + R3_8ff62e + R3_905404 + R3_90f784 + R3_926834 + R3_96c270 + R3_98dbc1 + R3_9c6717 + R3_9cca8a + R3_9e1a98
  + R3_9e22c5 + R3_9e941e + R3_a03520 + R3_a11328 + R3_a179a1 + R3_a1aa96 + R3_a62bf1 + R3_a632c3 + R3_a71d85
  + R3_af6d8f + R3_afb1e7 + R3_b215d8 + R3_b2395b + R3_b4d9e8 + R3_b69897 + R3_b7d5eb + R3_b8300b + R3_b8f136
  + R3_b93c0b + R3_badd66 + R3_bc01c0 + R3_bcecbd + R3_c6d27a + R3_c6ee7f + R3_c9269d + R3_ca385d + R3_ca913b
  + R3_cac3a0 + R3_ccc2fd + R3_cd4eda + R3_ce2082 + R3_ce2a93 + R3_ced046 + R3_d03592 + R3_d12002 + R3_d24e0b
  + R3_d44fc2 + R3_d4d7fc + R3_d54884 + R3_d69737 + R3_d7119e + R3_d87757 + R3_d901b8 + R3_d97945 + R3_d9b067
  + R3_dba840 + R3_dd040a + R3_dfe53a + R3_e0d951 + R3_e13f98 + R3_e1ad04 + R3_e3c5e5 + R3_e81031 + R3_ead7ef
  + R3_ef8422 + R3_f15f67 + R3_f1949d + R3_f29472 + R3_f3866c + R3_f4b0b9 + R3_f71989 + R3_f921fd + R3_fa88d8
  + R3_fd1cb4 + R3_fe2c07
---
name: R3_04109e
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: -16*d*p^2 * exp(-(t+s1)*p^2 - (t+s1)*k^2 - 2*s2*l^2 - (t-s1)*(p-k)^2) / ((p^2+m^2) * k^2 * l^2)
---
name: R3_05bd78
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t]}
integrand: 16*d*(p^2*k^2-p.k*m^2) * exp(-(2*t-s2)*p^2 - s2*k^2 - 2*s1*l^2 - s2*(p-k)^2) / ((p^2+m^2) *
  (k^2+m^2) * l^2 * (p-k)^2)
---
name: R3_05f8e2
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t], s3: [0, s1]}
integrand: 64*p^2*(p^2-p.k) * exp(-(s2+s3)*p^2 - (t+s3)*k^2 - (t-s2)*l^2 - (s1-s3)*(p-k)^2 - (s1+s2)*(p-l)^2 -
  (t-s1)*(k-l)^2) / ((p^2+m^2) * k^2 * (p-l)^2)
---
name: R3_09e5c0
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: -16*((d-2)*p^2*p.k - (2*d-4)*p^2*k.l + 2*p^2*m^2 - (d-2)*p.k*l^2 + d*p.k*m^2 + (2*d-4)*p.l*k.l +
  (d-4)*p.l*m^2 - d*k.l*m^2 - (d-2)*l^2*m^2) * exp(-t*k^2 - t*l^2 - s1*(p-k)^2 - s1*(p-l)^2 - (t-s1)*(k-l)^2)
  / ((p^2+m^2) * (k^2+m^2) * ((p-l)^2+m^2) * l^2 * (p-k)^2)
---
name: R3_0cffc3
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s2]}
integrand: -64*(p.k-k.l)*(p^2*k^2 - p^2*k.l - p.k*m^2 + p.l*m^2) * exp(-(2*t-s1)*p^2 - s3*k^2 - (s1+s3)*l^2 -
  s2*(p-k)^2 - (s1-s2)*(p-l)^2 - (s2-s3)*(k-l)^2) / ((p^2+m^2) * (k^2+m^2) * l^2 * (p-k)^2)
---
name: R3_0daf7a
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t]}
integrand: 32*(p^2*k^2-p.k*m^2) * exp(-(t+s1-s2)*p^2 - s2*k^2 - (t+s1)*l^2 - s2*(p-k)^2 - (t-s1)*(p-l)^2) /
  ((p^2+m^2) * (k^2+m^2) * l^2 * (p-k)^2)
---
name: R3_0f4c9b
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t]}
integrand: 32*(p^2*p.k - p^2*k.l - p^2*m^2 + p.l*m^2) * exp(-s1*p^2 - s2*k^2 - (s1+s2)*l^2 - s2*(p-k)^2 -
  (2*t-s1-s2)*(p-l)^2) / ((p^2+m^2) * (k^2+m^2) * l^2 * (p-k)^2)
---
name: R3_111478
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: -8*d^2*p^2 * exp(-2*t*p^2 - 2*s1*k^2 - 2*s2*l^2) / ((p^2+m^2) * k^2 * l^2)
---
name: R3_138556
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s2], s4: [0, s3]}
integrand: -128*p^2*(p^2-p.k)*(p^2-p.l) * exp(-(2*t-s1+s2-s3+s4)*p^2 - (s1+s2)*k^2 - (s3+s4)*l^2 -
  (s1-s2)*(p-k)^2 - (s3-s4)*(p-l)^2) / ((p^2+m^2) * k^2 * l^2)
---
name: R3_153684
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: 16*((d-2)*p^2*p.k*k^2 - (2*d-4)*p^2*p.k*k.l + d*p^2*p.k*m^2 + (d-2)*p^2*p.l*k^2 - (d-2)*p^2*k^2*k.l
  - (d-2)*p^2*k^2*l^2 + (2*d-4)*p^2*k.l^2 - (d+2)*p^2*k.l*m^2 + 4*p.k^2*m^2 + d*p.k*k^2*m^2 - 2*d*p.k*k.l*m^2
  + (d-2)*p.k*l^2*m^2 + (d-2)*p.k*m^4 + (d-2)*p.l*k^2*m^2 - (2*d-4)*p.l*k.l*m^2) * exp(-(2*t-s1)*p^2 - s1*k^2
  - s1*(p-k)^2) / ((p^2+m^2) * (k^2+m^2) * ((p-l)^2+m^2) * ((k-l)^2+m^2) * l^2 * (p-k)^2)
---
name: R3_1688b2
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s2], s4: [0, s3]}
integrand: 128*p.l*p^2*(k.l-l^2) * exp(-(2*t-s1+s4)*p^2 - (s2+s3)*k^2 - (s1-s2+s3-s4)*l^2 - (s1+s4)*(p-l)^2 -
  (s2-s3)*(k-l)^2) / ((p^2+m^2) * k^2 * (p-l)^2)
---
name: R3_169a34
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: -32*p^2 * exp(-(t+s2)*p^2 - (t+s1)*k^2 - (s1+s2)*l^2 - (t-s1)*(p-k)^2 - (s1-s2)*(p-l)^2) /
  ((p^2+m^2) * k^2 * l^2)
---
name: R3_18c369
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t]}
integrand: 16*d*(p^2*k^2-p.k*m^2) * exp(-(2*t-s2)*p^2 - s2*k^2 - 2*s1*l^2 - s2*(p-k)^2) / ((p^2+m^2) *
  (k^2+m^2) * l^2 * (p-k)^2)
---
name: R3_1a74d1
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s2]}
integrand: 32*d*p^2*(p^2-p.k) * exp(-(2*t-s2+s3)*p^2 - (s2+s3)*k^2 - 2*s1*l^2 - (s2-s3)*(p-k)^2) / ((p^2+m^2)
  * k^2 * l^2)
---
name: R3_1ce10a
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s2]}
integrand: 32*d*p^2*(p^2-p.k) * exp(-(2*t-s2+s3)*p^2 - (s2+s3)*k^2 - 2*s1*l^2 - (s2-s3)*(p-k)^2) / ((p^2+m^2)
  * k^2 * l^2)
---
name: R3_1d0d38
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: 32*(p^2*k^2-p.k*m^2) * exp(-s2*p^2 - (2*t-s1)*k^2 - (s1+s2)*l^2 - s1*(p-k)^2 - (s1-s2)*(p-l)^2) /
  ((p^2+m^2) * (k^2+m^2) * l^2 * (p-k)^2)
---
name: R3_229ea6
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t], s3: [0, s1]}
integrand: 64*p.l*p^2 * exp(-(s2+s3)*p^2 - (t+s1)*k^2 - (t+s1-s2-s3)*l^2 - (s2+s3)*(p-l)^2 - (t-s1)*(k-l)^2) /
  ((p^2+m^2) * k^2 * (p-l)^2)
---
name: R3_27a165
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: 32*(p^2*k^2-p.k*m^2) * exp(-s2*p^2 - (2*t-s1)*k^2 - (s1+s2)*l^2 - s1*(p-k)^2 - (s1-s2)*(p-l)^2) /
  ((p^2+m^2) * (k^2+m^2) * l^2 * (p-k)^2)
---
name: R3_2ab347
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t], s3: [0, s1]}
integrand: -64*p.l*(p.k-p.l) * exp(-(s2+s3)*p^2 - (s1+s3)*k^2 - (2*t-s1-s2)*l^2 - (s2+s3)*(p-l)^2 -
  (s1-s3)*(k-l)^2) / ((p^2+m^2) * k^2 * (p-l)^2)
---
name: R3_2b97a4
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t], s3: [0, s1], s4: [0, s2]}
integrand: 128*l^2*p^2*(p.k-p.l) * exp(-(s3+s4)*p^2 - (s1+s2)*k^2 - (s1+s2-s3-s4)*l^2 - (s3+s4)*(p-l)^2 -
  (2*t-s1-s2)*(k-l)^2) / ((p^2+m^2) * k^2 * (p-l)^2)
---
name: R3_2c96ec
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: 32*(p^2*p.k - p^2*k.l - p^2*m^2 + p.l*m^2) * exp(-(2*t-s1)*p^2 - s2*k^2 - (s1+s2)*l^2 - s2*(p-k)^2
  - (s1-s2)*(p-l)^2) / ((p^2+m^2) * (k^2+m^2) * l^2 * (p-k)^2)
---
name: R3_30899d
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s2]}
integrand: -64*p^2*(k.l-l^2) * exp(-(t+s3)*p^2 - (s1+s2)*k^2 - (t-s1+s2-s3)*l^2 - (t+s3)*(p-l)^2 -
  (s1-s2)*(k-l)^2) / ((p^2+m^2) * k^2 * (p-l)^2)
---
name: R3_3525eb
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: -16*((d-2)*p.k*l^2 + d*p.l*m^2 - (d-2)*k.l*m^2 + d*l^2*m^2) * exp(-(t-s1)*p^2 - t*k^2 - s1*l^2 -
  t*(p-k)^2 - s1*(p-l)^2) / ((p^2+m^2) * (k^2+m^2) * (l^2+m^2) * (p-k)^2 * (p-l)^2)
---
name: R3_363cad
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t], s3: [0, s1]}
integrand: 32*d*p^2*(p^2-p.k) * exp(-(s1+s2)*p^2 - (s1+s2)*k^2 - 2*s3*l^2 - (2*t-s1-s2)*(p-k)^2) / ((p^2+m^2)
  * k^2 * l^2)
---
name: R3_36b680
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: -16*d*p^2 * exp(-(t+s2)*p^2 - (t+s2)*k^2 - 2*s1*l^2 - (t-s2)*(p-k)^2) / ((p^2+m^2) * k^2 * l^2)
---
name: R3_378c4c
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s2]}
integrand: -64*p^2*(k.l-l^2) * exp(-(t+s3)*p^2 - (s1+s2)*k^2 - (t-s1+s2-s3)*l^2 - (t+s3)*(p-l)^2 -
  (s1-s2)*(k-l)^2) / ((p^2+m^2) * k^2 * (p-l)^2)
---
name: R3_383526
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: 32*(p.k*k^2 - p.l*k^2 - k^2*m^2 + k.l*m^2) * exp(-t*p^2 - s2*k^2 - (t+s2)*l^2 - s1*(p-k)^2 -
  (t-s1)*(p-l)^2 - (s1-s2)*(k-l)^2) / ((p^2+m^2) * (k^2+m^2) * l^2 * (p-k)^2)
---
name: R3_38aa03
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: 32*(p.k-p.l) * exp(-(t+s2)*p^2 - (s1+s2)*k^2 - (t-s1)*l^2 - (t+s2)*(p-l)^2 - (s1-s2)*(k-l)^2) /
  ((p^2+m^2) * k^2 * (p-l)^2)
---
name: R3_3a4248
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: 8*d*((d-2)*p.k+d*m^2) * exp(-t*p^2 - t*k^2 - 2*s1*l^2 - t*(p-k)^2) / ((p^2+m^2) * (k^2+m^2) * l^2 *
  (p-k)^2)
---
name: R3_405eea
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s2]}
integrand: 64*p^2*(p^2-p.l) * exp(-(t+s1-s2+s3)*p^2 - (t+s1)*k^2 - (s2+s3)*l^2 - (t-s1)*(p-k)^2 -
  (s2-s3)*(p-l)^2) / ((p^2+m^2) * k^2 * l^2)
---
name: R3_420090
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: -16*d*p^2 * exp(-(t+s2)*p^2 - (t+s2)*k^2 - 2*s1*l^2 - (t-s2)*(p-k)^2) / ((p^2+m^2) * k^2 * l^2)
---
name: R3_426d7b
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: -16*d*p^2 * exp(-(2*t-s1+s2)*p^2 - (s1+s2)*k^2 - (s1+s2)*l^2 - (s1-s2)*(p-k-l)^2) / ((p^2+m^2) *
  k^2 * l^2)
---
name: R3_43de1a
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s2]}
integrand: 64*p^2*(p^2-p.k) * exp(-(2*t-s1+s3)*p^2 - (s1+s2)*k^2 - (s2+s3)*l^2 - (s1-s2)*(p-k)^2 -
  (s2-s3)*(p-l)^2) / ((p^2+m^2) * k^2 * l^2)
---
name: R3_4707ab
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: 16*(d*p^2*p.k*m^2 + (d-2)*p^2*p.l*k^2 + 2*d*p^2*k^2*m^2 - (2*d-4)*p.k*p.l*m^2 - d*p.k*m^4 -
  (d-2)*p.l*k^2*m^2) * exp(-s1*p^2 - (2*t-s1)*k^2 - s1*(p-k)^2) / ((p^2+m^2)^2 * (k^2+m^2) * (l^2+m^2) *
  (p-k)^2 * (p-l)^2)
---
name: R3_4a0296
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: -16*((d-2)*p.k*l^2 + d*p.l*m^2 - (d-2)*k.l*m^2 + d*l^2*m^2) * exp(-(t-s1)*p^2 - t*k^2 - s1*l^2 -
  t*(p-k)^2 - s1*(p-l)^2) / ((p^2+m^2) * (k^2+m^2) * (l^2+m^2) * (p-k)^2 * (p-l)^2)
---
name: R3_4bae91
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: 16*((d-2)*p.k+d*m^2) * exp(-t*p^2 - s1*k^2 - (t+s1)*l^2 - s1*(p-k)^2 - (t-s1)*(p-l)^2) / ((p^2+m^2)
  * (k^2+m^2) * l^2 * (p-k)^2)
---
name: R3_4bb3f9
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: 16*((d-2)*p.k*m^2 - (d-2)*p.l*k^2 - d*k^2*m^2 - d*k.l*m^2) * exp(-(2*t-s1)*k^2 - s1*l^2 -
  s1*(p-k)^2 - s1*(p-l)^2) / ((p^2+m^2) * (k^2+m^2) * (l^2+m^2) * (p-k)^2 * (p-l)^2)
---
name: R3_4c1a76
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t], s3: [0, s1]}
integrand: -64*p.k*(p^2*k^2 - p^2*k.l - p.k*l^2 - p.k*m^2 - p.l*k^2 + 2*p.l*k.l + p.l*m^2 + k.l*m^2 - l^2*m^2)
  * exp(-s2*p^2 - s3*k^2 - (s2+s3)*l^2 - s1*(p-k)^2 - (2*t-s1-s2)*(p-l)^2 - (s1-s3)*(k-l)^2) / ((p^2+m^2) *
  (k^2+m^2) * l^2 * (p-k)^2)
---
name: R3_507c8f
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t], s3: [0, s1]}
integrand: 64*p^2*(p^2-p.k) * exp(-(s2+s3)*p^2 - (s1+s2)*k^2 - (s1+s3)*l^2 - (2*t-s1-s2)*(p-k)^2 -
  (s1-s3)*(p-l)^2) / ((p^2+m^2) * k^2 * l^2)
---
name: R3_524621
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t]}
integrand: -32*(p^2*k^2*l^2 + p^2*k.l*m^2 - 2*p.k*p.l*m^2 - p.k*l^2*m^2 - p.l*k^2*m^2) * exp(-(2*t-s1-s2)*p^2
  - s1*k^2 - s2*l^2 - s1*(p-k)^2 - s2*(p-l)^2) / ((p^2+m^2) * (k^2+m^2) * (l^2+m^2) * (p-k)^2 * (p-l)^2)
---
name: R3_567911
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s2]}
integrand: 32*d*p^2*(p^2-p.k) * exp(-(2*t-s1+s2)*p^2 - (s1+s2)*k^2 - 2*s3*l^2 - (s1-s2)*(p-k)^2) / ((p^2+m^2)
  * k^2 * l^2)
---
name: R3_5ec578
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: -32*(p^2*k^2*l^2 - p^2*k.l*m^2 - p.k*l^2*m^2 - p.l*k^2*m^2) * exp(-(s1-s2)*p^2 - (2*t-s1)*k^2 -
  s2*l^2 - s1*(p-k)^2 - s2*(p-l)^2) / ((p^2+m^2) * (k^2+m^2) * (l^2+m^2) * (p-k)^2 * (p-l)^2)
---
name: R3_5fe03f
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: 16*((d-2)*p^2*p.k*k^2 - (2*d-4)*p^2*p.k*k.l + d*p^2*p.k*m^2 + (d-2)*p^2*p.l*k^2 - (d-2)*p^2*k^2*k.l
  - (d-2)*p^2*k^2*l^2 + (2*d-4)*p^2*k.l^2 - (d+2)*p^2*k.l*m^2 + 4*p.k^2*m^2 + d*p.k*k^2*m^2 - 2*d*p.k*k.l*m^2
  + (d-2)*p.k*l^2*m^2 + (d-2)*p.k*m^4 + (d-2)*p.l*k^2*m^2 - (2*d-4)*p.l*k.l*m^2) * exp(-(2*t-s1)*p^2 - s1*k^2
  - s1*(p-k)^2) / ((p^2+m^2) * (k^2+m^2) * ((p-l)^2+m^2) * ((k-l)^2+m^2) * l^2 * (p-k)^2)
---
name: R3_604588
momenta: [p, k, l]
integrand: -8*((d^2-4*d+4)*p^2*k.l + d^2*p^2*m^2 - (2*d^2-8*d+8)*p.k*p.l - (2*d^2-4*d)*p.k*m^2 -
  (2*d^2-4*d)*p.l*m^2 + (d^2-4*d+4)*k.l*m^2 - d^2*m^4) * exp(-t*p^2 - t*k^2 - t*(p-k)^2) / ((p^2+m^2)^2 *
  (k^2+m^2) * (l^2+m^2) * (p-k)^2 * (p-l)^2)
---
name: R3_638c5d
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t], s3: [0, s1]}
integrand: 64*p^2*(p^2-p.l) * exp(-(t-s1+s2+s3)*p^2 - (t+s2)*k^2 - (s1+s3)*l^2 - (t-s2)*(p-k)^2 -
  (s1-s3)*(p-l)^2) / ((p^2+m^2) * k^2 * l^2)
---
name: R3_63ee87
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t], s3: [0, s1], s4: [0, s3]}
integrand: 128*p.l*(p.k-p.l)*(p^2-p.k) * exp(-(s2+s4)*p^2 - (s1+s4)*k^2 - (2*t-s1-s2)*l^2 - (s3-s4)*(p-k)^2 -
  (s2+s3)*(p-l)^2 - (s1-s3)*(k-l)^2) / ((p^2+m^2) * k^2 * (p-l)^2)
---
name: R3_640f7e
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s2]}
integrand: 64*p.l*p^2 * exp(-(2*t-s1+s3)*p^2 - (s1+s2)*k^2 - (s2-s3)*l^2 - (s1+s3)*(p-l)^2 - (s1-s2)*(k-l)^2)
  / ((p^2+m^2) * k^2 * (p-l)^2)
---
name: R3_65edc6
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: 16*((d-2)*p.k*m^2 - (d-2)*p.l*k^2 - d*k^2*m^2 - d*k.l*m^2) * exp(-(2*t-s1)*k^2 - s1*l^2 -
  s1*(p-k)^2 - s1*(p-l)^2) / ((p^2+m^2) * (k^2+m^2) * (l^2+m^2) * (p-k)^2 * (p-l)^2)
---
name: R3_690de0
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: -16*d*p^2 * exp(-(t+s1)*p^2 - (t+s1)*k^2 - 2*s2*l^2 - (t-s1)*(p-k)^2) / ((p^2+m^2) * k^2 * l^2)
---
name: R3_6e2c2c
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: -16*((d-2)*p^2*p.k+2*d*p^2*m^2-(d-2)*p.k*m^2) * exp(-(t+s1)*p^2 - (t+s1)*l^2 - (t-s1)*(p-l)^2) /
  ((p^2+m^2)^2 * (k^2+m^2) * l^2 * (p-k)^2)
---
name: R3_6e9c4d
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t], s3: [0, s1], s4: [0, s2]}
integrand: 128*p.l*(p.k-p.l)*(p^2-p.k) * exp(-(s3+s4)*p^2 - (s1+s4)*k^2 - (s1-s3)*l^2 - (s2-s4)*(p-k)^2 -
  (s2+s3)*(p-l)^2 - (2*t-s1-s2)*(k-l)^2) / ((p^2+m^2) * k^2 * (p-l)^2)
---
name: R3_6f7c36
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: 32*(p^2*k^2-p.k*m^2) * exp(-(t+s1-s2)*p^2 - s2*k^2 - (t+s1)*l^2 - s2*(p-k)^2 - (t-s1)*(p-l)^2) /
  ((p^2+m^2) * (k^2+m^2) * l^2 * (p-k)^2)
---
name: R3_71fafe
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t]}
integrand: -32*p.k*((d-2)*p.k+d*m^2) * exp(-s1*p^2 - s2*k^2 - (s1+s2)*l^2 - t*(p-k)^2 - (t-s1)*(p-l)^2 -
  (t-s2)*(k-l)^2) / ((p^2+m^2) * (k^2+m^2) * l^2 * (p-k)^2)
---
name: R3_737fa6
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t]}
integrand: -32*p^2 * exp(-(s1+s2)*p^2 - (t+s1)*k^2 - (t-s2)*l^2 - (s1+s2)*(p-l)^2 - (t-s1)*(k-l)^2) /
  ((p^2+m^2) * k^2 * (p-l)^2)
---
name: R3_742dd0
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s2]}
integrand: 32*d*p^2*(p^2-p.k) * exp(-(2*t-s1+s3)*p^2 - (s1+s3)*k^2 - 2*s2*l^2 - (s1-s3)*(p-k)^2) / ((p^2+m^2)
  * k^2 * l^2)
---
name: R3_7ac7c5
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t]}
integrand: 32*p^2*((d-2)*p^2*p.k + (d-2)*p^2*k.l + 2*d*p^2*m^2 - (2*d-4)*p.k*p.l - (d-2)*p.k*m^2 - 2*d*p.l*m^2
  + (d-2)*k.l*m^2) * exp(-(s1+s2)*p^2 - (s1+s2)*l^2 - (2*t-s1-s2)*(p-l)^2) / ((p^2+m^2)^2 * (k^2+m^2) * l^2 *
  (p-k)^2)
---
name: R3_819f38
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t], s3: [0, s1], s4: [0, s3]}
integrand: 128*p.l*p^2*(k.l-l^2) * exp(-(s2+s4)*p^2 - (s1+s3)*k^2 - (2*t-s1-s2+s3-s4)*l^2 - (s2+s4)*(p-l)^2 -
  (s1-s3)*(k-l)^2) / ((p^2+m^2) * k^2 * (p-l)^2)
---
name: R3_81b4d2
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t], s3: [0, s1]}
integrand: -64*p^2*(p^2*k^2 - p.k*m^2 - p.l*k^2 + k.l*m^2) * exp(-(s1+s2-s3)*p^2 - s3*k^2 - (s1+s2)*l^2 -
  s3*(p-k)^2 - (2*t-s1-s2)*(p-l)^2) / ((p^2+m^2) * (k^2+m^2) * l^2 * (p-k)^2)
---
name: R3_84cac7
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s2]}
integrand: -64*(p^2-p.l)*(p^2*k^2-p.k*m^2) * exp(-(s1-s2+s3)*p^2 - (2*t-s1)*k^2 - (s2+s3)*l^2 - s1*(p-k)^2 -
  (s2-s3)*(p-l)^2) / ((p^2+m^2) * (k^2+m^2) * l^2 * (p-k)^2)
---
name: R3_87cdb8
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s2]}
integrand: 32*d*p^2*(p^2-p.k) * exp(-(2*t-s1+s3)*p^2 - (s1+s3)*k^2 - 2*s2*l^2 - (s1-s3)*(p-k)^2) / ((p^2+m^2)
  * k^2 * l^2)
---
name: R3_89331c
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t], s3: [0, s1], s4: [0, s3]}
integrand: 128*p.l*(p.k-p.l)*(p^2-p.k) * exp(-(s2+s4)*p^2 - (s1+s4)*k^2 - (2*t-s1-s2)*l^2 - (s3-s4)*(p-k)^2 -
  (s2+s3)*(p-l)^2 - (s1-s3)*(k-l)^2) / ((p^2+m^2) * k^2 * (p-l)^2)
---
name: R3_8bcd68
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: 8*d*((d-2)*p.k+d*m^2) * exp(-t*p^2 - t*k^2 - 2*s1*l^2 - t*(p-k)^2) / ((p^2+m^2) * (k^2+m^2) * l^2 *
  (p-k)^2)
---
name: R3_8d7c45
momenta: [p, k, l]
integrand: 8*((d^2-6*d+8)*p^4*k^2 - (d^2-6*d+8)*p^4*k.l + (d^2-4*d+4)*p^4*m^2 + (4*d-8)*p^2*p.k^2 -
  (4*d-8)*p^2*p.k*p.l - (4*d-8)*p^2*p.k*k.l + (d^2-6*d+8)*p^2*p.k*l^2 + 6*d*p^2*p.k*m^2 -
  (d^2-6*d+8)*p^2*p.l*k^2 + (4*d-8)*p^2*p.l*k.l - (2*d^2-6*d+8)*p^2*p.l*m^2 + (d^2-2*d)*p^2*k^2*m^2 -
  (d^2+2*d)*p^2*k.l*m^2 + (2*d^2-8*d+8)*p^2*l^2*m^2 + (d^2-4)*p^2*m^4 - (4*d-8)*p.k^2*m^2 +
  (4*d-8)*p.k*p.l*m^2 + (4*d-8)*p.k*k.l*m^2 - (d^2-6*d+8)*p.k*l^2*m^2 - 2*d*p.k*m^4 + (d^2-6*d+8)*p.l*k^2*m^2
  - (4*d-8)*p.l*k.l*m^2 + 2*d*p.l*m^4) * exp(-2*t*p^2) / ((p^2+m^2)^2 * (k^2+m^2) * ((p-l)^2+m^2) *
  ((k-l)^2+m^2) * l^2 * (p-k)^2)
---
name: R3_8ff62e
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s2]}
integrand: -64*p^2*(k.l-l^2) * exp(-(2*t-s1+s3)*p^2 - (s2+s3)*k^2 - (s1-s2)*l^2 - (s1+s3)*(p-l)^2 -
  (s2-s3)*(k-l)^2) / ((p^2+m^2) * k^2 * (p-l)^2)
---
name: R3_905404
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t], s3: [0, s1]}
integrand: 64*p^2*(p^2-p.k) * exp(-(s2+s3)*p^2 - (s1+s2)*k^2 - (s1+s3)*l^2 - (2*t-s1-s2)*(p-k)^2 -
  (s1-s3)*(p-l)^2) / ((p^2+m^2) * k^2 * l^2)
---
name: R3_90f784
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: 32*(p.k-p.l) * exp(-(t+s2)*p^2 - (s1+s2)*k^2 - (t-s1)*l^2 - (t+s2)*(p-l)^2 - (s1-s2)*(k-l)^2) /
  ((p^2+m^2) * k^2 * (p-l)^2)
---
name: R3_926834
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s2]}
integrand: 64*p^2*(p^2-p.l) * exp(-(t+s1-s2+s3)*p^2 - (t+s1)*k^2 - (s2+s3)*l^2 - (t-s1)*(p-k)^2 -
  (s2-s3)*(p-l)^2) / ((p^2+m^2) * k^2 * l^2)
---
name: R3_96c270
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: 16*d*(p^2*k^2-p.k*m^2) * exp(-(2*t-s2)*p^2 - s2*k^2 - 2*s1*l^2 - s2*(p-k)^2) / ((p^2+m^2) *
  (k^2+m^2) * l^2 * (p-k)^2)
---
name: R3_98dbc1
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s2]}
integrand: -64*(p^2-p.l)*(p^2*k^2-p.k*m^2) * exp(-(2*t-s1+s2-s3)*p^2 - s3*k^2 - (s1+s2)*l^2 - s3*(p-k)^2 -
  (s1-s2)*(p-l)^2) / ((p^2+m^2) * (k^2+m^2) * l^2 * (p-k)^2)
---
name: R3_9c6717
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: 32*(p^2-p.l)*((d-2)*p^2*p.k+2*d*p^2*m^2-(d-2)*p.k*m^2) * exp(-(2*t-s1+s2)*p^2 - (s1+s2)*l^2 -
  (s1-s2)*(p-l)^2) / ((p^2+m^2)^2 * (k^2+m^2) * l^2 * (p-k)^2)
---
name: R3_9cca8a
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: -16*d*p^2 * exp(-(2*t-s1+s2)*p^2 - (s1+s2)*k^2 - (s1+s2)*l^2 - (s1-s2)*(p-k-l)^2) / ((p^2+m^2) *
  k^2 * l^2)
---
name: R3_9e1a98
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s2], s4: [0, s3]}
integrand: -128*p^2*(p^2-p.k)*(p^2-p.l) * exp(-(2*t-s1+s2-s3+s4)*p^2 - (s1+s2)*k^2 - (s3+s4)*l^2 -
  (s1-s2)*(p-k)^2 - (s3-s4)*(p-l)^2) / ((p^2+m^2) * k^2 * l^2)
---
name: R3_9e22c5
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: 16*((d-2)*p.k+d*m^2) * exp(-t*p^2 - s1*k^2 - (t+s1)*l^2 - s1*(p-k)^2 - (t-s1)*(p-l)^2) / ((p^2+m^2)
  * (k^2+m^2) * l^2 * (p-k)^2)
---
name: R3_9e941e
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t], s3: [0, s1]}
integrand: -64*(p^2-p.l)*(p^2*k^2-p.k*m^2) * exp(-(2*t-s1-s2+s3)*p^2 - s2*k^2 - (s1+s3)*l^2 - s2*(p-k)^2 -
  (s1-s3)*(p-l)^2) / ((p^2+m^2) * (k^2+m^2) * l^2 * (p-k)^2)
---
name: R3_a03520
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s2]}
integrand: -64*(p.k-k.l)*(p^2*k^2 - p^2*k.l - p.k*m^2 + p.l*m^2) * exp(-(2*t-s1)*p^2 - s3*k^2 - (s1+s3)*l^2 -
  s2*(p-k)^2 - (s1-s2)*(p-l)^2 - (s2-s3)*(k-l)^2) / ((p^2+m^2) * (k^2+m^2) * l^2 * (p-k)^2)
---
name: R3_a11328
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t], s3: [0, s1]}
integrand: 32*d*p^2*(p^2-p.k) * exp(-(s2+s3)*p^2 - (s2+s3)*k^2 - 2*s1*l^2 - (2*t-s2-s3)*(p-k)^2) / ((p^2+m^2)
  * k^2 * l^2)
---
name: R3_a179a1
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s2], s4: [0, s3]}
integrand: 128*p^2*(p.k-p.l)*(p.l-k.l) * exp(-(2*t-s1+s4)*p^2 - (s1+s3)*k^2 - (s3-s4)*l^2 - (s1-s2)*(p-k)^2 -
  (s2+s4)*(p-l)^2 - (s2-s3)*(k-l)^2) / ((p^2+m^2) * k^2 * (p-l)^2)
---
name: R3_a1aa96
momenta: [p, k, l]
integrand: -8*((d^2-6*d+8)*p^2*k^2 - (d^2-6*d+8)*p^2*k.l + (d^2-4*d+4)*p^2*m^2 + (4*d-8)*p.k^2 -
  (4*d-8)*p.k*p.l - (4*d-8)*p.k*k.l + (d^2-6*d+8)*p.k*l^2 + 4*d*p.k*m^2 - (d^2-6*d+8)*p.l*k^2 +
  (4*d-8)*p.l*k.l - (d^2-2*d+4)*p.l*m^2 + (d^2-4*d+4)*k^2*m^2 - (d^2-2*d+4)*k.l*m^2 + (d^2-4*d+4)*l^2*m^2 +
  (d^2-2*d)*m^4) * exp(-t*p^2 - t*k^2 - t*(p-k)^2) / ((p^2+m^2) * (k^2+m^2) * ((p-l)^2+m^2) * ((k-l)^2+m^2) *
  l^2 * (p-k)^2)
---
name: R3_a62bf1
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t], s3: [0, s1], s4: [0, s3]}
integrand: 128*p.l*p^2*(k.l-l^2) * exp(-(s2+s4)*p^2 - (s1+s3)*k^2 - (2*t-s1-s2+s3-s4)*l^2 - (s2+s4)*(p-l)^2 -
  (s1-s3)*(k-l)^2) / ((p^2+m^2) * k^2 * (p-l)^2)
---
name: R3_a632c3
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t], s3: [0, s1], s4: [0, s3]}
integrand: -128*p^2*(p^2-p.k)*(p^2-p.l) * exp(-(s1+s2-s3+s4)*p^2 - (s1+s2)*k^2 - (s3+s4)*l^2 -
  (2*t-s1-s2)*(p-k)^2 - (s3-s4)*(p-l)^2) / ((p^2+m^2) * k^2 * l^2)
---
name: R3_a71d85
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: 32*(p^2*k^2-p.k*m^2) * exp(-(t+s1-s2)*p^2 - s2*k^2 - (t+s1)*l^2 - s2*(p-k)^2 - (t-s1)*(p-l)^2) /
  ((p^2+m^2) * (k^2+m^2) * l^2 * (p-k)^2)
---
name: R3_af6d8f
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t], s3: [0, s1]}
integrand: 64*p.l*p^2 * exp(-(s2+s3)*p^2 - (t+s1)*k^2 - (t+s1-s2-s3)*l^2 - (s2+s3)*(p-l)^2 - (t-s1)*(k-l)^2) /
  ((p^2+m^2) * k^2 * (p-l)^2)
---
name: R3_afb1e7
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t], s3: [0, s1], s4: [0, s3]}
integrand: -128*p^2*(p^2-p.k)*(p^2-p.l) * exp(-(s1+s2-s3+s4)*p^2 - (s1+s2)*k^2 - (s3+s4)*l^2 -
  (2*t-s1-s2)*(p-k)^2 - (s3-s4)*(p-l)^2) / ((p^2+m^2) * k^2 * l^2)
---
name: R3_b215d8
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t]}
integrand: -32*(p^2*p.k*k^2 - p^2*p.l*k^2 + 2*p^2*k^2*l^2 - 2*p^2*k.l^2 - 2*p.k^2*l^2 - 2*p.k^2*m^2 -
  2*p.k*p.l*k^2 + 4*p.k*p.l*k.l + 2*p.k*p.l*m^2 + p.k*k^2*l^2 - p.k*k^2*m^2 + 6*p.k*k.l*m^2 - 3*p.k*l^2*m^2 -
  p.l*k^2*l^2 - 2*p.l*k^2*m^2 + k^2*k.l*m^2 + 2*k^2*l^2*m^2 - 4*k.l^2*m^2 + k.l*l^2*m^2) * exp(-s1*k^2 -
  s1*l^2 - s2*(p-k)^2 - s2*(p-l)^2 - (2*t-s1-s2)*(k-l)^2) / ((p^2+m^2) * (k^2+m^2) * ((p-l)^2+m^2) * l^2 *
  (p-k)^2)
---
name: R3_b2395b
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: -32*(p^2*k^2*l^2 - p^2*k.l*m^2 - p.k*l^2*m^2 - p.l*k^2*m^2) * exp(-(s1-s2)*p^2 - (2*t-s1)*k^2 -
  s2*l^2 - s1*(p-k)^2 - s2*(p-l)^2) / ((p^2+m^2) * (k^2+m^2) * (l^2+m^2) * (p-k)^2 * (p-l)^2)
---
name: R3_b4d9e8
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s2], s4: [0, s3]}
integrand: 128*p^2*(p.k-p.l)*(p.l-k.l) * exp(-(2*t-s1+s4)*p^2 - (s1+s3)*k^2 - (s3-s4)*l^2 - (s1-s2)*(p-k)^2 -
  (s2+s4)*(p-l)^2 - (s2-s3)*(k-l)^2) / ((p^2+m^2) * k^2 * (p-l)^2)
---
name: R3_b69897
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: 32*(p.k*k^2 - p.l*k^2 - k^2*m^2 + k.l*m^2) * exp(-t*p^2 - s2*k^2 - (t+s2)*l^2 - s1*(p-k)^2 -
  (t-s1)*(p-l)^2 - (s1-s2)*(k-l)^2) / ((p^2+m^2) * (k^2+m^2) * l^2 * (p-k)^2)
---
name: R3_b7d5eb
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s2]}
integrand: -64*p.l*(p.k-p.l) * exp(-(t+s3)*p^2 - (t+s2)*k^2 - (s2-s3)*l^2 - (t-s1)*(p-k)^2 - (s1+s3)*(p-l)^2 -
  (s1-s2)*(k-l)^2) / ((p^2+m^2) * k^2 * (p-l)^2)
---
name: R3_b8300b
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: 16*(d*p^2*p.k*m^2 + (d-2)*p^2*p.l*k^2 + 2*d*p^2*k^2*m^2 - (2*d-4)*p.k*p.l*m^2 - d*p.k*m^4 -
  (d-2)*p.l*k^2*m^2) * exp(-(2*t-s1)*p^2 - s1*k^2 - s1*(p-k)^2) / ((p^2+m^2)^2 * (k^2+m^2) * (l^2+m^2) *
  (p-k)^2 * (p-l)^2)
---
name: R3_b8f136
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s2]}
integrand: 32*d*p^2*(p^2-p.k) * exp(-(2*t-s1+s2)*p^2 - (s1+s2)*k^2 - 2*s3*l^2 - (s1-s2)*(p-k)^2) / ((p^2+m^2)
  * k^2 * l^2)
---
name: R3_b93c0b
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: -16*((d-2)*p^2*p.k+2*d*p^2*m^2-(d-2)*p.k*m^2) * exp(-(t+s1)*p^2 - (t+s1)*l^2 - (t-s1)*(p-l)^2) /
  ((p^2+m^2)^2 * (k^2+m^2) * l^2 * (p-k)^2)
---
name: R3_badd66
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: 16*(d*p^2*p.k*m^2 + (d-2)*p^2*p.l*k^2 + 2*d*p^2*k^2*m^2 - (2*d-4)*p.k*p.l*m^2 - d*p.k*m^4 -
  (d-2)*p.l*k^2*m^2) * exp(-(2*t-s1)*p^2 - s1*k^2 - s1*(p-k)^2) / ((p^2+m^2)^2 * (k^2+m^2) * (l^2+m^2) *
  (p-k)^2 * (p-l)^2)
---
name: R3_bc01c0
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t], s3: [0, s1], s4: [0, s2]}
integrand: -128*p^2*(p^2-p.k)*(p^2-p.l) * exp(-(2*t-s1-s2+s3+s4)*p^2 - (s1+s3)*k^2 - (s2+s4)*l^2 -
  (s1-s3)*(p-k)^2 - (s2-s4)*(p-l)^2) / ((p^2+m^2) * k^2 * l^2)
---
name: R3_bcecbd
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s2]}
integrand: -64*p^2*(k.l-l^2) * exp(-(2*t-s1+s3)*p^2 - (s2+s3)*k^2 - (s1-s2)*l^2 - (s1+s3)*(p-l)^2 -
  (s2-s3)*(k-l)^2) / ((p^2+m^2) * k^2 * (p-l)^2)
---
name: R3_c6d27a
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t], s3: [0, s1]}
integrand: -64*p.l*(p.k-p.l) * exp(-(s2+s3)*p^2 - (s1+s2)*k^2 - (s1-s3)*l^2 - (s2+s3)*(p-l)^2 -
  (2*t-s1-s2)*(k-l)^2) / ((p^2+m^2) * k^2 * (p-l)^2)
---
name: R3_c6ee7f
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: 16*d*(p^2*k^2-p.k*m^2) * exp(-(2*t-s1)*p^2 - s1*k^2 - 2*s2*l^2 - s1*(p-k)^2) / ((p^2+m^2) *
  (k^2+m^2) * l^2 * (p-k)^2)
---
name: R3_c9269d
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t], s3: [0, s1]}
integrand: -64*(p^2-p.l)*(p^2*k^2-p.k*m^2) * exp(-(2*t-s1-s2+s3)*p^2 - s2*k^2 - (s1+s3)*l^2 - s2*(p-k)^2 -
  (s1-s3)*(p-l)^2) / ((p^2+m^2) * (k^2+m^2) * l^2 * (p-k)^2)
---
name: R3_ca385d
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t], s3: [0, s1]}
integrand: -64*p.l*(p.k-p.l) * exp(-(s2+s3)*p^2 - (s1+s3)*k^2 - (2*t-s1-s2)*l^2 - (s2+s3)*(p-l)^2 -
  (s1-s3)*(k-l)^2) / ((p^2+m^2) * k^2 * (p-l)^2)
---
name: R3_ca913b
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s2]}
integrand: 64*p^2*(p^2-p.k) * exp(-(2*t-s1+s3)*p^2 - (s1+s2)*k^2 - (s2+s3)*l^2 - (s1-s2)*(p-k)^2 -
  (s2-s3)*(p-l)^2) / ((p^2+m^2) * k^2 * l^2)
---
name: R3_cac3a0
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t], s3: [0, s1]}
integrand: 32*d*p^2*(p^2-p.k) * exp(-(2*t-s1+s3)*p^2 - (s1+s3)*k^2 - 2*s2*l^2 - (s1-s3)*(p-k)^2) / ((p^2+m^2)
  * k^2 * l^2)
---
name: R3_ccc2fd
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t]}
integrand: -8*d^2*p^2 * exp(-2*t*p^2 - 2*s1*k^2 - 2*s2*l^2) / ((p^2+m^2) * k^2 * l^2)
---
name: R3_cd4eda
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s2], s4: [0, s3]}
integrand: 128*p.l*p^2*(k.l-l^2) * exp(-(2*t-s1+s4)*p^2 - (s2+s3)*k^2 - (s1-s2+s3-s4)*l^2 - (s1+s4)*(p-l)^2 -
  (s2-s3)*(k-l)^2) / ((p^2+m^2) * k^2 * (p-l)^2)
---
name: R3_ce2082
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t], s3: [0, s1]}
integrand: 64*p^2*(p^2-p.l) * exp(-(t-s1+s2+s3)*p^2 - (t+s2)*k^2 - (s1+s3)*l^2 - (t-s2)*(p-k)^2 -
  (s1-s3)*(p-l)^2) / ((p^2+m^2) * k^2 * l^2)
---
name: R3_ce2a93
momenta: [p, k, l]
integrand: 8*((d^2-4*d+4)*p^2*k^2*k.l + 2*d^2*p^2*k^2*m^2 - (d^2-4*d+4)*p^2*k.l*m^2 -
  (2*d^2-8*d+8)*p.k*p.l*k^2 + (2*d^2-8*d+8)*p.k*p.l*m^2 - (2*d^2-4*d)*p.k*k^2*m^2 + (2*d^2-4*d)*p.k*m^4 -
  (4*d^2-8*d)*p.l*k^2*m^2 + (d^2-4*d+4)*k^2*k.l*m^2 - 2*d^2*k^2*m^4 - (d^2-4*d+4)*k.l*m^4) * exp(-2*t*k^2) /
  ((p^2+m^2)^2 * (k^2+m^2)^2 * (l^2+m^2) * (p-k)^2 * (p-l)^2)
---
name: R3_ced046
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t], s3: [0, s1]}
integrand: 32*d*p^2*(p^2-p.k) * exp(-(s2+s3)*p^2 - (s2+s3)*k^2 - 2*s1*l^2 - (2*t-s2-s3)*(p-k)^2) / ((p^2+m^2)
  * k^2 * l^2)
---
name: R3_d03592
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: -32*(p^2-p.l)*((d-2)*p.k+d*m^2) * exp(-(t-s1+s2)*p^2 - t*k^2 - (s1+s2)*l^2 - t*(p-k)^2 -
  (s1-s2)*(p-l)^2) / ((p^2+m^2) * (k^2+m^2) * l^2 * (p-k)^2)
---
name: R3_d12002
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: -32*(p^2*p.k*k^2 - p^2*p.l*k^2 - 2*p.k^2*m^2 - 2*p.k*p.l*k^2 + 2*p.k*p.l*m^2 + p.k*k^2*l^2 -
  p.k*k^2*m^2 + 4*p.k*k.l*m^2 - p.k*l^2*m^2 + 2*p.l^2*k^2 - p.l*k^2*l^2 - 2*p.l*k.l*m^2 + k^2*k.l*m^2 -
  2*k.l^2*m^2 + k.l*l^2*m^2) * exp(-(2*t-s1)*k^2 - s1*l^2 - s2*(p-k)^2 - s2*(p-l)^2 - (s1-s2)*(k-l)^2) /
  ((p^2+m^2) * (k^2+m^2) * ((p-l)^2+m^2) * l^2 * (p-k)^2)
---
name: R3_d24e0b
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: -32*(p^2-p.l)*((d-2)*p.k+d*m^2) * exp(-(t-s1+s2)*p^2 - t*k^2 - (s1+s2)*l^2 - t*(p-k)^2 -
  (s1-s2)*(p-l)^2) / ((p^2+m^2) * (k^2+m^2) * l^2 * (p-k)^2)
---
name: R3_d44fc2
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t], s3: [0, s1]}
integrand: 32*d*p^2*(p^2-p.k) * exp(-(2*t-s1+s3)*p^2 - (s1+s3)*k^2 - 2*s2*l^2 - (s1-s3)*(p-k)^2) / ((p^2+m^2)
  * k^2 * l^2)
---
name: R3_d4d7fc
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t]}
integrand: -16*d*(p^2-p.k-p.l) * exp(-(s1+s2)*p^2 - (s1+s2)*k^2 - (s1+s2)*l^2 - (2*t-s1-s2)*(p-k-l)^2) /
  ((p^2+m^2) * k^2 * l^2)
---
name: R3_d54884
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t], s3: [0, s1]}
integrand: -64*p.l*(p.k-p.l) * exp(-(s2+s3)*p^2 - (s1+s2)*k^2 - (s1-s3)*l^2 - (s2+s3)*(p-l)^2 -
  (2*t-s1-s2)*(k-l)^2) / ((p^2+m^2) * k^2 * (p-l)^2)
---
name: R3_d69737
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s2]}
integrand: -64*p.l*(p.k-p.l) * exp(-(t+s3)*p^2 - (t+s2)*k^2 - (s2-s3)*l^2 - (t-s1)*(p-k)^2 - (s1+s3)*(p-l)^2 -
  (s1-s2)*(k-l)^2) / ((p^2+m^2) * k^2 * (p-l)^2)
---
name: R3_d7119e
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: 32*(p^2-p.l)*((d-2)*p^2*p.k+2*d*p^2*m^2-(d-2)*p.k*m^2) * exp(-(2*t-s1+s2)*p^2 - (s1+s2)*l^2 -
  (s1-s2)*(p-l)^2) / ((p^2+m^2)^2 * (k^2+m^2) * l^2 * (p-k)^2)
---
name: R3_d87757
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: -32*p^2 * exp(-(t+s2)*p^2 - (t+s1)*k^2 - (s1+s2)*l^2 - (t-s1)*(p-k)^2 - (s1-s2)*(p-l)^2) /
  ((p^2+m^2) * k^2 * l^2)
---
name: R3_d901b8
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s2]}
integrand: -64*(p^2-p.l)*(p^2*k^2-p.k*m^2) * exp(-(s1-s2+s3)*p^2 - (2*t-s1)*k^2 - (s2+s3)*l^2 - s1*(p-k)^2 -
  (s2-s3)*(p-l)^2) / ((p^2+m^2) * (k^2+m^2) * l^2 * (p-k)^2)
---
name: R3_d97945
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t], s3: [0, s1]}
integrand: -64*p.k*(p^2*k^2 - p^2*k.l - p.k*l^2 - p.k*m^2 - p.l*k^2 + 2*p.l*k.l + p.l*m^2 + k.l*m^2 - l^2*m^2)
  * exp(-s2*p^2 - s3*k^2 - (s2+s3)*l^2 - s1*(p-k)^2 - (2*t-s1-s2)*(p-l)^2 - (s1-s3)*(k-l)^2) / ((p^2+m^2) *
  (k^2+m^2) * l^2 * (p-k)^2)
---
name: R3_d9b067
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: 32*(p^2*p.k - p^2*k.l - p^2*m^2 + p.l*m^2) * exp(-(2*t-s1)*p^2 - s2*k^2 - (s1+s2)*l^2 - s2*(p-k)^2
  - (s1-s2)*(p-l)^2) / ((p^2+m^2) * (k^2+m^2) * l^2 * (p-k)^2)
---
name: R3_dba840
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: 16*(d*p^2*p.k*m^2 + (d-2)*p^2*p.l*k^2 + 2*d*p^2*k^2*m^2 - (2*d-4)*p.k*p.l*m^2 - d*p.k*m^4 -
  (d-2)*p.l*k^2*m^2) * exp(-s1*p^2 - (2*t-s1)*k^2 - s1*(p-k)^2) / ((p^2+m^2)^2 * (k^2+m^2) * (l^2+m^2) *
  (p-k)^2 * (p-l)^2)
---
name: R3_dd040a
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: -8*d^2*p^2 * exp(-2*t*p^2 - 2*s1*k^2 - 2*s2*l^2) / ((p^2+m^2) * k^2 * l^2)
---
name: R3_dfe53a
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t]}
integrand: -16*d*p^2 * exp(-(t+s1)*p^2 - (t+s1)*k^2 - 2*s2*l^2 - (t-s1)*(p-k)^2) / ((p^2+m^2) * k^2 * l^2)
---
name: R3_e0d951
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s2]}
integrand: -64*(p^2-p.l)*(p^2*k^2-p.k*m^2) * exp(-(2*t-s1+s2-s3)*p^2 - s3*k^2 - (s1+s2)*l^2 - s3*(p-k)^2 -
  (s1-s2)*(p-l)^2) / ((p^2+m^2) * (k^2+m^2) * l^2 * (p-k)^2)
---
name: R3_e13f98
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: -32*(p^2*p.k*k^2 - p^2*p.l*k^2 - 2*p.k^2*m^2 - 2*p.k*p.l*k^2 + 2*p.k*p.l*m^2 + p.k*k^2*l^2 -
  p.k*k^2*m^2 + 4*p.k*k.l*m^2 - p.k*l^2*m^2 + 2*p.l^2*k^2 - p.l*k^2*l^2 - 2*p.l*k.l*m^2 + k^2*k.l*m^2 -
  2*k.l^2*m^2 + k.l*l^2*m^2) * exp(-(2*t-s1)*k^2 - s1*l^2 - s2*(p-k)^2 - s2*(p-l)^2 - (s1-s2)*(k-l)^2) /
  ((p^2+m^2) * (k^2+m^2) * ((p-l)^2+m^2) * l^2 * (p-k)^2)
---
name: R3_e1ad04
momenta: [p, k, l]
integrand: -8*((d^2-4*d+4)*p^2*k.l + d^2*p^2*m^2 - (2*d^2-8*d+8)*p.k*p.l - (2*d^2-4*d)*p.k*m^2 -
  (2*d^2-4*d)*p.l*m^2 + (d^2-4*d+4)*k.l*m^2 - d^2*m^4) * exp(-t*p^2 - t*k^2 - t*(p-k)^2) / ((p^2+m^2)^2 *
  (k^2+m^2) * (l^2+m^2) * (p-k)^2 * (p-l)^2)
---
name: R3_e3c5e5
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: -8*d*((d-2)*p^2*p.k+2*d*p^2*m^2-(d-2)*p.k*m^2) * exp(-2*t*p^2 - 2*s1*l^2) / ((p^2+m^2)^2 *
  (k^2+m^2) * l^2 * (p-k)^2)
---
name: R3_e81031
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: -16*((d-2)*p^2*p.k - (2*d-4)*p^2*k.l + 2*p^2*m^2 - (d-2)*p.k*l^2 + d*p.k*m^2 + (2*d-4)*p.l*k.l +
  (d-4)*p.l*m^2 - d*k.l*m^2 - (d-2)*l^2*m^2) * exp(-t*k^2 - t*l^2 - s1*(p-k)^2 - s1*(p-l)^2 - (t-s1)*(k-l)^2)
  / ((p^2+m^2) * (k^2+m^2) * ((p-l)^2+m^2) * l^2 * (p-k)^2)
---
name: R3_ead7ef
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t]}
integrand: 32*(p^2*p.k - p^2*k.l - p^2*m^2 + p.l*m^2) * exp(-s1*p^2 - s2*k^2 - (s1+s2)*l^2 - s2*(p-k)^2 -
  (2*t-s1-s2)*(p-l)^2) / ((p^2+m^2) * (k^2+m^2) * l^2 * (p-k)^2)
---
name: R3_ef8422
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: -8*d*((d-2)*p^2*p.k+2*d*p^2*m^2-(d-2)*p.k*m^2) * exp(-2*t*p^2 - 2*s1*l^2) / ((p^2+m^2)^2 *
  (k^2+m^2) * l^2 * (p-k)^2)
---
name: R3_f15f67
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t]}
integrand: 32*(p^2*k^2-p.k*m^2) * exp(-(t+s1-s2)*p^2 - s2*k^2 - (t+s1)*l^2 - s2*(p-k)^2 - (t-s1)*(p-l)^2) /
  ((p^2+m^2) * (k^2+m^2) * l^2 * (p-k)^2)
---
name: R3_f1949d
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s2]}
integrand: 64*p.l*p^2 * exp(-(2*t-s1+s3)*p^2 - (s1+s2)*k^2 - (s2-s3)*l^2 - (s1+s3)*(p-l)^2 - (s1-s2)*(k-l)^2)
  / ((p^2+m^2) * k^2 * (p-l)^2)
---
name: R3_f29472
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t]}
integrand: -16*d*p^2 * exp(-(t+s1)*p^2 - (t+s1)*k^2 - 2*s2*l^2 - (t-s1)*(p-k)^2) / ((p^2+m^2) * k^2 * l^2)
---
name: R3_f3866c
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: 16*d*(p^2*k^2-p.k*m^2) * exp(-(2*t-s2)*p^2 - s2*k^2 - 2*s1*l^2 - s2*(p-k)^2) / ((p^2+m^2) *
  (k^2+m^2) * l^2 * (p-k)^2)
---
name: R3_f4b0b9
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t], s3: [0, s1]}
integrand: -64*p^2*(p^2*k^2 - p.k*m^2 - p.l*k^2 + k.l*m^2) * exp(-(s1+s2-s3)*p^2 - s3*k^2 - (s1+s2)*l^2 -
  s3*(p-k)^2 - (2*t-s1-s2)*(p-l)^2) / ((p^2+m^2) * (k^2+m^2) * l^2 * (p-k)^2)
---
name: R3_f71989
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: 16*d*(p^2*k^2-p.k*m^2) * exp(-(2*t-s1)*p^2 - s1*k^2 - 2*s2*l^2 - s1*(p-k)^2) / ((p^2+m^2) *
  (k^2+m^2) * l^2 * (p-k)^2)
---
name: R3_f921fd
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t]}
integrand: -32*p^2 * exp(-(s1+s2)*p^2 - (t+s1)*k^2 - (t-s2)*l^2 - (s1+s2)*(p-l)^2 - (t-s1)*(k-l)^2) /
  ((p^2+m^2) * k^2 * (p-l)^2)
---
name: R3_fa88d8
momenta: [p, k, l]
integrand: 8*((d^2-4*d+4)*p^4*k.l + d^2*p^4*m^2 - (2*d^2-8*d+8)*p^2*p.k*p.l - (3*d^2-6*d)*p^2*p.k*m^2 -
  (3*d^2-6*d)*p^2*p.l*m^2 + (d^2-4*d+4)*p^2*k.l*m^2 - 3*d^2*p^2*m^4 + (2*d^2-8*d+8)*p.k*p.l*m^2 +
  (d^2-2*d)*p.k*m^4 + (d^2-2*d)*p.l*m^4) * exp(-2*t*p^2) / ((p^2+m^2)^3 * (k^2+m^2) * (l^2+m^2) * (p-k)^2 *
  (p-l)^2)
---
name: R3_fd1cb4
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t], s3: [0, s1]}
integrand: 64*p^2*(p^2-p.k) * exp(-(s2+s3)*p^2 - (t+s3)*k^2 - (t-s2)*l^2 - (s1-s3)*(p-k)^2 - (s1+s2)*(p-l)^2 -
  (t-s1)*(k-l)^2) / ((p^2+m^2) * k^2 * (p-l)^2)
---
name: R3_fe2c07
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t], s3: [0, s1]}
integrand: 32*d*p^2*(p^2-p.k) * exp(-(s1+s2)*p^2 - (s1+s2)*k^2 - 2*s3*l^2 - (2*t-s1-s2)*(p-k)^2) / ((p^2+m^2)
  * k^2 * l^2)
