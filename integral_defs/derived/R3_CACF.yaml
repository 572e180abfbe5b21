name: R3_CACF
description: R at three loops, bare, without the factor g0^4 Nc CA*CF
sum: R3_014147 + R3_03f6a7 - 1/2*R3_05f8e2 - 1/2*R3_09e5c0 - 1/2*R3_0cffc3 - 1/4*R3_0f4c9b + R3_13c0da -
  1/2*R3_153684 + R3_15449d - 1/4*R3_169a34 + R3_17a410 + R3_17fe9a + R3_1cb08f - 1/4*R3_1d0d38 + R3_1d1695 +
  R3_1e3fab + R3_22b15d + R3_22bdb0 + R3_23ee5d + R3_24702c - 1/4*R3_27a165 + R3_2855a6 + R3_28ed5b +
  R3_29dda7 - 1/4*R3_2ab347 + R3_2b104b + R3_2c47c4 - 1/4*R3_2c96ec + R3_2d07ac + R3_311ada + R3_31c7f5 +
  R3_3435d5 + R3_34446c + R3_34ab77 - 1/2*R3_383526 - 1/4*R3_38aa03 + R3_3a46dc + R3_3c398a + R3_3cc15a +
  R3_3d28cd + R3_3eab3b + R3_3ef040 + R3_3f72d3 + R3_3ffe81 - 1/4*R3_426d7b + R3_42b6e5 + R3_4304de +
  R3_434266 - 1/4*R3_43de1a + R3_4578fd + R3_45ae17 + R3_499736 + R3_49f318 - 1/4*R3_4bae91 - 1/4*R3_4bb3f9 -
  1/2*R3_4c1a76 + R3_4dee50 - 1/4*R3_507c8f + R3_51f8ad + R3_5434bb + R3_5478da + R3_56ce68 + R3_57575a +
  R3_577f98 + R3_580bd8 + R3_58d03b + R3_59c46e + R3_5d2f56 + R3_5de6c1 + R3_5f5c3a - 1/2*R3_5fe03f +
  R3_60c2da + R3_622bd5 + R3_62a3ec - 1/2*R3_63ee87 - 1/4*R3_640f7e + R3_64571e - 1/4*R3_65edc6 + R3_67283b +
  R3_69e81b + R3_6a897e + R3_6ba04f - 1/2*R3_6e9c4d + R3_70ace8 + R3_712eb8 - 1/2*R3_71fafe + R3_736492 -
  1/4*R3_737fa6 + R3_743637 + R3_743fb0 + R3_74e1fd + R3_74fdcb + R3_750964 + R3_752991 + R3_75f64b +
  R3_77301d + R3_776f08 + R3_79f70f + R3_7a36b1 + R3_7bb9c9 + R3_7ccc06 + R3_820650 - 1/2*R3_89331c +
  R3_89d1eb + R3_8b55cf - 1/2*R3_8d7c45 + R3_8f1956 - 1/4*R3_8ff62e - 1/4*R3_905404 - 1/4*R3_90f784 +
  R3_91cd90 + R3_92be17 + R3_935730 + R3_938025 + R3_99005e + R3_99aaac - 1/4*R3_9cca8a - 1/4*R3_9e22c5 +
  R3_9f4809 - 1/2*R3_a03520 - 1/2*R3_a179a1 - 1/2*R3_a1aa96 + R3_a32c06 + R3_a35e5c + R3_a3f5f5 + R3_ac0104 +
  R3_adea99 + R3_af56a0 + R3_b093d9 + R3_b13b22 - 1/2*R3_b215d8 + R3_b33ebb + R3_b38cf9 + R3_b46fe2 -
  1/2*R3_b4d9e8 - 1/2*R3_b69897 - 1/2*R3_b7d5eb + R3_b9e845 + R3_ba4e93 + R3_bbcd2b + R3_bc2d6d -
  1/4*R3_bcecbd + R3_c473d8 + R3_c4760c + R3_c60231 - 1/4*R3_c6d27a + R3_c79186 - 1/4*R3_ca385d -
  1/4*R3_ca913b + R3_cbf1f7 + R3_cc5def + R3_cce2ed + R3_ce8440 + R3_ce904d + R3_cf1e8a + R3_cf9e8d +
  R3_d01378 - 1/2*R3_d12002 - 1/4*R3_d4d7fc - 1/4*R3_d54884 - 1/2*R3_d69737 + R3_d6b12b - 1/4*R3_d87757 -
  1/2*R3_d97945 - 1/4*R3_d9b067 + R3_dba301 + R3_dbd2d2 + R3_dde674 + R3_dfa6f5 + R3_e085e7 - 1/2*R3_e13f98 +
  R3_e2dc5d + R3_e45f52 + R3_e588aa - 1/2*R3_e81031 - 1/4*R3_ead7ef + R3_ec6812 + R3_ed14a9 + R3_efd498 -
  1/4*R3_f1949d + R3_f598b9 + R3_f642b0 - 1/4*R3_f921fd + R3_f99126 + R3_f9a01c + R3_faab14 + R3_fb18df +
  R3_fbc702 + R3_fcc1fc - 1/2*R3_fd1cb4
---
name: R3_014147
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t], s3: [0, s1]}
integrand: -16*(2*p^2*p.l*k^2 + p^2*k^2*k.l + p^2*k.l^2 - 2*p^2*k.l*m^2 + 2*p.k^2*l^2 - 2*p.k*p.l*k^2 -
  4*p.k*p.l*k.l + 2*p.k*k.l*m^2 + 2*p.k*l^2*m^2 - p.l*k^2*m^2 - p.l*k.l*m^2) * exp(-s2*p^2 - s1*k^2 -
  (2*t-s1-s2)*l^2 - s3*(p-k)^2 - (s2+s3)*(p-l)^2 - (s1-s3)*(k-l)^2) / ((p^2+m^2) * (k^2+m^2) * (p-k)^2 *
  (p-l)^2)
---
name: R3_03f6a7
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: -16*p^2*(d-1) * exp(-(t+s1)*p^2 - (t+s1)*k^2 - (t-s1)*(p-k)^2) / ((p^2+m^2) * k^4 * l^2)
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
name: R3_0f4c9b
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t]}
integrand: 32*(p^2*p.k - p^2*k.l - p^2*m^2 + p.l*m^2) * exp(-s1*p^2 - s2*k^2 - (s1+s2)*l^2 - s2*(p-k)^2 -
  (2*t-s1-s2)*(p-l)^2) / ((p^2+m^2) * (k^2+m^2) * l^2 * (p-k)^2)
---
name: R3_13c0da
momenta: [p, k, l]
integrand: 8*((2*d-4)*p^4*k.l + (2*d-2)*p^4*m^2 - (2*d-4)*p^2*p.k*p.l - (2*d-4)*p^2*p.k*k.l +
  (2*d-4)*p^2*p.k*l^2 - (3*d-3)*p^2*p.k*m^2 + (2*d-4)*p^2*p.l*k^2 - (2*d-4)*p^2*p.l*k.l - (3*d-3)*p^2*p.l*m^2
  + (4*d-4)*p^2*k^2*m^2 - (6*d-8)*p^2*k.l*m^2 + (4*d-4)*p^2*l^2*m^2 - (2*d-2)*p^2*m^4 + (2*d-4)*p.k*p.l*m^2 +
  (2*d-4)*p.k*k.l*m^2 - (2*d-4)*p.k*l^2*m^2 + (d-1)*p.k*m^4 - (2*d-4)*p.l*k^2*m^2 + (2*d-4)*p.l*k.l*m^2 +
  (d-1)*p.l*m^4) * exp(-2*t*p^2) / ((p^2+m^2)^2 * (k^2+m^2) * (l^2+m^2) * (p-k)^2 * (p-l)^2 * (k-l)^2)
---
name: R3_153684
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: 16*((d-2)*p^2*p.k*k^2 - (2*d-4)*p^2*p.k*k.l + d*p^2*p.k*m^2 + (d-2)*p^2*p.l*k^2 - (d-2)*p^2*k^2*k.l
  - (d-2)*p^2*k^2*l^2 + (2*d-4)*p^2*k.l^2 - (d+2)*p^2*k.l*m^2 + 4*p.k^2*m^2 + d*p.k*k^2*m^2 - 2*d*p.k*k.l*m^2
  + (d-2)*p.k*l^2*m^2 + (d-2)*p.k*m^4 + (d-2)*p.l*k^2*m^2 - (2*d-4)*p.l*k.l*m^2) * exp(-(2*t-s1)*p^2 - s1*k^2
  - s1*(p-k)^2) / ((p^2+m^2) * (k^2+m^2) * ((p-l)^2+m^2) * ((k-l)^2+m^2) * l^2 * (p-k)^2)
---
name: R3_15449d
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s2]}
integrand: -16*(2*p^2*p.l*k^2 - p^2*k^2*k.l - p^2*k.l^2 - 2*p^2*k.l*m^2 + 2*p.k*k.l*m^2 - p.l*k^2*m^2 +
  p.l*k.l*m^2) * exp(-(2*t-s1)*p^2 - s2*k^2 - (s1-s2)*l^2 - s3*(p-k)^2 - (s1+s3)*(p-l)^2 - (s2-s3)*(k-l)^2) /
  ((p^2+m^2) * (k^2+m^2) * (p-k)^2 * (p-l)^2)
---
name: R3_169a34
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: -32*p^2 * exp(-(t+s2)*p^2 - (t+s1)*k^2 - (s1+s2)*l^2 - (t-s1)*(p-k)^2 - (s1-s2)*(p-l)^2) /
  ((p^2+m^2) * k^2 * l^2)
---
name: R3_17a410
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: 8*(5*p^2*k^2 - 2*p^2*k.l + 2*p^2*l^2 + (d-6)*p.k^2 - (4*d-6)*p.k*p.l + (4*d-6)*p.l^2) *
  exp(-(t+s1)*p^2 - (t+s1)*k^2 - (t-s1)*(p-k)^2) / ((p^2+m^2) * k^4 * l^2 * (k-l)^2)
---
name: R3_17fe9a
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t], s3: [0, s1]}
integrand: -16*(2*p^2*p.k - p^2*p.l - 2*p^2*k^2 + p.k*p.l) * exp(-(t+s3)*p^2 - (s2+s3)*k^2 - (t-s2)*l^2 -
  (s1-s3)*(p-k)^2 - (t-s1)*(p-l)^2 - (s1+s2)*(k-l)^2) / ((p^2+m^2) * k^2 * (k-l)^2)
---
name: R3_1cb08f
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: 16*(d-1)*(p^2*k^2-p.k*m^2) * exp(-(2*t-s1)*p^2 - s1*k^2 - s1*(p-k)^2) / ((p^2+m^2) * (k^2+m^2) *
  l^2 * (p-k)^4)
---
name: R3_1d0d38
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: 32*(p^2*k^2-p.k*m^2) * exp(-s2*p^2 - (2*t-s1)*k^2 - (s1+s2)*l^2 - s1*(p-k)^2 - (s1-s2)*(p-l)^2) /
  ((p^2+m^2) * (k^2+m^2) * l^2 * (p-k)^2)
---
name: R3_1d1695
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: -16*p^2*(d-1) * exp(-(t+s1)*p^2 - (t+s1)*k^2 - (t-s1)*(p-k)^2) / ((p^2+m^2) * k^4 * l^2)
---
name: R3_1e3fab
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s2]}
integrand: -16*(2*p^2*p.k - p^2*p.l - 2*p^2*k.l + p.l^2) * exp(-(t+s2)*p^2 - (t+s3)*k^2 - (s2-s3)*l^2 -
  (t-s1)*(p-k)^2 - (s1-s2)*(p-l)^2 - (s1+s3)*(k-l)^2) / ((p^2+m^2) * k^2 * (k-l)^2)
---
name: R3_22b15d
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t]}
integrand: 32*p^2*(d-1)*(p^2-p.k) * exp(-(s1+s2)*p^2 - (s1+s2)*k^2 - (2*t-s1-s2)*(p-k)^2) / ((p^2+m^2) * k^4 *
  l^2)
---
name: R3_22bdb0
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s1]}
integrand: 32*p^2*(d-1)*(p^2-p.k) * exp(-(2*t-s1+s2)*p^2 - (s1+s2)*k^2 - 2*s3*l^2 - (s1-s2)*(p-k)^2) /
  ((p^2+m^2) * k^2 * l^2)
---
name: R3_23ee5d
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s2], s4: [0, s3]}
integrand: 32*p^2*(2*p^2*p.k - p^2*p.l - 2*p^2*k^2 - p.k*p.l + p.l^2 + 2*p.l*k^2 - p.l*k.l) *
  exp(-(2*t-s1+s3)*p^2 - (s1+s4)*k^2 - (s3-s4)*l^2 - (s1-s2)*(p-k)^2 - (s2-s3)*(p-l)^2 - (s2+s4)*(k-l)^2) /
  ((p^2+m^2) * k^2 * (k-l)^2)
---
name: R3_24702c
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: 16*(d-1)*(p^2*k^2-p.k*m^2) * exp(-(2*t-s1)*p^2 - s1*k^2 - 2*s2*l^2 - s1*(p-k)^2) / ((p^2+m^2) *
  (k^2+m^2) * l^2 * (p-k)^2)
---
name: R3_27a165
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: 32*(p^2*k^2-p.k*m^2) * exp(-s2*p^2 - (2*t-s1)*k^2 - (s1+s2)*l^2 - s1*(p-k)^2 - (s1-s2)*(p-l)^2) /
  ((p^2+m^2) * (k^2+m^2) * l^2 * (p-k)^2)
---
name: R3_2855a6
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: -16*p^2*(5*p^2*k^2 - 2*p^2*k.l + 2*p^2*l^2 + (d-6)*p.k^2 - (4*d-6)*p.k*p.l - (d-1)*p.k*k^2 +
  (2*d-1)*p.k*k.l - 2*p.k*l^2 + (4*d-6)*p.l^2 + (2*d-3)*p.l*k^2 - (4*d-6)*p.l*k.l) * exp(-(2*t-s1+s2)*p^2 -
  (s1+s2)*k^2 - (s1-s2)*(p-k)^2) / ((p^2+m^2) * k^4 * l^2 * (k-l)^2)
---
name: R3_28ed5b
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: 8*p^2*(k.l-l^2) * exp(-2*t*p^2 - 2*s1*k^2) / ((p^2+m^2) * k^4 * l^2 * (k-l)^2)
---
name: R3_29dda7
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t], s3: [0, s1], s4: [0, s3]}
integrand: 32*(p^2-p.k)*(2*p^2*p.k - p^2*p.l - 2*p^2*k.l + p.l^2) * exp(-(s2+s3)*p^2 - (s2+s4)*k^2 -
  (s3-s4)*l^2 - (2*t-s1-s2)*(p-k)^2 - (s1-s3)*(p-l)^2 - (s1+s4)*(k-l)^2) / ((p^2+m^2) * k^2 * (k-l)^2)
---
name: R3_2ab347
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t], s3: [0, s1]}
integrand: -64*p.l*(p.k-p.l) * exp(-(s2+s3)*p^2 - (s1+s3)*k^2 - (2*t-s1-s2)*l^2 - (s2+s3)*(p-l)^2 -
  (s1-s3)*(k-l)^2) / ((p^2+m^2) * k^2 * (p-l)^2)
---
name: R3_2b104b
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: -16*d*p^2*(d-1) * exp(-2*t*p^2 - 2*s1*k^2 - 2*s2*l^2) / ((p^2+m^2) * k^2 * l^2)
---
name: R3_2c47c4
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: -16*p^2*(d-1) * exp(-(t+s1)*p^2 - (t+s1)*k^2 - 2*s2*l^2 - (t-s1)*(p-k)^2) / ((p^2+m^2) * k^2 * l^2)
---
name: R3_2c96ec
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: 32*(p^2*p.k - p^2*k.l - p^2*m^2 + p.l*m^2) * exp(-(2*t-s1)*p^2 - s2*k^2 - (s1+s2)*l^2 - s2*(p-k)^2
  - (s1-s2)*(p-l)^2) / ((p^2+m^2) * (k^2+m^2) * l^2 * (p-k)^2)
---
name: R3_2d07ac
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t], s3: [0, s1]}
integrand: -16*p^2*(2*p.k-p.l) * exp(-(s1+s2)*p^2 - (s2+s3)*k^2 - (s1-s3)*l^2 - (t-s2)*(p-k)^2 -
  (t-s1)*(p-l)^2 - (t+s3)*(k-l)^2) / ((p^2+m^2) * k^2 * (k-l)^2)
---
name: R3_311ada
momenta: [p, k, l]
integrand: -8*(d-1)*((d-2)*p^2*p.k+2*d*p^2*m^2-(d-2)*p.k*m^2) * exp(-2*t*p^2) / ((p^2+m^2)^2 * (k^2+m^2) * l^2
  * (p-k)^4)
---
name: R3_31c7f5
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t], s3: [0, s1]}
integrand: -16*(p^2-p.k)*(4*p^2*k^2 - 4*p^2*k.l + 4*p^2*l^2 + (d-5)*p.k^2 - (4*d-8)*p.k*p.l + (4*d-8)*p.l^2) *
  exp(-(s1+s2)*p^2 - (s1+s2-s3)*k^2 - s3*l^2 - (2*t-s1-s2)*(p-k)^2 - s3*(k-l)^2) / ((p^2+m^2) * k^2 * l^2 *
  (k-l)^2)
---
name: R3_3435d5
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: 8*(2*p^2*k^2 + (2*d-4)*p.k^2 - (d-1)*p.k*k^2 - (d-2)*p.k*k.l + (2*d-2)*p.k*m^2 - p.l*k^2 -
  (d-1)*k^2*m^2 - (d-1)*k.l*m^2) * exp(-t*p^2 - s1*k^2 - (t-s1)*l^2 - t*(p-l)^2 - s1*(k-l)^2) / ((p^2+m^2) *
  (k^2+m^2) * (p-k)^2 * (p-l)^2 * (k-l)^2)
---
name: R3_34446c
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: -8*((4*d-11)*p^2*k^2 - (4*d-7)*p^2*k.l + (6*d-12)*p^2*l^2 + 6*p.k^2 + (4*d-6)*p.k*p.l -
  (4*d-5)*p.k*k^2 + (2*d-4)*p.k*k.l - (6*d-12)*p.k*l^2 - (8*d-16)*p.l^2 - (2*d-3)*p.l*k^2 + (8*d-16)*p.l*k.l +
  (4*d-3)*k^2*m^2 - (4*d-3)*k.l*m^2 + (6*d-8)*l^2*m^2) * exp(-t*p^2 - (t-s1+s2)*k^2 - (s1+s2)*l^2 - t*(p-k)^2
  - (s1-s2)*(k-l)^2) / ((p^2+m^2) * ((p-k)^2+m^2) * k^2 * l^2)
---
name: R3_34ab77
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: 8*(2*p^2*k^2 + (2*d-4)*p.k^2 - (d-1)*p.k*k^2 - (d-2)*p.k*k.l + (2*d-2)*p.k*m^2 - p.l*k^2 -
  (d-1)*k^2*m^2 - (d-1)*k.l*m^2) * exp(-t*p^2 - s1*k^2 - (t-s1)*l^2 - t*(p-l)^2 - s1*(k-l)^2) / ((p^2+m^2) *
  (k^2+m^2) * (p-k)^2 * (p-l)^2 * (k-l)^2)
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
name: R3_3a46dc
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t], s3: [0, s1]}
integrand: 16*(4*p^2*k^2 - 2*p^2*k.l + 2*p^2*l^2 - 3*p.k^2 - (2*d-3)*p.k*p.l + (4*d-8)*p.l^2) *
  exp(-(t+s2)*p^2 - (t-s1+s2+s3)*k^2 - (s1+s3)*l^2 - (t-s2)*(p-k)^2 - (s1-s3)*(k-l)^2) / ((p^2+m^2) * k^2 *
  l^2)
---
name: R3_3c398a
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t], s3: [0, s1]}
integrand: 32*p^2*(d-1)*(p^2-p.k) * exp(-(s1+s2)*p^2 - (s1+s2)*k^2 - 2*s3*l^2 - (2*t-s1-s2)*(p-k)^2) /
  ((p^2+m^2) * k^2 * l^2)
---
name: R3_3cc15a
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t], s3: [0, s1], s4: [0, s2]}
integrand: 32*(p^2-p.l)*(2*p^2*p.k - p^2*p.l - 2*p^2*k^2 + p.k*p.l) * exp(-(s1+s4)*p^2 - (s3+s4)*k^2 -
  (s1-s3)*l^2 - (s2-s4)*(p-k)^2 - (2*t-s1-s2)*(p-l)^2 - (s2+s3)*(k-l)^2) / ((p^2+m^2) * k^2 * (k-l)^2)
---
name: R3_3d28cd
momenta: [p, k, l]
integrand: -8*(p^2*k.l - p^2*l^2 - 2*p.k*p.l + p.k*l^2 + 2*p.l^2 + p.l*k^2 - 2*p.l*k.l + k.l*m^2 - l^2*m^2) *
  exp(-t*p^2 - t*k^2 - t*(p-k)^2) / ((p^2+m^2) * ((p-k)^2+m^2) * k^4 * l^2 * (k-l)^2)
---
name: R3_3eab3b
momenta: [p, k, l]
integrand: -8*((3*d-8)*p^2*k^2 - (3*d-5)*p^2*k.l + (3*d-5)*p^2*l^2 - (d-6)*p.k^2 + (4*d-6)*p.k*p.l -
  (2*d-2)*p.k*k^2 + (d-2)*p.k*k.l - (3*d-5)*p.k*l^2 - (4*d-6)*p.l^2 - (2*d-3)*p.l*k^2 + (4*d-6)*p.l*k.l +
  (3*d-3)*k^2*m^2 - (3*d-3)*k.l*m^2 + (3*d-3)*l^2*m^2) * exp(-t*p^2 - t*k^2 - t*(p-k)^2) / ((p^2+m^2) *
  ((p-k)^2+m^2) * k^4 * l^2 * (k-l)^2)
---
name: R3_3ef040
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: -16*p^2*(5*p^2*k^2 - 2*p^2*k.l + 2*p^2*l^2 + (d-6)*p.k^2 - (4*d-6)*p.k*p.l - (d-1)*p.k*k^2 +
  (2*d-1)*p.k*k.l - 2*p.k*l^2 + (4*d-6)*p.l^2 + (2*d-3)*p.l*k^2 - (4*d-6)*p.l*k.l) * exp(-(2*t-s1+s2)*p^2 -
  (s1+s2)*k^2 - (s1-s2)*(p-k)^2) / ((p^2+m^2) * k^4 * l^2 * (k-l)^2)
---
name: R3_3f72d3
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t], s3: [0, s1], s4: [0, s3]}
integrand: 32*(p^2-p.k)*(2*p^2*p.k - p^2*p.l - 2*p^2*k.l + p.l^2) * exp(-(s2+s3)*p^2 - (s2+s4)*k^2 -
  (s3-s4)*l^2 - (2*t-s1-s2)*(p-k)^2 - (s1-s3)*(p-l)^2 - (s1+s4)*(k-l)^2) / ((p^2+m^2) * k^2 * (k-l)^2)
---
name: R3_3ffe81
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: -32*p.l*p^2*(p.k - p.l - k^2 + k.l) * exp(-(2*t-s1+s2)*p^2 - (s1+s2)*k^2 - (s1-s2)*(p-k)^2) /
  ((p^2+m^2) * k^4 * l^2 * (k-l)^2)
---
name: R3_426d7b
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: -16*d*p^2 * exp(-(2*t-s1+s2)*p^2 - (s1+s2)*k^2 - (s1+s2)*l^2 - (s1-s2)*(p-k-l)^2) / ((p^2+m^2) *
  k^2 * l^2)
---
name: R3_42b6e5
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t], s3: [0, s1]}
integrand: -32*(p^2-p.k)*(p^2*k.l + p^2*l^2 - p.k*p.l - p.l^2) * exp(-(s2+s3)*p^2 - s2*k^2 - s3*l^2 -
  (2*t-s1-s2)*(p-k)^2 - (s1-s3)*(p-l)^2 - s1*(k-l)^2) / ((p^2+m^2) * k^2 * l^2 * (k-l)^2)
---
name: R3_4304de
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: 16*p.l*(p.k-p.l) * exp(-(t+s1)*p^2 - (t+s1)*k^2 - (t-s1)*(p-k)^2) / ((p^2+m^2) * k^4 * l^2 *
  (k-l)^2)
---
name: R3_434266
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: 32*p^2*(d-1)*(p^2-p.k) * exp(-(2*t-s1+s2)*p^2 - (s1+s2)*k^2 - (s1-s2)*(p-k)^2) / ((p^2+m^2) * k^4 *
  l^2)
---
name: R3_43de1a
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s2]}
integrand: 64*p^2*(p^2-p.k) * exp(-(2*t-s1+s3)*p^2 - (s1+s2)*k^2 - (s2+s3)*l^2 - (s1-s2)*(p-k)^2 -
  (s2-s3)*(p-l)^2) / ((p^2+m^2) * k^2 * l^2)
---
name: R3_4578fd
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t], s3: [0, s1]}
integrand: -16*(2*p^2*p.k - p^2*p.l - 2*p^2*k^2 + p.k*p.l) * exp(-(t+s3)*p^2 - (s2+s3)*k^2 - (t-s2)*l^2 -
  (s1-s3)*(p-k)^2 - (t-s1)*(p-l)^2 - (s1+s2)*(k-l)^2) / ((p^2+m^2) * k^2 * (k-l)^2)
---
name: R3_45ae17
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t]}
integrand: 8*(4*p^2*k^2 - 4*p^2*k.l + 4*p^2*l^2 + (d-5)*p.k^2 - (4*d-8)*p.k*p.l + (4*d-8)*p.l^2) *
  exp(-(t+s1)*p^2 - (t+s1-s2)*k^2 - s2*l^2 - (t-s1)*(p-k)^2 - s2*(k-l)^2) / ((p^2+m^2) * k^2 * l^2 * (k-l)^2)
---
name: R3_499736
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s1]}
integrand: -16*p^2*(4*p^2*k^2 - 4*p^2*k.l + 4*p^2*l^2 + (d-5)*p.k^2 - (4*d-8)*p.k*p.l - (d-1)*p.k*k^2 +
  2*d*p.k*k.l - 4*p.k*l^2 + (4*d-8)*p.l^2 + (2*d-4)*p.l*k^2 - (4*d-8)*p.l*k.l) * exp(-(2*t-s1+s2)*p^2 -
  (s1+s2-s3)*k^2 - s3*l^2 - (s1-s2)*(p-k)^2 - s3*(k-l)^2) / ((p^2+m^2) * k^2 * l^2 * (k-l)^2)
---
name: R3_49f318
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: -8*d*p^2*(d-1) * exp(-2*t*p^2 - 2*s1*k^2) / ((p^2+m^2) * k^4 * l^2)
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
name: R3_4dee50
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: -8*d*p^2*(d-1) * exp(-2*t*p^2 - 2*s1*k^2) / ((p^2+m^2) * k^4 * l^2)
---
name: R3_507c8f
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t], s3: [0, s1]}
integrand: 64*p^2*(p^2-p.k) * exp(-(s2+s3)*p^2 - (s1+s2)*k^2 - (s1+s3)*l^2 - (2*t-s1-s2)*(p-k)^2 -
  (s1-s3)*(p-l)^2) / ((p^2+m^2) * k^2 * l^2)
---
name: R3_51f8ad
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s1], s4: [0, s2]}
integrand: 32*p^2*(2*p^2*p.k - p^2*p.l - 2*p^2*k^2 + 2*p^2*k.l - p^2*l^2 - 3*p.k*p.l + p.k*l^2 + 2*p.l^2 +
  2*p.l*k^2 - 2*p.l*k.l) * exp(-(2*t-s1+s4)*p^2 - (s3+s4)*k^2 - (s1-s3)*l^2 - (s2-s4)*(p-k)^2 -
  (s1-s2)*(p-l)^2 - (s2+s3)*(k-l)^2) / ((p^2+m^2) * k^2 * (k-l)^2)
---
name: R3_5434bb
momenta: [p, k, l]
integrand: 8*(d-1)*((d-2)*p.k+d*m^2) * exp(-t*p^2 - t*k^2 - t*(p-k)^2) / ((p^2+m^2) * (k^2+m^2) * l^2 *
  (p-k)^4)
---
name: R3_5478da
momenta: [p, k, l]
integrand: 8*(p^4*k.l - p^4*l^2 - 2*p^2*p.k*p.l + p^2*p.k*l^2 + 2*p^2*p.l^2 + p^2*p.l*k^2 - 2*p^2*p.l*k.l +
  p^2*k.l*m^2 - p^2*l^2*m^2 + 2*p.k*p.l*m^2 - p.k*l^2*m^2 - 2*p.l^2*m^2 - p.l*k^2*m^2 + 2*p.l*k.l*m^2) *
  exp(-2*t*p^2) / ((p^2+m^2)^2 * ((p-k)^2+m^2) * k^4 * l^2 * (k-l)^2)
---
name: R3_56ce68
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s2]}
integrand: -32*p^2*(p^2*k^2 - p^2*k.l + p^2*l^2 - p.k^2 + p.k*p.l + p.k*k.l - p.k*l^2 - p.l^2 - p.l*k^2 +
  p.l*k.l) * exp(-(2*t-s1+s3)*p^2 - s1*k^2 - s3*l^2 - (s1-s2)*(p-k)^2 - (s2-s3)*(p-l)^2 - s2*(k-l)^2) /
  ((p^2+m^2) * k^2 * l^2 * (k-l)^2)
---
name: R3_57575a
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: 16*(p^2*k.l + p^2*l^2 - p.k*p.l - p.l^2) * exp(-(t+s2)*p^2 - t*k^2 - s2*l^2 - (t-s1)*(p-k)^2 -
  (s1-s2)*(p-l)^2 - s1*(k-l)^2) / ((p^2+m^2) * k^2 * l^2 * (k-l)^2)
---
name: R3_577f98
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: 8*(4*p^2*k^2 + (2*d-4)*p.k^2 - d*p.k*k^2 - (d-2)*p.k*k.l + (2*d-4)*p.k*m^2 - 2*p.l*k^2 -
  (d-2)*k^2*m^2 - (d-2)*k.l*m^2) * exp(-t*p^2 - s1*k^2 - (t-s1)*l^2 - s2*(p-k)^2 - (t+s2)*(p-l)^2 -
  (s1-s2)*(k-l)^2) / ((p^2+m^2) * (k^2+m^2) * (p-k)^2 * (p-l)^2)
---
name: R3_580bd8
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: 32*p^2*(d-1)*(p^2-p.k) * exp(-(2*t-s1+s2)*p^2 - (s1+s2)*k^2 - (s1-s2)*(p-k)^2) / ((p^2+m^2) * k^4 *
  l^2)
---
name: R3_58d03b
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t], s3: [0, s1], s4: [0, s3]}
integrand: -32*(p^2-p.k)*(4*p^2*k^2 - 2*p^2*k.l + 2*p^2*l^2 - 3*p.k^2 - (2*d-3)*p.k*p.l + (4*d-8)*p.l^2) *
  exp(-(s1+s2)*p^2 - (s1+s2-s3+s4)*k^2 - (s3+s4)*l^2 - (2*t-s1-s2)*(p-k)^2 - (s3-s4)*(k-l)^2) / ((p^2+m^2) *
  k^2 * l^2)
---
name: R3_59c46e
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: 8*(4*p^2*k^2 - 4*p^2*k.l + 4*p^2*l^2 + (d-5)*p.k^2 - (4*d-8)*p.k*p.l + (4*d-8)*p.l^2) *
  exp(-(t+s1)*p^2 - (t+s1-s2)*k^2 - s2*l^2 - (t-s1)*(p-k)^2 - s2*(k-l)^2) / ((p^2+m^2) * k^2 * l^2 * (k-l)^2)
---
name: R3_5d2f56
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s2], s4: [0, s3]}
integrand: 32*p^2*(2*p^2*p.k - p^2*p.l - 2*p^2*k^2 - p.k*p.l + p.l^2 + 2*p.l*k^2 - p.l*k.l) *
  exp(-(2*t-s1+s3)*p^2 - (s1+s4)*k^2 - (s3-s4)*l^2 - (s1-s2)*(p-k)^2 - (s2-s3)*(p-l)^2 - (s2+s4)*(k-l)^2) /
  ((p^2+m^2) * k^2 * (k-l)^2)
---
name: R3_5de6c1
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t], s3: [0, s1]}
integrand: -16*(p^2-p.k)*(4*p^2*k^2 - 4*p^2*k.l + 4*p^2*l^2 + (d-5)*p.k^2 - (4*d-8)*p.k*p.l + (4*d-8)*p.l^2) *
  exp(-(s1+s2)*p^2 - (s1+s2-s3)*k^2 - s3*l^2 - (2*t-s1-s2)*(p-k)^2 - s3*(k-l)^2) / ((p^2+m^2) * k^2 * l^2 *
  (k-l)^2)
---
name: R3_5f5c3a
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s2]}
integrand: -16*(4*p^4*k^2 - 2*p^4*k.l + 2*p^4*l^2 - 3*p^2*p.k^2 - (2*d-3)*p^2*p.k*p.l - 2*p^2*p.k*k^2 +
  (2*d+1)*p^2*p.k*k.l - 4*p^2*p.k*l^2 + (4*d-8)*p^2*p.l^2 + (2*d-3)*p^2*p.l*k^2 - (8*d-16)*p^2*p.l*k.l +
  p^2*k^4 - (2*d-1)*p^2*k^2*k.l + 2*p^2*k^2*l^2 - 4*p^2*k^2*m^2 + (4*d-8)*p^2*k.l^2 + 2*p^2*k.l*m^2 -
  2*p^2*l^2*m^2 + 3*p.k^2*m^2 + (2*d-3)*p.k*p.l*m^2 + p.k*k^2*m^2 - 2*p.k*k.l*m^2 + 2*p.k*l^2*m^2 -
  (4*d-8)*p.l^2*m^2 - (2*d-3)*p.l*k^2*m^2 + (4*d-8)*p.l*k.l*m^2) * exp(-(2*t-s1)*p^2 - (s1-s2+s3)*k^2 -
  (s2+s3)*l^2 - s1*(p-k)^2 - (s2-s3)*(k-l)^2) / ((p^2+m^2) * ((p-k)^2+m^2) * k^2 * l^2)
---
name: R3_5fe03f
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: 16*((d-2)*p^2*p.k*k^2 - (2*d-4)*p^2*p.k*k.l + d*p^2*p.k*m^2 + (d-2)*p^2*p.l*k^2 - (d-2)*p^2*k^2*k.l
  - (d-2)*p^2*k^2*l^2 + (2*d-4)*p^2*k.l^2 - (d+2)*p^2*k.l*m^2 + 4*p.k^2*m^2 + d*p.k*k^2*m^2 - 2*d*p.k*k.l*m^2
  + (d-2)*p.k*l^2*m^2 + (d-2)*p.k*m^4 + (d-2)*p.l*k^2*m^2 - (2*d-4)*p.l*k.l*m^2) * exp(-(2*t-s1)*p^2 - s1*k^2
  - s1*(p-k)^2) / ((p^2+m^2) * (k^2+m^2) * ((p-l)^2+m^2) * ((k-l)^2+m^2) * l^2 * (p-k)^2)
---
name: R3_60c2da
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t], s3: [0, s1]}
integrand: -32*(p^2-p.k)*(p^2*k.l + p^2*l^2 - p.k*p.l - p.l^2) * exp(-(s2+s3)*p^2 - s2*k^2 - s3*l^2 -
  (2*t-s1-s2)*(p-k)^2 - (s1-s3)*(p-l)^2 - s1*(k-l)^2) / ((p^2+m^2) * k^2 * l^2 * (k-l)^2)
---
name: R3_622bd5
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: 16*(d-1)*(p^2*k^2-p.k*m^2) * exp(-(2*t-s1)*p^2 - s1*k^2 - s1*(p-k)^2) / ((p^2+m^2) * (k^2+m^2) *
  l^2 * (p-k)^4)
---
name: R3_62a3ec
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t], s3: [0, s1], s4: [0, s1]}
integrand: -32*(p^2-p.k)*(p^2*p.k + p^2*p.l + p^2*k.l + p^2*l^2 - 2*p.k*p.l - 2*p.l^2) * exp(-(s2+s3)*p^2 -
  (s2+s4)*k^2 - (s3+s4)*l^2 - (2*t-s1-s2)*(p-k)^2 - (s1-s3)*(p-l)^2 - (s1-s4)*(k-l)^2) / ((p^2+m^2) * k^2 *
  l^2)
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
name: R3_64571e
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s2], s4: [0, s3]}
integrand: -32*p^2*(4*p^2*k^2 - 2*p^2*k.l + 2*p^2*l^2 - 3*p.k^2 - (2*d-3)*p.k*p.l - p.k*k^2 + (2*d-1)*p.k*k.l
  - 2*p.k*l^2 + (4*d-8)*p.l^2 - (4*d-8)*p.l*k.l) * exp(-(2*t-s1+s2)*p^2 - (s1+s2-s3+s4)*k^2 - (s3+s4)*l^2 -
  (s1-s2)*(p-k)^2 - (s3-s4)*(k-l)^2) / ((p^2+m^2) * k^2 * l^2)
---
name: R3_65edc6
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: 16*((d-2)*p.k*m^2 - (d-2)*p.l*k^2 - d*k^2*m^2 - d*k.l*m^2) * exp(-(2*t-s1)*k^2 - s1*l^2 -
  s1*(p-k)^2 - s1*(p-l)^2) / ((p^2+m^2) * (k^2+m^2) * (l^2+m^2) * (p-k)^2 * (p-l)^2)
---
name: R3_67283b
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t], s3: [0, s1]}
integrand: 8*(8*p^2*k^2 - 8*p^2*k.l + 4*p^2*l^2 + (4*d-8)*p.k^2 - (4*d-8)*p.k*p.l + (d-4)*p.l^2) *
  exp(-(t+s1)*p^2 - (s2+s3)*k^2 - (t+s1-s2-s3)*l^2 - (t-s1)*(p-l)^2 - (s2+s3)*(k-l)^2) / ((p^2+m^2) * k^2 *
  (k-l)^2)
---
name: R3_69e81b
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t]}
integrand: -8*((2*d-4)*p^2*p.k - p^2*k^2 + p^2*k.l + 2*d*p^2*m^2 - (2*d-4)*p.k^2 - (2*d-1)*p.k*m^2 - p.l*m^2)
  * exp(-s1*p^2 - t*k^2 - (t-s1)*l^2 - s2*(p-k)^2 - (s1+s2)*(p-l)^2 - (t-s2)*(k-l)^2) / ((p^2+m^2) * (k^2+m^2)
  * (p-k)^2 * (p-l)^2)
---
name: R3_6a897e
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s1], s4: [0, s2]}
integrand: 32*p^2*(2*p^2*p.k - p^2*p.l - 2*p^2*k^2 + 2*p^2*k.l - p^2*l^2 - 3*p.k*p.l + p.k*l^2 + 2*p.l^2 +
  2*p.l*k^2 - 2*p.l*k.l) * exp(-(2*t-s1+s4)*p^2 - (s3+s4)*k^2 - (s1-s3)*l^2 - (s2-s4)*(p-k)^2 -
  (s1-s2)*(p-l)^2 - (s2+s3)*(k-l)^2) / ((p^2+m^2) * k^2 * (k-l)^2)
---
name: R3_6ba04f
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s2]}
integrand: 16*(4*p^2*k^2 - 2*p^2*k.l + 2*p^2*l^2 - 3*p.k^2 - (2*d-3)*p.k*p.l + (4*d-8)*p.l^2) *
  exp(-(t+s1)*p^2 - (t+s1-s2+s3)*k^2 - (s2+s3)*l^2 - (t-s1)*(p-k)^2 - (s2-s3)*(k-l)^2) / ((p^2+m^2) * k^2 *
  l^2)
---
name: R3_6e9c4d
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t], s3: [0, s1], s4: [0, s2]}
integrand: 128*p.l*(p.k-p.l)*(p^2-p.k) * exp(-(s3+s4)*p^2 - (s1+s4)*k^2 - (s1-s3)*l^2 - (s2-s4)*(p-k)^2 -
  (s2+s3)*(p-l)^2 - (2*t-s1-s2)*(k-l)^2) / ((p^2+m^2) * k^2 * (p-l)^2)
---
name: R3_70ace8
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t], s3: [0, s1], s4: [0, s2]}
integrand: 32*(p^2-p.l)*(2*p^2*p.k - p^2*p.l - 2*p^2*k^2 + p.k*p.l) * exp(-(s1+s4)*p^2 - (s3+s4)*k^2 -
  (s1-s3)*l^2 - (s2-s4)*(p-k)^2 - (2*t-s1-s2)*(p-l)^2 - (s2+s3)*(k-l)^2) / ((p^2+m^2) * k^2 * (k-l)^2)
---
name: R3_712eb8
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s2]}
integrand: 16*(4*p^2*k^2 - 2*p^2*k.l + 2*p^2*l^2 - 3*p.k^2 - (2*d-3)*p.k*p.l + (4*d-8)*p.l^2) *
  exp(-(t+s1)*p^2 - (t+s1-s2+s3)*k^2 - (s2+s3)*l^2 - (t-s1)*(p-k)^2 - (s2-s3)*(k-l)^2) / ((p^2+m^2) * k^2 *
  l^2)
---
name: R3_71fafe
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t]}
integrand: -32*p.k*((d-2)*p.k+d*m^2) * exp(-s1*p^2 - s2*k^2 - (s1+s2)*l^2 - t*(p-k)^2 - (t-s1)*(p-l)^2 -
  (t-s2)*(k-l)^2) / ((p^2+m^2) * (k^2+m^2) * l^2 * (p-k)^2)
---
name: R3_736492
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s2]}
integrand: -16*(4*p^4*k^2 - 2*p^4*k.l + 2*p^4*l^2 - 3*p^2*p.k^2 - (2*d-3)*p^2*p.k*p.l - 2*p^2*p.k*k^2 +
  (2*d+1)*p^2*p.k*k.l - 4*p^2*p.k*l^2 + (4*d-8)*p^2*p.l^2 + (2*d-3)*p^2*p.l*k^2 - (8*d-16)*p^2*p.l*k.l +
  p^2*k^4 - (2*d-1)*p^2*k^2*k.l + 2*p^2*k^2*l^2 - 4*p^2*k^2*m^2 + (4*d-8)*p^2*k.l^2 + 2*p^2*k.l*m^2 -
  2*p^2*l^2*m^2 + 3*p.k^2*m^2 + (2*d-3)*p.k*p.l*m^2 + p.k*k^2*m^2 - 2*p.k*k.l*m^2 + 2*p.k*l^2*m^2 -
  (4*d-8)*p.l^2*m^2 - (2*d-3)*p.l*k^2*m^2 + (4*d-8)*p.l*k.l*m^2) * exp(-(2*t-s1)*p^2 - (s1-s2+s3)*k^2 -
  (s2+s3)*l^2 - s1*(p-k)^2 - (s2-s3)*(k-l)^2) / ((p^2+m^2) * ((p-k)^2+m^2) * k^2 * l^2)
---
name: R3_737fa6
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t]}
integrand: -32*p^2 * exp(-(s1+s2)*p^2 - (t+s1)*k^2 - (t-s2)*l^2 - (s1+s2)*(p-l)^2 - (t-s1)*(k-l)^2) /
  ((p^2+m^2) * k^2 * (p-l)^2)
---
name: R3_743637
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s2], s4: [0, s3]}
integrand: -32*p^2*(4*p^2*k^2 - 2*p^2*k.l + 2*p^2*l^2 - 3*p.k^2 - (2*d-3)*p.k*p.l - p.k*k^2 + (2*d-1)*p.k*k.l
  - 2*p.k*l^2 + (4*d-8)*p.l^2 - (4*d-8)*p.l*k.l) * exp(-(2*t-s1+s2)*p^2 - (s1+s2-s3+s4)*k^2 - (s3+s4)*l^2 -
  (s1-s2)*(p-k)^2 - (s3-s4)*(k-l)^2) / ((p^2+m^2) * k^2 * l^2)
---
name: R3_743fb0
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s1]}
integrand: 32*p^2*(d-1)*(p^2-p.k) * exp(-(2*t-s1+s2)*p^2 - (s1+s2)*k^2 - 2*s3*l^2 - (s1-s2)*(p-k)^2) /
  ((p^2+m^2) * k^2 * l^2)
---
name: R3_74e1fd
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t], s3: [0, s1]}
integrand: 16*(4*p^2*k^2 - 2*p^2*k.l + 2*p^2*l^2 - 3*p.k^2 - (2*d-3)*p.k*p.l + (4*d-8)*p.l^2) *
  exp(-(t+s2)*p^2 - (t-s1+s2+s3)*k^2 - (s1+s3)*l^2 - (t-s2)*(p-k)^2 - (s1-s3)*(k-l)^2) / ((p^2+m^2) * k^2 *
  l^2)
---
name: R3_74fdcb
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: 16*p.l*(p.k-p.l) * exp(-(t+s1)*p^2 - (t+s1)*k^2 - (t-s1)*(p-k)^2) / ((p^2+m^2) * k^4 * l^2 *
  (k-l)^2)
---
name: R3_750964
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s2]}
integrand: -16*(2*p^2*p.k - p^2*p.l - 2*p^2*k.l + p.l^2) * exp(-(t+s2)*p^2 - (t+s3)*k^2 - (s2-s3)*l^2 -
  (t-s1)*(p-k)^2 - (s1-s2)*(p-l)^2 - (s1+s3)*(k-l)^2) / ((p^2+m^2) * k^2 * (k-l)^2)
---
name: R3_752991
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: -8*(4*p^4*k^2 - 4*p^4*k.l + 4*p^4*l^2 + (d-5)*p^2*p.k^2 - (4*d-8)*p^2*p.k*p.l - (2*d-2)*p^2*p.k*k^2
  + 4*d*p^2*p.k*k.l - 8*p^2*p.k*l^2 + (4*d-8)*p^2*p.l^2 + (4*d-8)*p^2*p.l*k^2 - (8*d-16)*p^2*p.l*k.l +
  (d-1)*p^2*k^4 - (4*d-4)*p^2*k^2*k.l + 4*p^2*k^2*l^2 - 4*p^2*k^2*m^2 + (4*d-8)*p^2*k.l^2 + 4*p^2*k.l*m^2 -
  4*p^2*l^2*m^2 - (d-5)*p.k^2*m^2 + (4*d-8)*p.k*p.l*m^2 + (d-1)*p.k*k^2*m^2 - 2*d*p.k*k.l*m^2 + 4*p.k*l^2*m^2
  - (4*d-8)*p.l^2*m^2 - (2*d-4)*p.l*k^2*m^2 + (4*d-8)*p.l*k.l*m^2) * exp(-(2*t-s1)*p^2 - (s1-s2)*k^2 - s2*l^2
  - s1*(p-k)^2 - s2*(k-l)^2) / ((p^2+m^2) * ((p-k)^2+m^2) * k^2 * l^2 * (k-l)^2)
---
name: R3_75f64b
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: 8*(4*p^2*k^2 - 4*p^2*k.l + 4*p^2*l^2 + (d-5)*p.k^2 - (4*d-8)*p.k*p.l + (4*d-8)*p.l^2) *
  exp(-(t+s1)*p^2 - (t+s1-s2)*k^2 - s2*l^2 - (t-s1)*(p-k)^2 - s2*(k-l)^2) / ((p^2+m^2) * k^2 * l^2 * (k-l)^2)
---
name: R3_77301d
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: 8*((d-2)*p^2*p.k*k.l + (d-1)*p^2*p.k*m^2 + p^2*p.l*k^2 + (d-1)*p^2*k^2*k.l - 2*p^2*k^2*l^2 +
  (d+2)*p^2*k^2*m^2 - (2*d-4)*p^2*k.l^2 - (2*d-1)*p^2*k.l*m^2 + (d-4)*p.k^2*m^2 - (d-2)*p.k*p.l*m^2 +
  (d-1)*p.k*k^2*m^2 - 2*d*p.k*k.l*m^2 + 2*p.k*l^2*m^2 - (d-3)*p.l*k^2*m^2 + (2*d-4)*p.l*k.l*m^2) *
  exp(-(2*t-s1)*p^2 - s1*k^2 - s1*(p-k)^2) / ((p^2+m^2) * (k^2+m^2) * (l^2+m^2) * (p-k)^2 * (p-l)^2 * (k-l)^2)
---
name: R3_776f08
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: -16*p^2*(d-1) * exp(-(t+s1)*p^2 - (t+s1)*k^2 - 2*s2*l^2 - (t-s1)*(p-k)^2) / ((p^2+m^2) * k^2 * l^2)
---
name: R3_79f70f
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s1], s4: [0, s2]}
integrand: -16*p^2*(8*p^2*k^2 - 8*p^2*k.l + 4*p^2*l^2 + (4*d-8)*p.k^2 - (4*d-8)*p.k*p.l - (4*d-8)*p.k*k.l +
  (2*d-4)*p.k*l^2 + (d-4)*p.l^2 - 8*p.l*k^2 + (2*d+4)*p.l*k.l - d*p.l*l^2) * exp(-(2*t-s1+s2)*p^2 -
  (s3+s4)*k^2 - (s1+s2-s3-s4)*l^2 - (s1-s2)*(p-l)^2 - (s3+s4)*(k-l)^2) / ((p^2+m^2) * k^2 * (k-l)^2)
---
name: R3_7a36b1
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t], s3: [0, s1]}
integrand: 32*p^2*(d-1)*(p^2-p.k) * exp(-(s1+s2)*p^2 - (s1+s2)*k^2 - 2*s3*l^2 - (2*t-s1-s2)*(p-k)^2) /
  ((p^2+m^2) * k^2 * l^2)
---
name: R3_7bb9c9
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: 16*(d-1)*(p^2*k^2-p.k*m^2) * exp(-(2*t-s1)*p^2 - s1*k^2 - 2*s2*l^2 - s1*(p-k)^2) / ((p^2+m^2) *
  (k^2+m^2) * l^2 * (p-k)^2)
---
name: R3_7ccc06
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: 8*((d-2)*p^2*p.k*k.l + (d-1)*p^2*p.k*m^2 + p^2*p.l*k^2 + (d-1)*p^2*k^2*k.l - 2*p^2*k^2*l^2 +
  (d+2)*p^2*k^2*m^2 - (2*d-4)*p^2*k.l^2 - (2*d-1)*p^2*k.l*m^2 + (d-4)*p.k^2*m^2 - (d-2)*p.k*p.l*m^2 +
  (d-1)*p.k*k^2*m^2 - 2*d*p.k*k.l*m^2 + 2*p.k*l^2*m^2 - (d-3)*p.l*k^2*m^2 + (2*d-4)*p.l*k.l*m^2) *
  exp(-(2*t-s1)*p^2 - s1*k^2 - s1*(p-k)^2) / ((p^2+m^2) * (k^2+m^2) * (l^2+m^2) * (p-k)^2 * (p-l)^2 * (k-l)^2)
---
name: R3_820650
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s2]}
integrand: 16*p^2*((4*d-3)*k^2-(4*d-3)*k.l+(6*d-8)*l^2) * exp(-2*t*p^2 - (2*s1-s2+s3)*k^2 - (s2+s3)*l^2 -
  (s2-s3)*(k-l)^2) / ((p^2+m^2) * k^2 * l^2)
---
name: R3_89331c
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t], s3: [0, s1], s4: [0, s3]}
integrand: 128*p.l*(p.k-p.l)*(p^2-p.k) * exp(-(s2+s4)*p^2 - (s1+s4)*k^2 - (2*t-s1-s2)*l^2 - (s3-s4)*(p-k)^2 -
  (s2+s3)*(p-l)^2 - (s1-s3)*(k-l)^2) / ((p^2+m^2) * k^2 * (p-l)^2)
---
name: R3_89d1eb
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s1]}
integrand: 4*p^2*((5*d-4)*k^2+2*d*k.l+(5*d-4)*l^2) * exp(-2*t*p^2 - (s2+s3)*k^2 - (s2+s3)*l^2 -
  (2*s1-s2-s3)*(k-l)^2) / ((p^2+m^2) * k^2 * l^2)
---
name: R3_8b55cf
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t], s3: [0, s1], s4: [0, s3]}
integrand: -32*(p^2-p.k)*(4*p^2*k^2 - 2*p^2*k.l + 2*p^2*l^2 - 3*p.k^2 - (2*d-3)*p.k*p.l + (4*d-8)*p.l^2) *
  exp(-(s1+s2)*p^2 - (s1+s2-s3+s4)*k^2 - (s3+s4)*l^2 - (2*t-s1-s2)*(p-k)^2 - (s3-s4)*(k-l)^2) / ((p^2+m^2) *
  k^2 * l^2)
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
name: R3_8f1956
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: 24*p^2*(d-1)*(k^2-k.l+l^2) * exp(-2*t*p^2 - 2*s1*k^2) / ((p^2+m^2) * k^4 * l^2 * (k-l)^2)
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
name: R3_91cd90
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t], s3: [0, s1]}
integrand: 8*(8*p^2*k^2 - 8*p^2*k.l + 4*p^2*l^2 + (4*d-8)*p.k^2 - (4*d-8)*p.k*p.l + (d-4)*p.l^2) *
  exp(-(t+s1)*p^2 - (s2+s3)*k^2 - (t+s1-s2-s3)*l^2 - (t-s1)*(p-l)^2 - (s2+s3)*(k-l)^2) / ((p^2+m^2) * k^2 *
  (k-l)^2)
---
name: R3_92be17
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s2]}
integrand: -16*(2*p^2*p.l*k^2 - p^2*k^2*k.l - p^2*k.l^2 - 2*p^2*k.l*m^2 + 2*p.k*k.l*m^2 - p.l*k^2*m^2 +
  p.l*k.l*m^2) * exp(-(2*t-s1)*p^2 - s2*k^2 - (s1-s2)*l^2 - s3*(p-k)^2 - (s1+s3)*(p-l)^2 - (s2-s3)*(k-l)^2) /
  ((p^2+m^2) * (k^2+m^2) * (p-k)^2 * (p-l)^2)
---
name: R3_935730
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: 16*(p^2*p.k*k.l - p^2*p.l*k^2 - p^2*k^2*l^2 + p^2*k.l^2 + p^2*k.l*m^2 - p.k*p.l*m^2 - p.k*k.l*m^2 +
  p.k*l^2*m^2 + p.l*k^2*m^2 - p.l*k.l*m^2) * exp(-(2*t-s1)*p^2 - s2*k^2 - (s1-s2)*l^2 - s1*(p-l)^2 -
  s2*(k-l)^2) / ((p^2+m^2) * (k^2+m^2) * (p-k)^2 * (p-l)^2 * (k-l)^2)
---
name: R3_938025
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t]}
integrand: 8*(4*p^2*k^2 - 4*p^2*k.l + 4*p^2*l^2 + (d-5)*p.k^2 - (4*d-8)*p.k*p.l + (4*d-8)*p.l^2) *
  exp(-(t+s1)*p^2 - (t+s1-s2)*k^2 - s2*l^2 - (t-s1)*(p-k)^2 - s2*(k-l)^2) / ((p^2+m^2) * k^2 * l^2 * (k-l)^2)
---
name: R3_99005e
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: 8*p^2*(k.l-l^2) * exp(-2*t*p^2 - 2*s1*k^2) / ((p^2+m^2) * k^4 * l^2 * (k-l)^2)
---
name: R3_99aaac
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: -16*d*p^2*(d-1) * exp(-2*t*p^2 - 2*s1*k^2 - 2*s2*l^2) / ((p^2+m^2) * k^2 * l^2)
---
name: R3_9cca8a
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: -16*d*p^2 * exp(-(2*t-s1+s2)*p^2 - (s1+s2)*k^2 - (s1+s2)*l^2 - (s1-s2)*(p-k-l)^2) / ((p^2+m^2) *
  k^2 * l^2)
---
name: R3_9e22c5
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: 16*((d-2)*p.k+d*m^2) * exp(-t*p^2 - s1*k^2 - (t+s1)*l^2 - s1*(p-k)^2 - (t-s1)*(p-l)^2) / ((p^2+m^2)
  * (k^2+m^2) * l^2 * (p-k)^2)
---
name: R3_9f4809
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s1], s4: [0, s2]}
integrand: -16*p^2*(8*p^2*k^2 - 8*p^2*k.l + 4*p^2*l^2 + (4*d-8)*p.k^2 - (4*d-8)*p.k*p.l - (4*d-8)*p.k*k.l +
  (2*d-4)*p.k*l^2 + (d-4)*p.l^2 - 8*p.l*k^2 + (2*d+4)*p.l*k.l - d*p.l*l^2) * exp(-(2*t-s1+s2)*p^2 -
  (s3+s4)*k^2 - (s1+s2-s3-s4)*l^2 - (s1-s2)*(p-l)^2 - (s3+s4)*(k-l)^2) / ((p^2+m^2) * k^2 * (k-l)^2)
---
name: R3_a03520
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s2]}
integrand: -64*(p.k-k.l)*(p^2*k^2 - p^2*k.l - p.k*m^2 + p.l*m^2) * exp(-(2*t-s1)*p^2 - s3*k^2 - (s1+s3)*l^2 -
  s2*(p-k)^2 - (s1-s2)*(p-l)^2 - (s2-s3)*(k-l)^2) / ((p^2+m^2) * (k^2+m^2) * l^2 * (p-k)^2)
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
name: R3_a32c06
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s2]}
integrand: -32*p^2*(p^2*k^2 - p^2*k.l + p^2*l^2 - p.k^2 + p.k*p.l + p.k*k.l - p.k*l^2 - p.l^2 - p.l*k^2 +
  p.l*k.l) * exp(-(2*t-s1+s3)*p^2 - s1*k^2 - s3*l^2 - (s1-s2)*(p-k)^2 - (s2-s3)*(p-l)^2 - s2*(k-l)^2) /
  ((p^2+m^2) * k^2 * l^2 * (k-l)^2)
---
name: R3_a35e5c
momenta: [p, k, l]
integrand: 8*((3*d-8)*p^4*k^2 - (3*d-5)*p^4*k.l + (3*d-5)*p^4*l^2 - (d-6)*p^2*p.k^2 + (4*d-6)*p^2*p.k*p.l -
  (2*d-2)*p^2*p.k*k^2 + (d-2)*p^2*p.k*k.l - (3*d-5)*p^2*p.k*l^2 - (4*d-6)*p^2*p.l^2 - (2*d-3)*p^2*p.l*k^2 +
  (4*d-6)*p^2*p.l*k.l + (3*d+2)*p^2*k^2*m^2 - (3*d-1)*p^2*k.l*m^2 + (3*d-1)*p^2*l^2*m^2 + (d-6)*p.k^2*m^2 -
  (4*d-6)*p.k*p.l*m^2 + (2*d-2)*p.k*k^2*m^2 - (d-2)*p.k*k.l*m^2 + (3*d-5)*p.k*l^2*m^2 + (4*d-6)*p.l^2*m^2 +
  (2*d-3)*p.l*k^2*m^2 - (4*d-6)*p.l*k.l*m^2) * exp(-2*t*p^2) / ((p^2+m^2)^2 * ((p-k)^2+m^2) * k^4 * l^2 *
  (k-l)^2)
---
name: R3_a3f5f5
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s1]}
integrand: 16*(p^2*p.k + p^2*p.l + p^2*k.l + p^2*l^2 - 2*p.k*p.l - 2*p.l^2) * exp(-(t+s2)*p^2 - (t+s3)*k^2 -
  (s2+s3)*l^2 - (t-s1)*(p-k)^2 - (s1-s2)*(p-l)^2 - (s1-s3)*(k-l)^2) / ((p^2+m^2) * k^2 * l^2)
---
name: R3_ac0104
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t], s3: [0, t]}
integrand: 16*p^2*(p.k+p.l) * exp(-(s1+s2)*p^2 - (s1+s3)*k^2 - (s2+s3)*l^2 - (t-s1)*(p-k)^2 - (t-s2)*(p-l)^2 -
  (t-s3)*(k-l)^2) / ((p^2+m^2) * k^2 * l^2)
---
name: R3_adea99
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: 8*(4*p^2*k^2 + (2*d-4)*p.k^2 - d*p.k*k^2 - (d-2)*p.k*k.l + (2*d-4)*p.k*m^2 - 2*p.l*k^2 -
  (d-2)*k^2*m^2 - (d-2)*k.l*m^2) * exp(-t*p^2 - s1*k^2 - (t-s1)*l^2 - s2*(p-k)^2 - (t+s2)*(p-l)^2 -
  (s1-s2)*(k-l)^2) / ((p^2+m^2) * (k^2+m^2) * (p-k)^2 * (p-l)^2)
---
name: R3_af56a0
momenta: [p, k, l]
integrand: -16*((d-2)*p^2*k.l + (d-1)*p^2*m^2 - (d-2)*p.k*p.l - (d-2)*p.k*k.l + (d-2)*p.k*l^2 - (d-1)*p.k*m^2
  + (d-2)*p.l*k^2 - (d-2)*p.l*k.l - (d-1)*p.l*m^2 + (d-1)*k^2*m^2 - (d-1)*k.l*m^2 + (d-1)*l^2*m^2) *
  exp(-t*p^2 - t*k^2 - t*(p-k)^2) / ((p^2+m^2) * (k^2+m^2) * (l^2+m^2) * (p-k)^2 * (p-l)^2 * (k-l)^2)
---
name: R3_b093d9
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: 8*(d-1)*((d-2)*p.k+d*m^2) * exp(-t*p^2 - t*k^2 - 2*s1*l^2 - t*(p-k)^2) / ((p^2+m^2) * (k^2+m^2) *
  l^2 * (p-k)^2)
---
name: R3_b13b22
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s1]}
integrand: -16*(2*p^2*p.l*k^2 + p^2*k^2*k.l + p^2*k^2*l^2 - 2*p^2*k.l*m^2 - 2*p.k*p.l*k^2 + p.k*k.l*m^2 -
  p.k*l^2*m^2 - 2*p.l^2*k^2 + 2*p.l*k.l*m^2) * exp(-s2*p^2 - (2*t-s1)*k^2 - (s1-s2)*l^2 - s3*(p-k)^2 -
  (s2+s3)*(p-l)^2 - (s1-s3)*(k-l)^2) / ((p^2+m^2) * (k^2+m^2) * (p-k)^2 * (p-l)^2)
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
name: R3_b33ebb
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s2], s4: [0, s2]}
integrand: -32*p^2*(p^2*p.k + p^2*p.l - p^2*k.l + p^2*l^2 - p.k^2 - p.k*p.l + p.k*k.l - p.k*l^2 - 2*p.l^2 +
  2*p.l*k.l) * exp(-(2*t-s1+s3)*p^2 - (s1+s4)*k^2 - (s3+s4)*l^2 - (s1-s2)*(p-k)^2 - (s2-s3)*(p-l)^2 -
  (s2-s4)*(k-l)^2) / ((p^2+m^2) * k^2 * l^2)
---
name: R3_b38cf9
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: 24*p^2*(d-1)*(k^2-k.l+l^2) * exp(-2*t*p^2 - 2*s1*k^2) / ((p^2+m^2) * k^4 * l^2 * (k-l)^2)
---
name: R3_b46fe2
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: -16*(p.l-k.l)*(p^2*p.k - p^2*p.l - p^2*k^2 + p^2*k.l - p.k*m^2 + p.l*m^2) * exp(-(2*t-s1)*p^2 -
  s1*k^2 - s1*(p-k)^2) / ((p^2+m^2) * ((p-k)^2+m^2) * k^4 * l^2 * (k-l)^2)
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
name: R3_b9e845
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t], s3: [0, s1]}
integrand: -16*p^2*(2*p.k-p.l) * exp(-(s1+s2)*p^2 - (s2+s3)*k^2 - (s1-s3)*l^2 - (t-s2)*(p-k)^2 -
  (t-s1)*(p-l)^2 - (t+s3)*(k-l)^2) / ((p^2+m^2) * k^2 * (k-l)^2)
---
name: R3_ba4e93
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s2], s4: [0, s2]}
integrand: -32*p^2*(p^2*p.k + p^2*p.l - p^2*k.l + p^2*l^2 - p.k^2 - p.k*p.l + p.k*k.l - p.k*l^2 - 2*p.l^2 +
  2*p.l*k.l) * exp(-(2*t-s1+s3)*p^2 - (s1+s4)*k^2 - (s3+s4)*l^2 - (s1-s2)*(p-k)^2 - (s2-s3)*(p-l)^2 -
  (s2-s4)*(k-l)^2) / ((p^2+m^2) * k^2 * l^2)
---
name: R3_bbcd2b
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: -8*(4*p^2*k^2*l^2 - 4*p^2*k.l*m^2 - (2*d-4)*p.k*p.l*m^2 - 2*p.k*k^2*l^2 + (d-2)*p.k*k.l*m^2 +
  (d-4)*p.k*l^2*m^2 + (2*d-4)*p.l^2*k^2 - (d-2)*p.l*k^2*k.l - d*p.l*k^2*l^2 + (2*d-2)*p.l*k^2*m^2 +
  2*d*p.l*k.l*m^2 - (d-2)*k^2*k.l*m^2 - d*k^2*l^2*m^2 - (d-4)*k.l^2*m^2 - (d-2)*k.l*l^2*m^2) *
  exp(-(2*t-s1)*k^2 - s1*l^2 - s2*(p-k)^2 - s2*(p-l)^2 - (s1-s2)*(k-l)^2) / ((p^2+m^2) * (k^2+m^2) * (l^2+m^2)
  * (p-k)^2 * (p-l)^2)
---
name: R3_bc2d6d
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s2]}
integrand: 16*p^2*((4*d-3)*k^2-(4*d-3)*k.l+(6*d-8)*l^2) * exp(-2*t*p^2 - (2*s1-s2+s3)*k^2 - (s2+s3)*l^2 -
  (s2-s3)*(k-l)^2) / ((p^2+m^2) * k^2 * l^2)
---
name: R3_bcecbd
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s2]}
integrand: -64*p^2*(k.l-l^2) * exp(-(2*t-s1+s3)*p^2 - (s2+s3)*k^2 - (s1-s2)*l^2 - (s1+s3)*(p-l)^2 -
  (s2-s3)*(k-l)^2) / ((p^2+m^2) * k^2 * (p-l)^2)
---
name: R3_c473d8
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s2]}
integrand: -16*p^2*(4*p^2*k^2 - 4*p^2*k.l + 4*p^2*l^2 + (d-5)*p.k^2 - (4*d-8)*p.k*p.l - (d-1)*p.k*k^2 +
  2*d*p.k*k.l - 4*p.k*l^2 + (4*d-8)*p.l^2 + (2*d-4)*p.l*k^2 - (4*d-8)*p.l*k.l) * exp(-(2*t-s1+s2)*p^2 -
  (s1+s2-s3)*k^2 - s3*l^2 - (s1-s2)*(p-k)^2 - s3*(k-l)^2) / ((p^2+m^2) * k^2 * l^2 * (k-l)^2)
---
name: R3_c4760c
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: 8*p^2*(d-1)*(5*k^2-8*k.l+8*l^2) * exp(-2*t*p^2 - (2*s1-s2)*k^2 - s2*l^2 - s2*(k-l)^2) / ((p^2+m^2)
  * k^2 * l^2 * (k-l)^2)
---
name: R3_c60231
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: -4*((5*d-13)*p^2*k^2 - (8*d-16)*p^2*k.l + (8*d-16)*p^2*l^2 - (2*d-10)*p.k^2 + (8*d-16)*p.k*p.l -
  (3*d-3)*p.k*k^2 + (4*d-8)*p.k*k.l - (8*d-16)*p.k*l^2 - (8*d-16)*p.l^2 - (4*d-8)*p.l*k^2 + (8*d-16)*p.l*k.l +
  (5*d-5)*k^2*m^2 - (8*d-8)*k.l*m^2 + (8*d-8)*l^2*m^2) * exp(-t*p^2 - (t-s1)*k^2 - s1*l^2 - t*(p-k)^2 -
  s1*(k-l)^2) / ((p^2+m^2) * ((p-k)^2+m^2) * k^2 * l^2 * (k-l)^2)
---
name: R3_c6d27a
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t], s3: [0, s1]}
integrand: -64*p.l*(p.k-p.l) * exp(-(s2+s3)*p^2 - (s1+s2)*k^2 - (s1-s3)*l^2 - (s2+s3)*(p-l)^2 -
  (2*t-s1-s2)*(k-l)^2) / ((p^2+m^2) * k^2 * (p-l)^2)
---
name: R3_c79186
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: -8*(4*p^4*k^2 - 4*p^4*k.l + 4*p^4*l^2 + (d-5)*p^2*p.k^2 - (4*d-8)*p^2*p.k*p.l - (2*d-2)*p^2*p.k*k^2
  + 4*d*p^2*p.k*k.l - 8*p^2*p.k*l^2 + (4*d-8)*p^2*p.l^2 + (4*d-8)*p^2*p.l*k^2 - (8*d-16)*p^2*p.l*k.l +
  (d-1)*p^2*k^4 - (4*d-4)*p^2*k^2*k.l + 4*p^2*k^2*l^2 - 4*p^2*k^2*m^2 + (4*d-8)*p^2*k.l^2 + 4*p^2*k.l*m^2 -
  4*p^2*l^2*m^2 - (d-5)*p.k^2*m^2 + (4*d-8)*p.k*p.l*m^2 + (d-1)*p.k*k^2*m^2 - 2*d*p.k*k.l*m^2 + 4*p.k*l^2*m^2
  - (4*d-8)*p.l^2*m^2 - (2*d-4)*p.l*k^2*m^2 + (4*d-8)*p.l*k.l*m^2) * exp(-(2*t-s1)*p^2 - (s1-s2)*k^2 - s2*l^2
  - s1*(p-k)^2 - s2*(k-l)^2) / ((p^2+m^2) * ((p-k)^2+m^2) * k^2 * l^2 * (k-l)^2)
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
name: R3_cbf1f7
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: 8*p^2*(d-1)*(5*k^2-8*k.l+8*l^2) * exp(-2*t*p^2 - (2*s1-s2)*k^2 - s2*l^2 - s2*(k-l)^2) / ((p^2+m^2)
  * k^2 * l^2 * (k-l)^2)
---
name: R3_cc5def
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s2]}
integrand: 32*p^2*(d-1)*(p^2-p.k) * exp(-(2*t-s1+s2)*p^2 - (s1+s2)*k^2 - 2*s3*l^2 - (s1-s2)*(p-k)^2) /
  ((p^2+m^2) * k^2 * l^2)
---
name: R3_cce2ed
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t], s3: [0, s1], s4: [0, s2]}
integrand: -16*(p^2-p.l)*(8*p^2*k^2 - 8*p^2*k.l + 4*p^2*l^2 + (4*d-8)*p.k^2 - (4*d-8)*p.k*p.l + (d-4)*p.l^2) *
  exp(-(s1+s2)*p^2 - (s3+s4)*k^2 - (s1+s2-s3-s4)*l^2 - (2*t-s1-s2)*(p-l)^2 - (s3+s4)*(k-l)^2) / ((p^2+m^2) *
  k^2 * (k-l)^2)
---
name: R3_ce8440
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: -8*(4*p^2*k^2*l^2 - 4*p^2*k.l*m^2 - (2*d-4)*p.k*p.l*m^2 - 2*p.k*k^2*l^2 + (d-2)*p.k*k.l*m^2 +
  (d-4)*p.k*l^2*m^2 + (2*d-4)*p.l^2*k^2 - (d-2)*p.l*k^2*k.l - d*p.l*k^2*l^2 + (2*d-2)*p.l*k^2*m^2 +
  2*d*p.l*k.l*m^2 - (d-2)*k^2*k.l*m^2 - d*k^2*l^2*m^2 - (d-4)*k.l^2*m^2 - (d-2)*k.l*l^2*m^2) *
  exp(-(2*t-s1)*k^2 - s1*l^2 - s2*(p-k)^2 - s2*(p-l)^2 - (s1-s2)*(k-l)^2) / ((p^2+m^2) * (k^2+m^2) * (l^2+m^2)
  * (p-k)^2 * (p-l)^2)
---
name: R3_ce904d
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: 16*(p^2*p.k*k.l - p^2*p.l*k^2 - p^2*k^2*l^2 + p^2*k.l^2 + p^2*k.l*m^2 - p.k*p.l*m^2 - p.k*k.l*m^2 +
  p.k*l^2*m^2 + p.l*k^2*m^2 - p.l*k.l*m^2) * exp(-(2*t-s1)*p^2 - s2*k^2 - (s1-s2)*l^2 - s1*(p-l)^2 -
  s2*(k-l)^2) / ((p^2+m^2) * (k^2+m^2) * (p-k)^2 * (p-l)^2 * (k-l)^2)
---
name: R3_cf1e8a
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: -8*(5*p^4*k^2 - 2*p^4*k.l + 2*p^4*l^2 + (d-6)*p^2*p.k^2 - (4*d-6)*p^2*p.k*p.l - (2*d-2)*p^2*p.k*k^2
  + (4*d-2)*p^2*p.k*k.l - 4*p^2*p.k*l^2 + (4*d-6)*p^2*p.l^2 + (4*d-6)*p^2*p.l*k^2 - (8*d-12)*p^2*p.l*k.l +
  (d-1)*p^2*k^4 - (4*d-4)*p^2*k^2*k.l + 2*p^2*k^2*l^2 - 5*p^2*k^2*m^2 + (4*d-6)*p^2*k.l^2 + 2*p^2*k.l*m^2 -
  2*p^2*l^2*m^2 - (d-6)*p.k^2*m^2 + (4*d-6)*p.k*p.l*m^2 + (d-1)*p.k*k^2*m^2 - (2*d-1)*p.k*k.l*m^2 +
  2*p.k*l^2*m^2 - (4*d-6)*p.l^2*m^2 - (2*d-3)*p.l*k^2*m^2 + (4*d-6)*p.l*k.l*m^2) * exp(-(2*t-s1)*p^2 - s1*k^2
  - s1*(p-k)^2) / ((p^2+m^2) * ((p-k)^2+m^2) * k^4 * l^2 * (k-l)^2)
---
name: R3_cf9e8d
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s1], s4: [0, s2]}
integrand: -32*p^2*(4*p^2*k^2 - 2*p^2*k.l + 2*p^2*l^2 - 3*p.k^2 - (2*d-3)*p.k*p.l - p.k*k^2 + 2*p.k*k.l -
  2*p.k*l^2 + (4*d-8)*p.l^2 + (2*d-3)*p.l*k^2 - (4*d-8)*p.l*k.l) * exp(-(2*t-s1+s3)*p^2 - (s1-s2+s3+s4)*k^2 -
  (s2+s4)*l^2 - (s1-s3)*(p-k)^2 - (s2-s4)*(k-l)^2) / ((p^2+m^2) * k^2 * l^2)
---
name: R3_d01378
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s1], s4: [0, s2]}
integrand: -32*p^2*(4*p^2*k^2 - 2*p^2*k.l + 2*p^2*l^2 - 3*p.k^2 - (2*d-3)*p.k*p.l - p.k*k^2 + 2*p.k*k.l -
  2*p.k*l^2 + (4*d-8)*p.l^2 + (2*d-3)*p.l*k^2 - (4*d-8)*p.l*k.l) * exp(-(2*t-s1+s3)*p^2 - (s1-s2+s3+s4)*k^2 -
  (s2+s4)*l^2 - (s1-s3)*(p-k)^2 - (s2-s4)*(k-l)^2) / ((p^2+m^2) * k^2 * l^2)
---
name: R3_d12002
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: -32*(p^2*p.k*k^2 - p^2*p.l*k^2 - 2*p.k^2*m^2 - 2*p.k*p.l*k^2 + 2*p.k*p.l*m^2 + p.k*k^2*l^2 -
  p.k*k^2*m^2 + 4*p.k*k.l*m^2 - p.k*l^2*m^2 + 2*p.l^2*k^2 - p.l*k^2*l^2 - 2*p.l*k.l*m^2 + k^2*k.l*m^2 -
  2*k.l^2*m^2 + k.l*l^2*m^2) * exp(-(2*t-s1)*k^2 - s1*l^2 - s2*(p-k)^2 - s2*(p-l)^2 - (s1-s2)*(k-l)^2) /
  ((p^2+m^2) * (k^2+m^2) * ((p-l)^2+m^2) * l^2 * (p-k)^2)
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
name: R3_d6b12b
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: 8*(5*p^2*k^2 - 2*p^2*k.l + 2*p^2*l^2 + (d-6)*p.k^2 - (4*d-6)*p.k*p.l + (4*d-6)*p.l^2) *
  exp(-(t+s1)*p^2 - (t+s1)*k^2 - (t-s1)*(p-k)^2) / ((p^2+m^2) * k^4 * l^2 * (k-l)^2)
---
name: R3_d87757
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: -32*p^2 * exp(-(t+s2)*p^2 - (t+s1)*k^2 - (s1+s2)*l^2 - (t-s1)*(p-k)^2 - (s1-s2)*(p-l)^2) /
  ((p^2+m^2) * k^2 * l^2)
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
name: R3_dba301
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t], s3: [0, s1]}
integrand: -16*(2*p^2*p.l*k^2 + p^2*k^2*k.l + p^2*k.l^2 - 2*p^2*k.l*m^2 + 2*p.k^2*l^2 - 2*p.k*p.l*k^2 -
  4*p.k*p.l*k.l + 2*p.k*k.l*m^2 + 2*p.k*l^2*m^2 - p.l*k^2*m^2 - p.l*k.l*m^2) * exp(-s2*p^2 - s1*k^2 -
  (2*t-s1-s2)*l^2 - s3*(p-k)^2 - (s2+s3)*(p-l)^2 - (s1-s3)*(k-l)^2) / ((p^2+m^2) * (k^2+m^2) * (p-k)^2 *
  (p-l)^2)
---
name: R3_dbd2d2
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s2]}
integrand: 32*p^2*(d-1)*(p^2-p.k) * exp(-(2*t-s1+s2)*p^2 - (s1+s2)*k^2 - 2*s3*l^2 - (s1-s2)*(p-k)^2) /
  ((p^2+m^2) * k^2 * l^2)
---
name: R3_dde674
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: -32*p^2*(p.k-p.l)*(p.l-k.l) * exp(-(2*t-s1+s2)*p^2 - (s1+s2)*k^2 - (s1-s2)*(p-k)^2) / ((p^2+m^2) *
  k^4 * l^2 * (k-l)^2)
---
name: R3_dfa6f5
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s1]}
integrand: 4*p^2*((5*d-4)*k^2+2*d*k.l+(5*d-4)*l^2) * exp(-2*t*p^2 - (s2+s3)*k^2 - (s2+s3)*l^2 -
  (2*s1-s2-s3)*(k-l)^2) / ((p^2+m^2) * k^2 * l^2)
---
name: R3_e085e7
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: -4*((6*d-12)*p^2*k.l + (6*d-4)*p^2*m^2 - (4*d-8)*p.k*p.l - (4*d-8)*p.k*k.l + (3*d-6)*p.k*l^2 -
  (5*d-6)*p.k*m^2 + (3*d-6)*p.l*k^2 - (4*d-8)*p.l*k.l - (5*d-6)*p.l*m^2 + (3*d-4)*k^2*m^2 - 2*d*k.l*m^2 +
  (3*d-4)*l^2*m^2) * exp(-t*k^2 - t*l^2 - s1*(p-k)^2 - s1*(p-l)^2 - (t-s1)*(k-l)^2) / ((p^2+m^2) * (k^2+m^2) *
  (l^2+m^2) * (p-k)^2 * (p-l)^2)
---
name: R3_e13f98
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: -32*(p^2*p.k*k^2 - p^2*p.l*k^2 - 2*p.k^2*m^2 - 2*p.k*p.l*k^2 + 2*p.k*p.l*m^2 + p.k*k^2*l^2 -
  p.k*k^2*m^2 + 4*p.k*k.l*m^2 - p.k*l^2*m^2 + 2*p.l^2*k^2 - p.l*k^2*l^2 - 2*p.l*k.l*m^2 + k^2*k.l*m^2 -
  2*k.l^2*m^2 + k.l*l^2*m^2) * exp(-(2*t-s1)*k^2 - s1*l^2 - s2*(p-k)^2 - s2*(p-l)^2 - (s1-s2)*(k-l)^2) /
  ((p^2+m^2) * (k^2+m^2) * ((p-l)^2+m^2) * l^2 * (p-k)^2)
---
name: R3_e2dc5d
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: -16*(p.l-k.l)*(p^2*p.k - p^2*p.l - p^2*k^2 + p^2*k.l - p.k*m^2 + p.l*m^2) * exp(-(2*t-s1)*p^2 -
  s1*k^2 - s1*(p-k)^2) / ((p^2+m^2) * ((p-k)^2+m^2) * k^4 * l^2 * (k-l)^2)
---
name: R3_e45f52
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s1]}
integrand: 16*(p^2*p.k + p^2*p.l + p^2*k.l + p^2*l^2 - 2*p.k*p.l - 2*p.l^2) * exp(-(t+s2)*p^2 - (t+s3)*k^2 -
  (s2+s3)*l^2 - (t-s1)*(p-k)^2 - (s1-s2)*(p-l)^2 - (s1-s3)*(k-l)^2) / ((p^2+m^2) * k^2 * l^2)
---
name: R3_e588aa
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t], s3: [0, s1], s4: [0, s1]}
integrand: -32*(p^2-p.k)*(p^2*p.k + p^2*p.l + p^2*k.l + p^2*l^2 - 2*p.k*p.l - 2*p.l^2) * exp(-(s2+s3)*p^2 -
  (s2+s4)*k^2 - (s3+s4)*l^2 - (2*t-s1-s2)*(p-k)^2 - (s1-s3)*(p-l)^2 - (s1-s4)*(k-l)^2) / ((p^2+m^2) * k^2 *
  l^2)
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
name: R3_ec6812
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t]}
integrand: -8*((2*d-4)*p^2*p.k - p^2*k^2 + p^2*k.l + 2*d*p^2*m^2 - (2*d-4)*p.k^2 - (2*d-1)*p.k*m^2 - p.l*m^2)
  * exp(-s1*p^2 - t*k^2 - (t-s1)*l^2 - s2*(p-k)^2 - (s1+s2)*(p-l)^2 - (t-s2)*(k-l)^2) / ((p^2+m^2) * (k^2+m^2)
  * (p-k)^2 * (p-l)^2)
---
name: R3_ed14a9
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t]}
integrand: -16*p^2*(d-1) * exp(-(t+s1)*p^2 - (t+s1)*k^2 - 2*s2*l^2 - (t-s1)*(p-k)^2) / ((p^2+m^2) * k^2 * l^2)
---
name: R3_efd498
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t]}
integrand: -16*(p^2-p.k)*(5*p^2*k^2 - 2*p^2*k.l + 2*p^2*l^2 + (d-6)*p.k^2 - (4*d-6)*p.k*p.l + (4*d-6)*p.l^2) *
  exp(-(s1+s2)*p^2 - (s1+s2)*k^2 - (2*t-s1-s2)*(p-k)^2) / ((p^2+m^2) * k^4 * l^2 * (k-l)^2)
---
name: R3_f1949d
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s2]}
integrand: 64*p.l*p^2 * exp(-(2*t-s1+s3)*p^2 - (s1+s2)*k^2 - (s2-s3)*l^2 - (s1+s3)*(p-l)^2 - (s1-s2)*(k-l)^2)
  / ((p^2+m^2) * k^2 * (p-l)^2)
---
name: R3_f598b9
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: -8*(5*p^4*k^2 - 2*p^4*k.l + 2*p^4*l^2 + (d-6)*p^2*p.k^2 - (4*d-6)*p^2*p.k*p.l - (2*d-2)*p^2*p.k*k^2
  + (4*d-2)*p^2*p.k*k.l - 4*p^2*p.k*l^2 + (4*d-6)*p^2*p.l^2 + (4*d-6)*p^2*p.l*k^2 - (8*d-12)*p^2*p.l*k.l +
  (d-1)*p^2*k^4 - (4*d-4)*p^2*k^2*k.l + 2*p^2*k^2*l^2 - 5*p^2*k^2*m^2 + (4*d-6)*p^2*k.l^2 + 2*p^2*k.l*m^2 -
  2*p^2*l^2*m^2 - (d-6)*p.k^2*m^2 + (4*d-6)*p.k*p.l*m^2 + (d-1)*p.k*k^2*m^2 - (2*d-1)*p.k*k.l*m^2 +
  2*p.k*l^2*m^2 - (4*d-6)*p.l^2*m^2 - (2*d-3)*p.l*k^2*m^2 + (4*d-6)*p.l*k.l*m^2) * exp(-(2*t-s1)*p^2 - s1*k^2
  - s1*(p-k)^2) / ((p^2+m^2) * ((p-k)^2+m^2) * k^4 * l^2 * (k-l)^2)
---
name: R3_f642b0
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s1]}
integrand: -16*p^2*(4*p^2*k^2 - 4*p^2*k.l + 4*p^2*l^2 + (d-5)*p.k^2 - (4*d-8)*p.k*p.l - (d-1)*p.k*k^2 +
  2*d*p.k*k.l - 4*p.k*l^2 + (4*d-8)*p.l^2 + (2*d-4)*p.l*k^2 - (4*d-8)*p.l*k.l) * exp(-(2*t-s1+s2)*p^2 -
  (s1+s2-s3)*k^2 - s3*l^2 - (s1-s2)*(p-k)^2 - s3*(k-l)^2) / ((p^2+m^2) * k^2 * l^2 * (k-l)^2)
---
name: R3_f921fd
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t]}
integrand: -32*p^2 * exp(-(s1+s2)*p^2 - (t+s1)*k^2 - (t-s2)*l^2 - (s1+s2)*(p-l)^2 - (t-s1)*(k-l)^2) /
  ((p^2+m^2) * k^2 * (p-l)^2)
---
name: R3_f99126
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t]}
integrand: -16*p^2*(d-1) * exp(-(t+s1)*p^2 - (t+s1)*k^2 - 2*s2*l^2 - (t-s1)*(p-k)^2) / ((p^2+m^2) * k^2 * l^2)
---
name: R3_f9a01c
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s2]}
integrand: -16*p^2*(4*p^2*k^2 - 4*p^2*k.l + 4*p^2*l^2 + (d-5)*p.k^2 - (4*d-8)*p.k*p.l - (d-1)*p.k*k^2 +
  2*d*p.k*k.l - 4*p.k*l^2 + (4*d-8)*p.l^2 + (2*d-4)*p.l*k^2 - (4*d-8)*p.l*k.l) * exp(-(2*t-s1+s2)*p^2 -
  (s1+s2-s3)*k^2 - s3*l^2 - (s1-s2)*(p-k)^2 - s3*(k-l)^2) / ((p^2+m^2) * k^2 * l^2 * (k-l)^2)
---
name: R3_faab14
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: 16*(p^2*k.l + p^2*l^2 - p.k*p.l - p.l^2) * exp(-(t+s2)*p^2 - t*k^2 - s2*l^2 - (t-s1)*(p-k)^2 -
  (s1-s2)*(p-l)^2 - s1*(k-l)^2) / ((p^2+m^2) * k^2 * l^2 * (k-l)^2)
---
name: R3_fb18df
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s1]}
integrand: -16*(2*p^2*p.l*k^2 + p^2*k^2*k.l + p^2*k^2*l^2 - 2*p^2*k.l*m^2 - 2*p.k*p.l*k^2 + p.k*k.l*m^2 -
  p.k*l^2*m^2 - 2*p.l^2*k^2 + 2*p.l*k.l*m^2) * exp(-s2*p^2 - (2*t-s1)*k^2 - (s1-s2)*l^2 - s3*(p-k)^2 -
  (s2+s3)*(p-l)^2 - (s1-s3)*(k-l)^2) / ((p^2+m^2) * (k^2+m^2) * (p-k)^2 * (p-l)^2)
---
name: R3_fbc702
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t]}
integrand: -32*p.l*(p.k-p.l)*(p^2-p.k) * exp(-(s1+s2)*p^2 - (s1+s2)*k^2 - (2*t-s1-s2)*(p-k)^2) / ((p^2+m^2) *
  k^4 * l^2 * (k-l)^2)
---
name: R3_fcc1fc
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t]}
integrand: 16*(p^2*p.k*k.l - p^2*p.l*k^2 - p^2*k^2*k.l - p^2*k.l^2 + p^2*k.l*m^2 - 2*p.k^2*l^2 + p.k*p.l*k^2 +
  4*p.k*p.l*k.l - p.k*p.l*m^2 - p.k*k.l*m^2 - 2*p.k*l^2*m^2 - p.l^2*k^2 + p.l*k^2*m^2 + 2*p.l*k.l*m^2) *
  exp(-s1*p^2 - s2*k^2 - (2*t-s1-s2)*l^2 - s1*(p-l)^2 - s2*(k-l)^2) / ((p^2+m^2) * (k^2+m^2) * (p-k)^2 *
  (p-l)^2 * (k-l)^2)
---
name: R3_fd1cb4
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t], s3: [0, s1]}
integrand: 64*p^2*(p^2-p.k) * exp(-(s2+s3)*p^2 - (t+s3)*k^2 - (t-s2)*l^2 - (s1-s3)*(p-k)^2 - (s1+s2)*(p-l)^2 -
  (t-s1)*(k-l)^2) / ((p^2+m^2) * k^2 * (p-l)^2)
