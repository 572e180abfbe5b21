name: E3_CACA
description: E at three loops, bare, without the factor g0^6 NA CA*CA
sum: E3_0203d1 + E3_04a96d + E3_04ad67 + E3_05b1aa + E3_09483e + E3_0d115f + E3_0d5a32 + E3_1002d4 + E3_106d32
  + E3_115bad + E3_153956 + E3_1665aa + E3_1b790c + E3_1bd182 + E3_1d854a + E3_1f660f + E3_225ece + E3_24893c
  + E3_25a3ed + E3_25bcc7 + E3_25cd96 + E3_2700b9 + E3_29df83 + E3_2c8508 + E3_2ca157 + E3_2df3f4 + E3_317bc5
  + E3_332429 + E3_3674c2 + E3_372d10 + E3_37b773 + E3_381f34 + E3_39b117 + E3_39e3ec + E3_3a361d + E3_3b9dad
  + E3_3c00ec + E3_3da309 + E3_407dce + E3_449319 + E3_45e5e7 + E3_467615 + E3_46a69f + E3_49d312 + E3_4af4a7
  + E3_4b4567 + E3_4dffe4 + E3_4ea038 + E3_514a26 + E3_5346f4 + E3_546b77 + E3_555684 + E3_595e9f + E3_5a150c
  + E3_5a426e + E3_5d4b84 + E3_66f32d + E3_6795b3 + E3_68b148 + E3_6e2e24 + E3_70b507 + E3_7138c3 + E3_71ff3c
  + E3_755d30 + E3_774398 + E3_780874 + E3_78c6eb + E3_7a098f + E3_7af7a1 + E3_7b4326 + E3_7edee3 + E3_800b35
  + E3_804c30 + E3_81e0c3 + E3_88e099 + E3_89dc85 + E3_8aaaee + E3_8bff26 + E3_8d6332 + E3_8d667b + E3_8eecf6
  + E3_8fe378 + E3_91e0d8 + E3_92566f + E3_93d764 + E3_93f192 + E3_946408 + E3_959348 + E3_961567 + E3_978d2d
  + E3_97f839 + E3_982676 + E3_9861b6 + E3_9ad49f + E3_9da1d3 + E3_9fee91 + E3_a18ac7 + E3_a3d3c4 + E3_a58b4b
  + E3_a8038b + E3_a975b8 + E3_ab2dbe + E3_ad52ef + E3_af8bd7 + E3_afae4d + E3_b09abb + E3_b395c2 + E3_b3a931
  + E3_b41ef0 + E3_b5d7ce + E3_b60b6d + E3_b97824 + E3_c10a19 + E3_c27604 + E3_c3cfb8 + E3_c444c8 + E3_c44743
  + E3_c54103 + E3_c58b41 + E3_c62012 + E3_c84838 + E3_c9f426 + E3_cac956 + E3_cad823 + E3_cd9792 + E3_ce21e9
  + E3_d0cff9 + E3_d2f719 + E3_d807f6 + E3_da1a3c + E3_da8cfd + E3_db02ca + E3_de596e + E3_dea7c8 + E3_e062c7
  + E3_e06612 + E3_e2473f + E3_e4d735 + E3_e633fc + E3_e79463 + E3_e8c330 + E3_e92afe + E3_eb1c19 + E3_ec37db
  + E3_ee4606 + E3_ef293f + E3_eff47a + E3_f04742 + E3_f2949c + E3_f488ca + E3_f68f79 + E3_f8140e + E3_f83709
  + E3_f85904 + E3_fb81eb + E3_fcf99c + E3_fe3672 + E3_fec818
---
name: E3_0203d1
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t], s3: [0, s1]}
integrand: -2*(d-1)*((2*d-2)*p^4 - (d-1)*p^2*p.k + (3*d-5)*p^2*k^2 - (2*d-4)*p.k^2) * exp(-(2*t-s1+s3)*p^2 -
  (s1+s3)*k^2 - 2*s2*l^2 - (s1-s3)*(p-k)^2) / (p^2 * k^2 * l^2)
---
name: E3_04a96d
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: 3/2*(d-1)*(k.l+3*l^2) * exp(-(t+s2)*p^2 - (t+s1)*k^2 - (s1-s2)*l^2 - (t+s2)*(p-l)^2 -
  (t-s1)*(k-l)^2) / (p^2 * k^2 * (p-l)^2)
---
name: E3_04ad67
momenta: [p, k, l]
integrand: -1/2*(d-1)*((5*d-5)*p^4 - (2*d-2)*p^2*p.k + (6*d-8)*p^2*k^2 - (4*d-6)*p.k^2) * exp(-2*t*p^2) / (p^6
  * k^2 * l^2 * (p-k)^2)
---
name: E3_05b1aa
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t], s3: [0, s1], s4: [0, s3]}
integrand: -2*((6*d-8)*p^2*p.k*l^2 + (6*d-12)*p^2*p.l*k.l - (10*d-14)*p^2*p.l*l^2 - (9*d-15)*p^2*k^2*l^2 +
  (4*d-8)*p^2*k.l^2 - (d-3)*p^2*k.l*l^2 - (2*d-2)*p^2*l^4 - (6*d-8)*p.k^2*l^2 - (8*d-16)*p.k*p.l^2 +
  (2*d-4)*p.k*p.l*k.l + (4*d-10)*p.k*p.l*l^2 + (7*d-11)*p.k*k^2*l^2 - (8*d-16)*p.k*k.l^2 +
  (9*d-15)*p.k*k.l*l^2 + (6*d-6)*p.k*l^4 + (4*d-8)*p.l^3 + (2*d-4)*p.l^2*k^2 - (4*d-8)*p.l^2*k.l +
  (6*d-6)*p.l^2*l^2 + (4*d-8)*p.l*k^2*k.l - (6*d-12)*p.l*k.l^2 - (2*d-2)*p.l*l^4 - (6*d-10)*k^2*k.l*l^2 +
  (4*d-8)*k.l^3 - (2*d-2)*k.l*l^4) * exp(-(s2+s4)*p^2 - (s1+s4)*k^2 - (2*t-s1-s2)*l^2 - (s3-s4)*(p-k)^2 -
  (s2+s3)*(p-l)^2 - (s1-s3)*(k-l)^2) / (p^2 * k^2 * (p-l)^2)
---
name: E3_09483e
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s1], s4: [0, s2]}
integrand: ((16*d-16)*p^2*k^4 - 4*d*p^2*k^2*k.l + (36*d-64)*p^2*k^2*l^2 - (24*d-48)*p^2*k.l^2 +
  (8*d^2-24*d+16)*p.k^2*k^2 - (4*d-8)*p.k^2*k.l - (4*d-8)*p.k^2*l^2 - (8*d^2-24*d+16)*p.k*p.l*k^2 +
  (16*d-32)*p.k*p.l*k.l - (8*d^2-24*d+16)*p.k*k^2*k.l + (4*d^2-12*d+8)*p.k*k^2*l^2 + (4*d-8)*p.k*k.l^2 -
  (4*d-8)*p.k*k.l*l^2 - (16*d-32)*p.l^2*k^2 - (16*d-16)*p.l*k^4 + (4*d^2-8*d+8)*p.l*k^2*k.l -
  (20*d-32)*p.l*k^2*l^2 + (16*d-32)*p.l*k.l^2 + (8*d-8)*k^4*l^2 + (2*d^2-10*d+8)*k^2*k.l^2 -
  (2*d^2-7*d+8)*k^2*k.l*l^2 + (11*d-16)*k^2*l^4 - (d-4)*k.l^3 - (7*d-12)*k.l^2*l^2) * exp(-(s3+s4)*p^2 -
  (2*t-s1+s2)*k^2 - (s1+s2-s3-s4)*l^2 - (s3+s4)*(p-l)^2 - (s1-s2)*(k-l)^2) / (p^2 * k^2 * (p-l)^2)
---
name: E3_0d115f
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: 9/2*l^2*(d-1) * exp(-(t+s2)*p^2 - (s1+s2)*k^2 - (t-s1)*l^2 - (t+s2)*(p-l)^2 - (s1-s2)*(k-l)^2) /
  (p^2 * k^2 * (p-l)^2)
---
name: E3_0d5a32
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: -1/4*((d^2+18*d-19)*p^4 - (4*d^2-4)*p^2*p.k - (4*d^2+12*d-16)*p^2*p.l + (26*d-34)*p^2*k^2 +
  (8*d^2-28*d+24)*p^2*k.l + (44*d-64)*p^2*l^2 + (4*d^2-26*d+30)*p.k^2 + (8*d^2+4*d-16)*p.k*p.l -
  (16*d^2-56*d+48)*p.k*k.l - (32*d-40)*p.k*l^2 + (4*d^2-32*d+48)*p.l^2 - (32*d-40)*p.l*k^2 -
  (16*d^2-56*d+48)*p.l*k.l + (32*d-40)*k^2*l^2 + (16*d^2-56*d+48)*k.l^2) * exp(-(t-s1)*p^2 - t*k^2 - s1*l^2 -
  t*(p-k)^2 - s1*(p-l)^2) / (p^2 * k^2 * l^2 * (p-k)^2 * (p-l)^2)
---
name: E3_1002d4
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t], s3: [0, s1]}
integrand: 4*((2*d-2)*p^6 - (2*d-2)*p^4*p.k - (d-1)*p^4*p.l + (4*d-6)*p^4*k^2 + (3*d-5)*p^4*l^2 -
  (2*d-4)*p^2*p.k^2 + (d-1)*p^2*p.k*p.l - (3*d-5)*p^2*p.k*l^2 - (2*d-4)*p^2*p.l^2 - (2*d-3)*p^2*p.l*k^2 -
  (d^2-4*d+4)*p^2*p.l*k.l + (4*d-7)*p^2*k^2*l^2 + (2*d^2-8*d+8)*p^2*k.l^2 + (d-2)*p.k^2*p.l - (d-2)*p.k^2*l^2
  + (d^2-2*d)*p.k*p.l^2 - (2*d^2-8*d+8)*p.k*p.l*k.l - (2*d-4)*p.l^2*k^2) * exp(-(2*t-s1-s2+s3)*p^2 - s2*k^2 -
  (s1+s3)*l^2 - s2*(p-k)^2 - (s1-s3)*(p-l)^2) / (p^2 * k^2 * l^2 * (p-k)^2)
---
name: E3_106d32
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s2]}
integrand: -((d-4)*p^2*p.k*l^2 + (6*d-7)*p^2*p.l*k.l - (5*d-9)*p^2*p.l*l^2 - (17*d-30)*p^2*k^2*l^2 +
  (8*d-17)*p^2*k.l^2 + (d-1)*p^2*k.l*l^2 - (4*d-4)*p^2*l^4 + (4*d-10)*p.k^2*l^2 - (4*d-8)*p.k*p.l^2 -
  (6*d-12)*p.k*p.l*k.l + (9*d-12)*p.k*p.l*l^2 + (4*d-6)*p.k*k^2*l^2 - (16*d-32)*p.k*k.l^2 +
  (12*d-22)*p.k*k.l*l^2 + (4*d-4)*p.k*l^4 + (4*d-8)*p.l^3 + (4*d-8)*p.l^2*k^2 - (8*d-11)*p.l^2*k.l -
  (d-1)*p.l^2*l^2 + (14*d-28)*p.l*k^2*k.l + (3*d-4)*p.l*k^2*l^2 - (10*d-21)*p.l*k.l^2 + (5*d-5)*p.l*k.l*l^2 -
  (12*d-20)*k^2*k.l*l^2 - (4*d-4)*k^2*l^4 + (8*d-16)*k.l^3) * exp(-s1*p^2 - s3*k^2 - (2*t-s1+s3)*l^2 -
  s2*(p-k)^2 - (s1-s2)*(p-l)^2 - (s2-s3)*(k-l)^2) / (p^2 * k^2 * l^2 * (p-k)^2)
---
name: E3_115bad
momenta: [p, k, l]
integrand: (d-1)*(p^2*k^2-p.k^2) * exp(-2*t*p^2) / (p^6 * k^2 * l^2 * (p-k)^2)
---
name: E3_153956
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s2], s4: [0, s3]}
integrand: ((2*d-6)*p^2*p.k*k^2 - 4*d*p^2*p.k*k.l - (6*d-14)*p^2*p.l*k^2 + (8*d-8)*p^2*k^4 -
  (2*d-2)*p^2*k^2*k.l + (24*d-43)*p^2*k^2*l^2 - (12*d-27)*p^2*k.l^2 - (4*d-8)*p.k^3 + (4*d-8)*p.k^2*p.l +
  (6*d-6)*p.k^2*k^2 + (10*d-12)*p.k^2*k.l - (4*d-8)*p.k^2*l^2 - (12*d-14)*p.k*p.l*k^2 + (2*d-4)*p.k*p.l*k.l -
  (8*d-8)*p.k*k^4 - (6*d-6)*p.k*k^2*k.l - (8*d-15)*p.k*k^2*l^2 + (10*d-23)*p.k*k.l^2 - (10*d-20)*p.k*k.l*l^2 +
  2*d*p.l^2*k^2 - (6*d-12)*p.l*k^2*k.l - (10*d-16)*p.l*k^2*l^2 + (16*d-32)*p.l*k.l^2 + (4*d-4)*k^4*k.l +
  (12*d-20)*k^2*k.l*l^2 - (8*d-16)*k.l^3) * exp(-(s1+s4)*p^2 - (2*t-s1+s3)*k^2 - (s3-s4)*l^2 - (s1-s2)*(p-k)^2
  - (s2+s4)*(p-l)^2 - (s2-s3)*(k-l)^2) / (p^2 * k^2 * (p-l)^2)
---
name: E3_1665aa
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s2]}
integrand: -3*(d-1)*(p^2*p.k + 3*p^2*p.l + p^2*k.l + 3*p^2*l^2 - p.k*p.l - 3*p.l^2) * exp(-(2*t-s1+s3)*p^2 -
  (s1+s2)*k^2 - (s2-s3)*l^2 - (s1+s3)*(p-l)^2 - (s1-s2)*(k-l)^2) / (p^2 * k^2 * (p-l)^2)
---
name: E3_1b790c
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s2]}
integrand: 4*((2*d-2)*p^6 - (2*d-2)*p^4*p.k - (d-1)*p^4*p.l + (4*d-6)*p^4*k^2 + (3*d-5)*p^4*l^2 -
  (2*d-4)*p^2*p.k^2 + (d-1)*p^2*p.k*p.l - (3*d-5)*p^2*p.k*l^2 - (2*d-4)*p^2*p.l^2 - (2*d-3)*p^2*p.l*k^2 -
  (d^2-4*d+4)*p^2*p.l*k.l + (4*d-7)*p^2*k^2*l^2 + (2*d^2-8*d+8)*p^2*k.l^2 + (d-2)*p.k^2*p.l - (d-2)*p.k^2*l^2
  + (d^2-2*d)*p.k*p.l^2 - (2*d^2-8*d+8)*p.k*p.l*k.l - (2*d-4)*p.l^2*k^2) * exp(-(2*t-s1+s2-s3)*p^2 - s3*k^2 -
  (s1+s2)*l^2 - s3*(p-k)^2 - (s1-s2)*(p-l)^2) / (p^2 * k^2 * l^2 * (p-k)^2)
---
name: E3_1bd182
momenta: [p, k, l]
integrand: -9/4*((d-1)*p^2*p.k+(3*d-4)*p^2*k^2-(2*d-3)*p.k^2) * exp(-2*t*p^2) / (p^4 * k^2 * l^2 * (p-k)^2 *
  (k-l)^2)
---
name: E3_1d854a
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s2]}
integrand: -2*((4*d^2-11*d+10)*p^2*l^2 - (4*d^2-11*d+8)*p.k*l^2 - 3*p.l^2 - (2*d-3)*p.l*k.l +
  (6*d^2-20*d+18)*k^2*l^2 + (4*d-8)*k.l^2) * exp(-(2*s1-s2+s3)*p^2 - (s2+s3)*k^2 - 2*t*l^2 - (s2-s3)*(p-k)^2)
  / (p^2 * k^2 * l^2)
---
name: E3_1f660f
momenta: [p, k, l]
integrand: -3/8*d*(d-1) * exp(-t*p^2 - t*k^2 - t*l^2 - t*(p-k-l)^2) / (p^2 * k^2 * l^2 * (p-k-l)^2)
---
name: E3_225ece
momenta: [p, k, l]
integrand: -1/2*((d-1)*p^2*p.l - (2*d-3)*p^2*k.l - 5*p^2*l^2 - (2*d-1)*p.k*p.l + (4*d-6)*p.k*k.l + 2*p.k*l^2 -
  (d-6)*p.l^2 + 2*p.l*k^2 + (4*d-6)*p.l*k.l - 2*k^2*l^2 - (4*d-6)*k.l^2) * exp(-t*p^2 - t*k^2 - t*(p-k)^2) /
  (p^4 * k^2 * l^2 * (p-k)^2 * (p-l)^2)
---
name: E3_24893c
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s1], s4: [0, s2]}
integrand: ((12*d-20)*p^2*p.k*k^2 - (20*d-40)*p^2*p.k*k.l + (4*d-8)*p^2*p.l*k^2 + (8*d-8)*p^2*k^4 -
  (4*d-4)*p^2*k^2*k.l + (16*d-28)*p^2*k^2*l^2 - (4*d-8)*p^2*k.l^2 - (8*d-16)*p.k^3 + (16*d-32)*p.k^2*p.l +
  (4*d-4)*p.k^2*k^2 + (12*d-24)*p.k^2*k.l - (8*d-16)*p.k^2*l^2 - (16*d-28)*p.k*p.l*k^2 + (12*d-24)*p.k*p.l*k.l
  - (8*d-8)*p.k*k^4 - (8*d-12)*p.k*k^2*l^2 + (6*d-9)*p.k*k.l^2 - (6*d-9)*p.k*k.l*l^2 - (12*d-24)*p.l^2*k^2 -
  (8*d-8)*p.l*k^4 - p.l*k^2*k.l + p.l*k^2*l^2 + (4*d-8)*p.l*k.l^2 + (4*d-4)*k^4*k.l + (4*d-4)*k^4*l^2 -
  (2*d-2)*k^2*k.l^2 + (6*d-10)*k^2*k.l*l^2 - (4*d-8)*k.l^3) * exp(-(s3+s4)*p^2 - (2*t-s1+s4)*k^2 - (s1-s3)*l^2
  - (s2-s4)*(p-k)^2 - (s2+s3)*(p-l)^2 - (s1-s2)*(k-l)^2) / (p^2 * k^2 * (p-l)^2)
---
name: E3_25a3ed
momenta: [p, k, l]
integrand: -1/2*d*(d-1)^2 * exp(-2*t*p^2 - 2*t*k^2) / (p^4 * k^2 * l^2)
---
name: E3_25bcc7
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t]}
integrand: 1/2*((6*d-10)*p^2*p.k*k^2 - (8*d-12)*p^2*p.k*k.l + (2*d-2)*p^2*p.k*l^2 + (2*d-2)*p^2*p.l*k^2 -
  (8*d-12)*p^2*p.l*k.l + (6*d-10)*p^2*p.l*l^2 + (3*d-3)*p^2*k^4 - (14*d-18)*p^2*k^2*k.l +
  (14*d-22)*p^2*k^2*l^2 + (8*d-8)*p^2*k.l^2 - (14*d-18)*p^2*k.l*l^2 + (3*d-3)*p^2*l^4 - (4*d-8)*p.k^3 +
  (4*d-8)*p.k^2*p.l - (d-1)*p.k^2*k^2 + (9*d-16)*p.k^2*k.l - (4*d-7)*p.k^2*l^2 + (4*d-8)*p.k*p.l^2 -
  (5*d-8)*p.k*p.l*k^2 + 2*d*p.k*p.l*k.l - (5*d-8)*p.k*p.l*l^2 - (2*d-2)*p.k*k^2*k.l - (d-2)*p.k*k^2*l^2 +
  (7*d-10)*p.k*k.l^2 - (4*d-6)*p.k*k.l*l^2 - (4*d-8)*p.l^3 - (4*d-7)*p.l^2*k^2 + (9*d-16)*p.l^2*k.l -
  (d-1)*p.l^2*l^2 - (4*d-6)*p.l*k^2*k.l - (d-2)*p.l*k^2*l^2 + (7*d-10)*p.l*k.l^2 - (2*d-2)*p.l*k.l*l^2 +
  (2*d-2)*k^2*k.l^2 + (2*d-4)*k^2*k.l*l^2 - (6*d-8)*k.l^3 + (2*d-2)*k.l^2*l^2) * exp(-s1*k^2 - s1*l^2 -
  s2*(p-k)^2 - s2*(p-l)^2 - (2*t-s1-s2)*(k-l)^2) / (p^2 * k^2 * l^2 * (p-k)^2 * (p-l)^2)
---
name: E3_25cd96
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s1]}
integrand: -3*((2*d-3)*k^2*l^2-(d-2)*k.l^2) * exp(-(s2+s3)*p^2 - (2*t-s1+s2)*k^2 - (s1-s3)*l^2 -
  (s2+s3)*(p-l)^2 - (s1-s2)*(k-l)^2) / (p^2 * k^2 * (p-l)^2)
---
name: E3_2700b9
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: p^2*(d-1)^3 * exp(-2*t*p^2 - 2*s1*k^2 - 2*s2*l^2) / (p^2 * k^2 * l^2)
---
name: E3_29df83
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: -(2*p^4*l^2 - 2*p^2*p.k*l^2 - 2*p^2*p.l^2 - (d-2)*p^2*p.l*k.l + 2*p^2*k^2*l^2 + (2*d-4)*p^2*k.l^2 +
  d*p.k*p.l^2 - (2*d-4)*p.k*p.l*k.l - 2*p.l^2*k^2) * exp(-(2*t-s1)*p^2 - s1*k^2 - s1*(p-k)^2) / (p^4 * k^2 *
  l^2 * (p-k)^2 * (p-l)^2)
---
name: E3_2c8508
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: 1/2*(d-1)^2*(5*p^2-8*p.k+8*k^2) * exp(-(2*t-s1)*p^2 - s1*k^2 - 2*t*l^2 - s1*(p-k)^2) / (p^2 * k^2 *
  l^2 * (p-k)^2)
---
name: E3_2ca157
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t]}
integrand: 1/2*((4*d-4)*p^6 - (4*d-4)*p^4*p.k - (4*d-4)*p^4*p.l + (8*d-12)*p^4*k^2 + (d^2-4*d+4)*p^4*k.l +
  (8*d-12)*p^4*l^2 - (4*d-8)*p^2*p.k^2 - (d^2-8*d+8)*p^2*p.k*p.l - (2*d^2-8*d+8)*p^2*p.k*k.l -
  (8*d-12)*p^2*p.k*l^2 - (4*d-8)*p^2*p.l^2 - (8*d-12)*p^2*p.l*k^2 - (2*d^2-8*d+8)*p^2*p.l*k.l +
  (12*d-20)*p^2*k^2*l^2 + (4*d^2-16*d+16)*p^2*k.l^2 + (2*d^2-4*d)*p.k^2*p.l - (4*d-8)*p.k^2*l^2 +
  (2*d^2-4*d)*p.k*p.l^2 - (4*d^2-16*d+16)*p.k*p.l*k.l - (4*d-8)*p.l^2*k^2) * exp(-(2*t-s1-s2)*p^2 - s1*k^2 -
  s2*l^2 - s1*(p-k)^2 - s2*(p-l)^2) / (p^2 * k^2 * l^2 * (p-k)^2 * (p-l)^2)
---
name: E3_2df3f4
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: 2*(p^2*p.k*k.l + (d-2)*p^2*p.l*k^2 - (d-1)*p^2*k^2*k.l - 3*p^2*k^2*l^2 + p^2*k.l^2 - p.k^2*k.l +
  2*p.k^2*l^2 - (2*d-3)*p.k*p.l*k^2 - 4*p.k*p.l*k.l + (2*d-2)*p.k*k^2*k.l - p.k*k^2*l^2 + p.k*k.l^2 -
  (d-5)*p.l^2*k^2 + (3*d-3)*p.l*k^2*k.l - (2*d-2)*k^2*k.l^2) * exp(-s1*p^2 - (2*t-s1)*k^2 - s1*(p-k)^2) / (p^4
  * k^2 * l^2 * (p-k)^2 * (p-l)^2)
---
name: E3_317bc5
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: ((10*d-10)*p^6 - (4*d-4)*p^4*p.k - (5*d-5)*p^4*p.l + (12*d-16)*p^4*k^2 + (15*d-25)*p^4*l^2 -
  (8*d-12)*p^2*p.k^2 + (2*d-2)*p^2*p.k*p.l - (6*d-10)*p^2*p.k*l^2 - (10*d-20)*p^2*p.l^2 - (6*d-8)*p^2*p.l*k^2
  - (4*d^2-14*d+12)*p^2*p.l*k.l + (10*d-16)*p^2*k^2*l^2 + (8*d^2-28*d+24)*p^2*k.l^2 + (4*d-6)*p.k^2*p.l -
  (4*d-6)*p.k^2*l^2 + (4*d^2-10*d+4)*p.k*p.l^2 - (8*d^2-28*d+24)*p.k*p.l*k.l - (4*d-8)*p.l^2*k^2) *
  exp(-(2*t-s1+s2)*p^2 - (s1+s2)*l^2 - (s1-s2)*(p-l)^2) / (p^4 * k^2 * l^2 * (p-k)^2)
---
name: E3_332429
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: 3*(d-1)^2*(p^2-p.k+k^2) * exp(-t*p^2 - t*k^2 - 2*s1*l^2 - t*(p-k)^2) / (p^2 * k^2 * l^2 * (p-k)^2)
---
name: E3_3674c2
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s2]}
integrand: -3/2*((d-1)*k^2*k.l+(3*d-4)*k^2*l^2-(2*d-3)*k.l^2) * exp(-(s1+s3)*p^2 - (2*t-s1+s2)*k^2 -
  (s2-s3)*l^2 - (s1+s3)*(p-l)^2 - (s1-s2)*(k-l)^2) / (p^2 * k^2 * (p-l)^2)
---
name: E3_372d10
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s2]}
integrand: -1/2*((32*d-48)*p^2*k^2 - (24*d-28)*p^2*k.l + (32*d-44)*p^2*l^2 + (16*d^2-64*d+64)*p.k^2 -
  (8*d^2-28*d+24)*p.k*p.l - (16*d^2-64*d+64)*p.k*k.l + (4*d^2-14*d+12)*p.k*l^2 - (12*d-24)*p.l^2 -
  (32*d-48)*p.l*k^2 + (4*d^2+10*d-16)*p.l*k.l - (20*d-20)*p.l*l^2 + (26*d-42)*k^2*l^2 + (4*d^2-28*d+40)*k.l^2
  - (2*d^2+5*d-7)*k.l*l^2 + (17*d-17)*l^4) * exp(-(t+s3)*p^2 - (s1+s2)*k^2 - (t-s1+s2-s3)*l^2 - (t+s3)*(p-l)^2
  - (s1-s2)*(k-l)^2) / (p^2 * k^2 * (p-l)^2)
---
name: E3_37b773
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: ((d^2+9*d-14)*p^4*k^2 - (7*d-11)*p^2*p.k^2 - (3*d^2-11*d+12)*p^2*p.k*k^2 - (4*d-8)*p^2*p.k*k.l -
  (4*d^2-8)*p^2*p.l*k^2 + (8*d-8)*p^2*k^4 + (6*d^2-18*d+12)*p^2*k^2*k.l + (28*d-48)*p^2*k^2*l^2 -
  (4*d-8)*p^2*k.l^2 - (d-5)*p.k^3 + (8*d-16)*p.k^2*p.l + (2*d^2-12*d+10)*p.k^2*k^2 + (4*d-8)*p.k^2*k.l -
  (16*d-32)*p.k^2*l^2 + (6*d^2-14*d+12)*p.k*p.l*k^2 + (16*d-32)*p.k*p.l*k.l - (8*d^2-24*d+16)*p.k*k^2*k.l -
  4*d*p.k*k^2*l^2 - (4*d-8)*p.k*k.l^2 + (4*d^2-28*d+40)*p.l^2*k^2 - (8*d-8)*p.l*k^4 -
  (12*d^2-36*d+24)*p.l*k^2*k.l + (8*d-8)*k^4*l^2 + (8*d^2-24*d+16)*k^2*k.l^2) * exp(-(s1-s2)*p^2 -
  (2*t-s1)*k^2 - s2*l^2 - s1*(p-k)^2 - s2*(p-l)^2) / (p^2 * k^2 * l^2 * (p-k)^2 * (p-l)^2)
---
name: E3_381f34
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: -1/2*((20*d-20)*p^4 - (20*d-20)*p^2*p.k - (2*d^2-4*d+2)*p^2*p.l + (40*d-60)*p^2*k^2 +
  (4*d^2-12*d+8)*p^2*k.l + (21*d-25)*p^2*l^2 - (20*d-40)*p.k^2 + (4*d^2-4*d)*p.k*p.l - (8*d^2-24*d+16)*p.k*k.l
  - (24*d-28)*p.k*l^2 + (4*d^2-25*d+25)*p.l^2 - (8*d-8)*p.l*k^2 - (16*d^2-52*d+40)*p.l*k.l + (24*d-28)*k^2*l^2
  + (16*d^2-52*d+40)*k.l^2) * exp(-(t+s1-s2)*p^2 - s2*k^2 - (t+s1)*l^2 - s2*(p-k)^2 - (t-s1)*(p-l)^2) / (p^2 *
  k^2 * l^2 * (p-k)^2)
---
name: E3_39b117
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s2], s4: [0, s3]}
integrand: ((4*d-4)*p^4*p.k + (4*d-4)*p^4*p.l - (8*d-8)*p^4*k.l + (4*d-4)*p^4*l^2 - (2*d-2)*p^2*p.k^2 -
  (12*d-12)*p^2*p.k*p.l + (2*d-2)*p^2*p.k*k^2 - (12*d-19)*p^2*p.k*k.l + (4*d-11)*p^2*p.k*l^2 -
  (2*d-2)*p^2*p.l^2 + (14*d-22)*p^2*p.l*k^2 - (8*d-20)*p^2*p.l*k.l + (10*d-18)*p^2*p.l*l^2 +
  (2*d-1)*p^2*k^2*k.l + (4*d-5)*p^2*k^2*l^2 + (2*d-2)*p^2*k.l^2 - (6*d-10)*p^2*k.l*l^2 + (4*d-3)*p.k^2*p.l +
  (4*d-8)*p.k^2*k.l + (8*d-13)*p.k*p.l^2 - (8*d-11)*p.k*p.l*k^2 - (12*d-24)*p.k*p.l*l^2 - (8*d-16)*p.l^3 -
  (4*d-5)*p.l^2*k^2 + (16*d-32)*p.l^2*k.l) * exp(-(2*t-s1+s4)*p^2 - (s1+s3)*k^2 - (s3-s4)*l^2 -
  (s1-s2)*(p-k)^2 - (s2+s4)*(p-l)^2 - (s2-s3)*(k-l)^2) / (p^2 * k^2 * (p-l)^2)
---
name: E3_39e3ec
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: 1/2*(d-1)^2*(5*p^2-2*p.k+5*k^2) * exp(-(t+s2)*p^2 - (t+s2)*k^2 - 2*s1*l^2 - (t-s2)*(p-k)^2) / (p^2
  * k^2 * l^2)
---
name: E3_3a361d
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t]}
integrand: -3/4*l^4*(d-1) * exp(-s1*p^2 - s2*k^2 - (2*t-s1-s2)*l^2 - s1*(p-l)^2 - s2*(k-l)^2) / (p^2 * k^2 *
  (p-l)^2 * (k-l)^2)
---
name: E3_3b9dad
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: (d-1)^2*(5*p^2-2*p.k+5*k^2) * exp(-(t+s1)*p^2 - (t+s1)*k^2 - (t-s1)*(p-k)^2) / (p^4 * k^2 * l^2)
---
name: E3_3c00ec
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: -1/2*((6*d^2-18*d+17)*p^2*l^2 - (6*d^2-18*d+14)*p.k*l^2 + (d-6)*p.l^2 - (4*d-6)*p.l*k.l +
  (6*d^2-18*d+14)*k^2*l^2 + (4*d-6)*k.l^2) * exp(-2*s1*p^2 - 2*t*l^2) / (p^4 * k^2 * l^2 * (p-k)^2)
---
name: E3_3da309
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: -1/2*(d-1)*((5*d-5)*p^4 - (2*d-2)*p^2*p.k + (6*d-8)*p^2*k^2 - (4*d-6)*p.k^2) * exp(-2*t*p^2 -
  2*s1*l^2) / (p^4 * k^2 * l^2 * (p-k)^2)
---
name: E3_407dce
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: -d*(d-1)^2 * exp(-2*t*p^2 - 2*t*k^2 - 2*s1*l^2) / (p^2 * k^2 * l^2)
---
name: E3_449319
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t], s3: [0, s1]}
integrand: -3*((3*d-3)*p^4 - (6*d-6)*p^2*p.k + (d-1)*p^2*p.l + (6*d-9)*p^2*k^2 + (d-2)*p^2*k.l - (3*d-6)*p.k^2
  - (3*d-4)*p.k*p.l - (d-2)*p.k*k.l + (2*d-3)*p.l*k^2) * exp(-(s2+s3)*p^2 - (s1+s2)*k^2 - (s1+s3)*l^2 -
  (2*t-s1-s2)*(p-k)^2 - (s1-s3)*(p-l)^2) / (p^2 * k^2 * l^2)
---
name: E3_45e5e7
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s2], s4: [0, s3]}
integrand: 2*((12*d-17)*p^4*k^2 - (8*d-13)*p^2*p.k^2 + (2*d-5)*p^2*p.k*k^2 - (2*d-3)*p^2*p.k*k.l -
  (4*d-7)*p^2*p.l*k^2 + (8*d-8)*p^2*k^4 + (18*d-34)*p^2*k^2*l^2 - (4*d-8)*p^2*k.l^2 + 3*p.k^3 +
  (4*d-8)*p.k^2*p.l - (6*d-6)*p.k^2*k^2 + (2*d-3)*p.k^2*k.l - (12*d-24)*p.k^2*l^2 + (4*d^2-10*d+7)*p.k*p.l*k^2
  + (16*d-32)*p.k*p.l*k.l - (4*d^2-10*d+6)*p.k*k^2*k.l + (2*d-6)*p.k*k^2*l^2 - (4*d-8)*p.k*k.l^2 -
  (16*d-32)*p.l^2*k^2 - (4*d-4)*p.l*k^4 - (8*d^2-24*d+16)*p.l*k^2*k.l + (4*d-4)*k^4*l^2 +
  (8*d^2-24*d+16)*k^2*k.l^2) * exp(-(s1+s2-s3+s4)*p^2 - (2*t-s1+s2)*k^2 - (s3+s4)*l^2 - (s1-s2)*(p-k)^2 -
  (s3-s4)*(p-l)^2) / (p^2 * k^2 * l^2)
---
name: E3_467615
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t], s3: [0, s1]}
integrand: -1/2*((24*d-24)*p^2*p.l + (26*d-30)*p^2*k^2 - (8*d-8)*p^2*k.l + (20*d-28)*p^2*l^2 + (12*d-8)*p.k^2
  - (8*d-8)*p.k*p.l - (22*d-22)*p.k*k^2 - (14*d-15)*p.k*k.l - (24*d-28)*p.k*l^2 - (32*d-40)*p.l^2 -
  (10*d-9)*p.l*k^2 + (4*d-8)*p.l*k.l + (6*d-6)*p.l*l^2 + (12*d-12)*k^2*k.l + (4*d-4)*k^2*l^2 +
  (10*d-10)*k.l*l^2) * exp(-(s2+s3)*p^2 - (t+s3)*k^2 - (t-s2)*l^2 - (s1-s3)*(p-k)^2 - (s1+s2)*(p-l)^2 -
  (t-s1)*(k-l)^2) / (p^2 * k^2 * (p-l)^2)
---
name: E3_46a69f
momenta: [p, k, l]
integrand: -1/2*(p.l-k.l)*(p^2*k.l-p.k*p.l) * exp(-2*t*p^2) / (p^6 * k^2 * l^2 * (p-k)^2 * (p-l)^2)
---
name: E3_49d312
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: 9/2*(d-1)*(3*p^2+p.l) * exp(-(t+s2)*p^2 - (t+s1)*k^2 - (s1+s2)*l^2 - (t-s1)*(p-k)^2 -
  (s1-s2)*(p-l)^2) / (p^2 * k^2 * l^2)
---
name: E3_4af4a7
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: -3/2*((9*d-12)*p^2*k^2 - (6*d-9)*p.k^2 + (3*d-3)*p.k*k^2 - (2*d-3)*p.k*k.l + (3*d-4)*p.l*k^2 +
  (d-1)*k^2*k.l) * exp(-s2*p^2 - (2*t-s1)*k^2 - (s1+s2)*l^2 - s1*(p-k)^2 - (s1-s2)*(p-l)^2) / (p^2 * k^2 * l^2
  * (p-k)^2)
---
name: E3_4b4567
momenta: [p, k, l]
integrand: 1/8*((2*d-2)*p^4*p.k + (2*d-2)*p^4*p.l + (15*d-18)*p^4*k^2 - (12*d-12)*p^4*k.l + (15*d-18)*p^4*l^2
  - (2*d-5)*p^2*p.k^2 - (16*d-16)*p^2*p.k*p.l + (10*d-16)*p^2*p.k*k^2 - (16*d-23)*p^2*p.k*k.l -
  (4*d-4)*p^2*p.k*l^2 - (2*d-5)*p^2*p.l^2 - (4*d-4)*p^2*p.l*k^2 - (16*d-23)*p^2*p.l*k.l +
  (10*d-16)*p^2*p.l*l^2 + 4*p^2*k^2*k.l + (22*d-34)*p^2*k^2*l^2 - (4*d-6)*p^2*k.l^2 + 4*p^2*k.l*l^2 -
  (8*d-14)*p.k^3 + (16*d-23)*p.k^2*p.l + (16*d-28)*p.k^2*k.l - (8*d-14)*p.k^2*l^2 + (16*d-23)*p.k*p.l^2 -
  (20*d-28)*p.k*p.l*k^2 + (8*d-10)*p.k*p.l*k.l - (20*d-28)*p.k*p.l*l^2 - (8*d-14)*p.l^3 - (8*d-14)*p.l^2*k^2 +
  (16*d-28)*p.l^2*k.l) * exp(-2*t*p^2) / (p^4 * k^2 * l^2 * (p-k)^2 * (p-l)^2 * (k-l)^2)
---
name: E3_4dffe4
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: k^2*(d-1)^3 * exp(-2*s1*p^2 - 2*t*k^2) / (p^4 * k^2 * l^2)
---
name: E3_4ea038
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t], s3: [0, s1]}
integrand: -2*(d-1)*((d-1)*p^4 - (2*d-2)*p^2*p.k + (3*d-4)*p^2*k^2 - (d-2)*p.k^2 - (2*d-2)*p.k*k^2 +
  (d-1)*k^4) * exp(-(s2+s3)*p^2 - (s2+s3)*k^2 - 2*s1*l^2 - (2*t-s2-s3)*(p-k)^2) / (p^2 * k^2 * l^2)
---
name: E3_514a26
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: -((d-2)*p.k*l^2 + p.l*k.l - (d-2)*k^2*l^2 - k.l^2) * exp(-2*s1*p^2 - 2*t*l^2) / (p^4 * k^2 * l^2 *
  (p-k)^2)
---
name: E3_5346f4
momenta: [p, k, l]
integrand: -1/2*(5*p^4*l^2 - 2*p^2*p.k*l^2 - 5*p^2*p.l^2 - (2*d-3)*p^2*p.l*k.l + 2*p^2*k^2*l^2 +
  (4*d-6)*p^2*k.l^2 + (2*d-1)*p.k*p.l^2 - (4*d-6)*p.k*p.l*k.l - 2*p.l^2*k^2) * exp(-2*t*p^2) / (p^6 * k^2 *
  l^2 * (p-k)^2 * (p-l)^2)
---
name: E3_546b77
momenta: [p, k, l]
integrand: 1/2*p^2*(d-1)^3 * exp(-2*t*p^2) / (p^4 * k^4 * l^2)
---
name: E3_555684
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: -9/4*((3*d-4)*p^2*k^2-(2*d-3)*p.k^2+(d-1)*p.k*k^2) * exp(-(2*t-s1)*k^2 - s1*l^2 - s1*(p-k)^2 -
  s1*(p-l)^2) / (p^2 * k^2 * l^2 * (p-k)^2 * (p-l)^2)
---
name: E3_595e9f
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: -2*(d-1)*((d-1)*p^4 - (d-1)*p^2*p.k + (2*d-3)*p^2*k^2 - (d-2)*p.k^2) * exp(-(2*t-s2)*p^2 - s2*k^2 -
  2*s1*l^2 - s2*(p-k)^2) / (p^2 * k^2 * l^2 * (p-k)^2)
---
name: E3_5a150c
momenta: [p, k, l]
integrand: -27/16*p^4*(d-1) * exp(-2*t*p^2) / (p^4 * k^2 * l^2 * (p-k)^2 * (p-l)^2)
---
name: E3_5a426e
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t]}
integrand: 9/2*l^2*(d-1) * exp(-(s1+s2)*p^2 - (t+s1)*k^2 - (t-s2)*l^2 - (s1+s2)*(p-l)^2 - (t-s1)*(k-l)^2) /
  (p^2 * k^2 * (p-l)^2)
---
name: E3_5d4b84
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: (d-1)^2*(5*p^2-2*p.k+5*k^2) * exp(-(t+s1)*p^2 - (t+s1)*k^2 - 2*s2*l^2 - (t-s1)*(p-k)^2) / (p^2 *
  k^2 * l^2)
---
name: E3_66f32d
momenta: [p, k, l]
integrand: 3/4*p^2*(d-1)^2 * exp(-2*t*p^2) / (p^4 * k^2 * l^2 * (p-k-l)^2)
---
name: E3_6795b3
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: -9/2*((2*d-3)*p^2*l^2-(d-2)*p.l^2) * exp(-s1*p^2 - s2*k^2 - (2*t-s1+s2)*l^2 - s2*(p-k)^2 -
  (s1-s2)*(p-l)^2) / (p^2 * k^2 * l^2 * (p-k)^2)
---
name: E3_68b148
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s2]}
integrand: -((20*d-20)*p^4 - (2*d-2)*p^2*p.k - (10*d-10)*p^2*p.l + (20*d-23)*p^2*k^2 + (30*d-50)*p^2*l^2 -
  (12*d-15)*p.k^2 + (4*d^2-6*d+2)*p.k*p.l - (8*d^2-22*d+15)*p.k*k.l - (4*d-4)*p.k*l^2 - (20*d-40)*p.l^2 -
  (12*d-13)*p.l*k^2 - (8*d^2-24*d+16)*p.l*k.l + (14*d-18)*k^2*l^2 + (16*d^2-52*d+40)*k.l^2) *
  exp(-(t+s1-s2+s3)*p^2 - (t+s1)*k^2 - (s2+s3)*l^2 - (t-s1)*(p-k)^2 - (s2-s3)*(p-l)^2) / (p^2 * k^2 * l^2)
---
name: E3_6e2e24
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: -2*(2*p^4*k^2 - 2*p^2*p.k^2 - p^2*p.l*k^2 + p^2*k^2*l^2 + (2*d-4)*p^2*k.l^2 + p.k^2*p.l - p.k^2*l^2
  - (2*d-4)*p.k*p.l*k.l) * exp(-(2*t-s1+s2)*p^2 - (s1+s2)*l^2 - (s1-s2)*(p-l)^2) / (p^4 * k^2 * l^2 * (p-k)^2)
---
name: E3_70b507
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: -1/2*((d-1)*p^4*p.k - (2*d-2)*p^4*p.l - (10*d-12)*p^4*k^2 + (10*d-11)*p^4*k.l - (4*d-4)*p^4*l^2 +
  (3*d-5)*p^2*p.k^2 + p^2*p.k*p.l - (6*d-10)*p^2*p.k*k^2 + (8*d-12)*p^2*p.k*k.l + (4*d-4)*p^2*p.k*l^2 +
  (4*d-4)*p^2*p.l*k^2 + (10*d-18)*p^2*p.l*k.l - (10*d-16)*p^2*p.l*l^2 + (4*d-8)*p^2*k^2*k.l -
  (18*d-28)*p^2*k^2*l^2 - (4*d-4)*p^2*k.l^2 + (10*d-14)*p^2*k.l*l^2 + (4*d-8)*p.k^3 - (8*d-12)*p.k^2*p.l -
  (8*d-16)*p.k^2*k.l + (4*d-8)*p.k^2*l^2 - (10*d-18)*p.k*p.l^2 + (8*d-12)*p.k*p.l*k^2 + (10*d-18)*p.k*p.l*l^2
  + (8*d-14)*p.l^3 + (8*d-14)*p.l^2*k^2 - (16*d-28)*p.l^2*k.l) * exp(-(2*t-s1)*p^2 - s1*k^2 - s1*(p-k)^2) /
  (p^2 * k^2 * l^2 * (p-k)^2 * (p-l)^2 * (k-l)^2)
---
name: E3_7138c3
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s2], s4: [0, s3]}
integrand: 2*((4*d-4)*p^4*k^2 - (4*d-4)*p^4*k.l + (8*d-8)*p^4*l^2 + (8*d^2-24*d+16)*p^2*p.k^2 -
  (4*d^2-10*d+6)*p^2*p.k*p.l - (12*d^2-36*d+24)*p^2*p.k*k.l + (4*d^2-10*d+6)*p^2*p.k*l^2 - (6*d-6)*p^2*p.l^2 +
  (6*d-14)*p^2*p.l*k^2 + (2*d^2-7*d+7)*p^2*p.l*k.l + (5*d-11)*p^2*p.l*l^2 + (14*d-26)*p^2*k^2*l^2 +
  (4*d^2-28*d+40)*p^2*k.l^2 - (2*d^2-3*d-1)*p^2*k.l*l^2 + (9*d-11)*p^2*l^4 - (8*d-16)*p.k^2*p.l +
  (4*d-6)*p.k*p.l^2 + (16*d-32)*p.k*p.l*k.l - (4*d-6)*p.k*p.l*l^2 + 6*p.l^3 - (12*d-24)*p.l^2*k^2 +
  (4*d-8)*p.l^2*k.l - (8*d-10)*p.l^2*l^2) * exp(-(2*t-s1+s4)*p^2 - (s2+s3)*k^2 - (s1-s2+s3-s4)*l^2 -
  (s1+s4)*(p-l)^2 - (s2-s3)*(k-l)^2) / (p^2 * k^2 * (p-l)^2)
---
name: E3_71ff3c
momenta: [p, k, l]
integrand: -1/2*(p^2*p.k*k^2 - 2*p^2*p.k*k.l + p^2*p.l*k^2 + p^2*k^2*l^2 - p^2*k.l^2 - p.k^3 + p.k^2*p.l +
  2*p.k^2*k.l - p.k^2*l^2 - 2*p.k*p.l*k^2 + p.k*p.l*k.l) * exp(-2*t*p^2) / (p^4 * k^2 * l^2 * (p-k)^2 *
  (p-l)^2 * (k-l)^2)
---
name: E3_755d30
momenta: [p, k, l]
integrand: -(p^2-p.l)*(p^2*k^2-p.k^2) * exp(-2*t*k^2) / (p^4 * k^4 * l^2 * (p-k)^2 * (p-l)^2)
---
name: E3_774398
momenta: [p, k, l]
integrand: 27/16*p^2*(d-1) * exp(-t*k^2 - t*l^2 - t*(p-k)^2 - t*(p-l)^2) / (p^2 * k^2 * l^2 * (p-k)^2 *
  (p-l)^2)
---
name: E3_780874
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t]}
integrand: -1/2*((20*d-20)*p^4 - (20*d-20)*p^2*p.k - (2*d^2-4*d+2)*p^2*p.l + (40*d-60)*p^2*k^2 +
  (4*d^2-12*d+8)*p^2*k.l + (21*d-25)*p^2*l^2 - (20*d-40)*p.k^2 + (4*d^2-4*d)*p.k*p.l - (8*d^2-24*d+16)*p.k*k.l
  - (24*d-28)*p.k*l^2 + (4*d^2-25*d+25)*p.l^2 - (8*d-8)*p.l*k^2 - (16*d^2-52*d+40)*p.l*k.l + (24*d-28)*k^2*l^2
  + (16*d^2-52*d+40)*k.l^2) * exp(-(t+s1-s2)*p^2 - s2*k^2 - (t+s1)*l^2 - s2*(p-k)^2 - (t-s1)*(p-l)^2) / (p^2 *
  k^2 * l^2 * (p-k)^2)
---
name: E3_78c6eb
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s1]}
integrand: ((2*d-2)*p^4*p.k + (2*d-2)*p^4*p.l + (2*d-2)*p^4*l^2 - (6*d-6)*p^2*p.k^2 - (7*d-7)*p^2*p.k*p.l +
  (7*d-9)*p^2*p.k*k^2 - (10*d-16)*p^2*p.k*k.l - (6*d-6)*p^2*p.k*l^2 - (d-1)*p^2*p.l^2 + (3*d-5)*p^2*p.l*k^2 -
  (5*d-9)*p^2*p.l*k.l + (3*d-5)*p^2*p.l*l^2 + (3*d-5)*p^2*k^2*k.l + (11*d-17)*p^2*k^2*l^2 - (4*d-8)*p^2*k.l^2
  + (d+1)*p.k^3 + (12*d-16)*p.k^2*p.l - (6*d-6)*p.k^2*k^2 + (12*d-16)*p.k^2*k.l - (3*d-9)*p.k^2*l^2 +
  (5*d-9)*p.k*p.l^2 - (10*d-16)*p.k*p.l*k^2 + (10*d-18)*p.k*p.l*k.l - (3*d-5)*p.k*p.l*l^2 + (2*d-2)*p.k*k^4 -
  (7*d-7)*p.k*k^2*k.l - (6*d-6)*p.k*k^2*l^2 + (5*d-9)*p.k*k.l^2 - (3*d-5)*p.k*k.l*l^2 - (2*d-4)*p.l^3 -
  (4*d-8)*p.l^2*k^2 + (2*d-4)*p.l^2*k.l - (5*d-9)*p.l*k^2*k.l + (2*d-4)*p.l*k.l^2 + (2*d-2)*k^4*k.l +
  (2*d-2)*k^4*l^2 - (d-1)*k^2*k.l^2 + (3*d-5)*k^2*k.l*l^2 - (2*d-4)*k.l^3) * exp(-s2*p^2 - s3*k^2 -
  (s2+s3)*l^2 - (2*t-s1)*(p-k)^2 - (s1-s2)*(p-l)^2 - (s1-s3)*(k-l)^2) / (p^2 * k^2 * l^2 * (p-k)^2)
---
name: E3_7a098f
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: p^2*(d-1)^3 * exp(-2*t*p^2 - 2*s1*k^2) / (p^4 * k^2 * l^2)
---
name: E3_7af7a1
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s1]}
integrand: -1/2*((5*d^2-14*d+12)*p^2*l^2 + (2*d^2-4*d)*p.k*l^2 + (d-4)*p.l^2 + 2*d*p.l*k.l +
  (5*d^2-14*d+12)*k^2*l^2 + (d-4)*k.l^2) * exp(-(s2+s3)*p^2 - (s2+s3)*k^2 - 2*t*l^2 - (2*s1-s2-s3)*(p-k)^2) /
  (p^2 * k^2 * l^2)
---
name: E3_7b4326
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t], s3: [0, s1]}
integrand: -3*l^4*(d-1) * exp(-(s2+s3)*p^2 - (s1+s3)*k^2 - (2*t-s1-s2)*l^2 - (s2+s3)*(p-l)^2 -
  (s1-s3)*(k-l)^2) / (p^2 * k^2 * (p-l)^2)
---
name: E3_7edee3
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t], s3: [0, s1]}
integrand: -((20*d-20)*p^4 - (2*d-2)*p^2*p.k - (10*d-10)*p^2*p.l + (20*d-23)*p^2*k^2 + (4*d^2-10*d+6)*p^2*k.l
  + (30*d-50)*p^2*l^2 - (12*d-15)*p.k^2 + (4*d-4)*p.k*p.l - (8*d^2-22*d+15)*p.k*k.l - (4*d-4)*p.k*l^2 -
  (20*d-40)*p.l^2 - (12*d-13)*p.l*k^2 - (8*d^2-24*d+16)*p.l*k.l + (14*d-18)*k^2*l^2 + (16*d^2-52*d+40)*k.l^2)
  * exp(-(t-s1+s2+s3)*p^2 - (t+s2)*k^2 - (s1+s3)*l^2 - (t-s2)*(p-k)^2 - (s1-s3)*(p-l)^2) / (p^2 * k^2 * l^2)
---
name: E3_800b35
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: 2*p^2*(d-1)^3 * exp(-2*t*p^2 - 2*s1*k^2 - 2*s2*l^2) / (p^2 * k^2 * l^2)
---
name: E3_804c30
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s2]}
integrand: -3*((6*d-9)*p^2*k^2 - (3*d-6)*p.k^2 - (d-2)*p.k*k.l + (2*d-3)*p.l*k^2) * exp(-(s1+s3)*p^2 -
  (2*t-s1+s2)*k^2 - (s2+s3)*l^2 - (s1-s2)*(p-k)^2 - (s2-s3)*(p-l)^2) / (p^2 * k^2 * l^2)
---
name: E3_81e0c3
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: -9/4*((3*d-4)*p^2*l^2-(2*d-3)*p.l^2+(d-1)*p.l*l^2) * exp(-s2*p^2 - s1*k^2 - (2*t-s1+s2)*l^2 -
  s1*(p-k)^2 - (s1-s2)*(p-l)^2) / (p^2 * k^2 * l^2 * (p-k)^2)
---
name: E3_88e099
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t]}
integrand: (d-1)^2*(5*p^2-2*p.k+5*k^2) * exp(-(t+s1)*p^2 - (t+s1)*k^2 - 2*s2*l^2 - (t-s1)*(p-k)^2) / (p^2 *
  k^2 * l^2)
---
name: E3_89dc85
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: (p^2*p.l*k.l - p^2*p.l*l^2 - p^2*k^2*l^2 + p^2*k.l*l^2 - p.k*p.l^2 + p.k*p.l*l^2 + p.l^3 +
  p.l^2*k^2 - 2*p.l^2*k.l) * exp(-(2*t-s1)*p^2 - s1*k^2 - s1*(p-k)^2) / (p^2 * k^2 * l^2 * (p-k)^2 * (p-l)^2 *
  (k-l)^2)
---
name: E3_8aaaee
momenta: [p, k, l]
integrand: 1/2*p^2*(d-1)^3 * exp(-2*t*p^2) / (p^6 * k^2 * l^2)
---
name: E3_8bff26
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t]}
integrand: -2*(d-1)*((d-1)*p^4 - (d-1)*p^2*p.k + (2*d-3)*p^2*k^2 - (d-2)*p.k^2) * exp(-(2*t-s2)*p^2 - s2*k^2 -
  2*s1*l^2 - s2*(p-k)^2) / (p^2 * k^2 * l^2 * (p-k)^2)
---
name: E3_8d6332
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s2]}
integrand: 2*((13*d-18)*p^4*k^2 - (8*d-13)*p^2*p.k^2 + (d-4)*p^2*p.k*k^2 - (2*d-3)*p^2*p.k*k.l -
  (2*d^2+d-6)*p^2*p.l*k^2 + (8*d-8)*p^2*k^4 + (4*d^2-10*d+6)*p^2*k^2*k.l + (20*d-36)*p^2*k^2*l^2 -
  (4*d-8)*p^2*k.l^2 + 3*p.k^3 + (4*d-8)*p.k^2*p.l - (6*d-6)*p.k^2*k^2 + (2*d-3)*p.k^2*k.l -
  (12*d-24)*p.k^2*l^2 + (2*d^2-3*d+2)*p.k*p.l*k^2 + (16*d-32)*p.k*p.l*k.l - (4*d^2-10*d+6)*p.k*k^2*k.l -
  4*p.k*k^2*l^2 - (4*d-8)*p.k*k.l^2 + (4*d^2-28*d+40)*p.l^2*k^2 - (4*d-4)*p.l*k^4 -
  (12*d^2-36*d+24)*p.l*k^2*k.l + (4*d-4)*k^4*l^2 + (8*d^2-24*d+16)*k^2*k.l^2) * exp(-(s1-s2+s3)*p^2 -
  (2*t-s1)*k^2 - (s2+s3)*l^2 - s1*(p-k)^2 - (s2-s3)*(p-l)^2) / (p^2 * k^2 * l^2 * (p-k)^2)
---
name: E3_8d667b
momenta: [p, k, l]
integrand: 1/2*(d-1)*(p.k-k^2) * exp(-2*t*p^2 - 2*t*l^2) / (p^4 * k^2 * l^2 * (p-k)^2)
---
name: E3_8eecf6
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s1]}
integrand: -3/2*((9*d-12)*p^2*k^2 - (6*d-9)*p.k^2 + (3*d-3)*p.k*k^2 - (2*d-3)*p.k*k.l + (3*d-4)*p.l*k^2 +
  (d-1)*k^2*k.l) * exp(-(s2+s3)*p^2 - (2*t-s1+s2)*k^2 - (s1+s3)*l^2 - (s1-s2)*(p-k)^2 - (s1-s3)*(p-l)^2) /
  (p^2 * k^2 * l^2)
---
name: E3_8fe378
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t]}
integrand: -1/2*((7*d-7)*p^2*p.k + (6*d-6)*p^2*p.l + (5*d-7)*p^2*k^2 + (d-2)*p^2*k.l + (5*d-6)*p^2*l^2 -
  (9*d-11)*p.k^2 - (12*d-13)*p.k*p.l + (7*d-7)*p.k*k^2 - (12*d-13)*p.k*k.l + (4*d-6)*p.k*l^2 - (d-2)*p.l^2 +
  (d-2)*p.l*k^2 - (14*d-16)*p.l*k.l + (d-1)*p.l*l^2 + (6*d-6)*k^2*k.l + (5*d-6)*k^2*l^2 - (d-2)*k.l^2 +
  (d-1)*k.l*l^2) * exp(-s1*p^2 - s2*k^2 - (s1+s2)*l^2 - t*(p-k)^2 - (t-s1)*(p-l)^2 - (t-s2)*(k-l)^2) / (p^2 *
  k^2 * l^2 * (p-k)^2)
---
name: E3_91e0d8
momenta: [p, k, l]
integrand: -1/4*((d^2+23*d-24)*p^4 - (4*d^2+2*d-6)*p^2*p.k - (4*d^2+2*d-6)*p^2*p.l + (32*d-42)*p^2*k^2 +
  (8*d^2-24*d+18)*p^2*k.l + (32*d-42)*p^2*l^2 + (4*d^2-30*d+36)*p.k^2 + (8*d^2-4*d-6)*p.k*p.l -
  (16*d^2-48*d+36)*p.k*k.l - (20*d-24)*p.k*l^2 + (4*d^2-30*d+36)*p.l^2 - (20*d-24)*p.l*k^2 -
  (16*d^2-48*d+36)*p.l*k.l + (20*d-24)*k^2*l^2 + (16*d^2-48*d+36)*k.l^2) * exp(-t*p^2 - t*k^2 - t*(p-k)^2) /
  (p^4 * k^2 * l^2 * (p-k)^2 * (p-l)^2)
---
name: E3_92566f
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: -9/2*p^4*(d-1) * exp(-(2*t-s1)*p^2 - s2*k^2 - (s1+s2)*l^2 - s2*(p-k)^2 - (s1-s2)*(p-l)^2) / (p^2 *
  k^2 * l^2 * (p-k)^2)
---
name: E3_93d764
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: -2*(d-1)*((2*d-2)*p^4 - (d-1)*p^2*p.k + (3*d-5)*p^2*k^2 - (2*d-4)*p.k^2) * exp(-(2*t-s1+s2)*p^2 -
  (s1+s2)*k^2 - (s1-s2)*(p-k)^2) / (p^4 * k^2 * l^2)
---
name: E3_93f192
momenta: [p, k, l]
integrand: 1/4*((d^2+22*d-28)*p^4*k^2 - (19*d-24)*p^2*p.k^2 - (4*d^2-20*d+26)*p^2*p.k*k^2 -
  (8*d-12)*p^2*p.k*k.l - (4*d^2-2*d-4)*p^2*p.l*k^2 + (26*d-31)*p^2*k^4 + (8*d^2-20*d+12)*p^2*k^2*k.l +
  (32*d-46)*p^2*k^2*l^2 - (4*d-6)*p^2*k.l^2 - (2*d-12)*p.k^3 + (12*d-18)*p.k^2*p.l + (4*d^2-29*d+30)*p.k^2*k^2
  + (8*d-12)*p.k^2*k.l - (24*d-36)*p.k^2*l^2 + (8*d^2-24*d+20)*p.k*p.l*k^2 + (24*d-36)*p.k*p.l*k.l -
  (16*d^2-44*d+30)*p.k*k^2*k.l + (4*d-8)*p.k*k^2*l^2 - (8*d-12)*p.k*k.l^2 + (4*d^2-34*d+42)*p.l^2*k^2 -
  (14*d-16)*p.l*k^4 - (16*d^2-40*d+24)*p.l*k^2*k.l + (14*d-16)*k^4*l^2 + (16*d^2-44*d+30)*k^2*k.l^2) *
  exp(-2*t*k^2) / (p^4 * k^4 * l^2 * (p-k)^2 * (p-l)^2)
---
name: E3_946408
momenta: [p, k, l]
integrand: 3/2*(d-1)^2*(p^2-p.k+k^2) * exp(-2*t*p^2 - 2*t*l^2) / (p^4 * k^2 * l^2 * (p-k)^2)
---
name: E3_959348
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s1]}
integrand: -1/4*((11*d-11)*p^2*p.k + (7*d-7)*p^2*p.l + (3*d-7)*p^2*k.l + (15*d-19)*p^2*l^2 - (2*d-2)*p.k^2 -
  (24*d-28)*p.k*p.l + (11*d-11)*p.k*k^2 - (24*d-28)*p.k*k.l + (6*d-14)*p.k*l^2 - (10*d-14)*p.l^2 +
  (3*d-7)*p.l*k^2 - (20*d-28)*p.l*k.l + (6*d-6)*p.l*l^2 + (7*d-7)*k^2*k.l + (15*d-19)*k^2*l^2 -
  (10*d-14)*k.l^2 + (6*d-6)*k.l*l^2) * exp(-(t+s2)*p^2 - (t+s3)*k^2 - (s2+s3)*l^2 - (t-s1)*(p-k)^2 -
  (s1-s2)*(p-l)^2 - (s1-s3)*(k-l)^2) / (p^2 * k^2 * l^2)
---
name: E3_961567
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: -1/4*((4*d-4)*p^2*p.k + (4*d-4)*p^2*p.l + (28*d-36)*p^2*k^2 - (28*d-36)*p^2*k.l + (28*d-36)*p^2*l^2
  - (8*d-16)*p.k^2 + (8*d-16)*p.k*p.l - (5*d-5)*p.k*k^2 + (2*d-7)*p.k*k.l - (19*d-24)*p.k*l^2 - (8*d-16)*p.l^2
  - (19*d-24)*p.l*k^2 + (2*d-7)*p.l*k.l - (5*d-5)*p.l*l^2 + (d-1)*k^2*k.l + (10*d-12)*k^2*l^2 + (4*d-2)*k.l^2
  + (d-1)*k.l*l^2) * exp(-t*k^2 - t*l^2 - s1*(p-k)^2 - s1*(p-l)^2 - (t-s1)*(k-l)^2) / (p^2 * k^2 * l^2 *
  (p-k)^2 * (p-l)^2)
---
name: E3_978d2d
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t]}
integrand: 1/2*p^2*(d-1)^3 * exp(-2*t*p^2 - 2*s1*k^2 - 2*s2*l^2) / (p^2 * k^2 * l^2)
---
name: E3_97f839
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t], s3: [0, s1], s4: [0, s1]}
integrand: ((2*d-2)*p^4*p.k + (2*d-2)*p^4*p.l + (2*d-2)*p^4*k.l + (2*d-2)*p^4*l^2 - (4*d-4)*p^2*p.k^2 -
  (10*d-10)*p^2*p.k*p.l + (7*d-10)*p^2*p.k*k^2 - (17*d-24)*p^2*p.k*k.l - (4*d-4)*p^2*p.k*l^2 -
  (2*d-2)*p^2*p.l^2 + (5*d-6)*p^2*p.l*k^2 - (9*d-14)*p^2*p.l*k.l + (6*d-10)*p^2*p.l*l^2 + (5*d-6)*p^2*k^2*k.l
  + (11*d-18)*p^2*k^2*l^2 - (7*d-12)*p^2*k.l^2 + (3*d-4)*p^2*k.l*l^2 - (3*d-6)*p.k^3 + (18*d-24)*p.k^2*p.l -
  (4*d-4)*p.k^2*k^2 + (18*d-24)*p.k^2*k.l - (7*d-14)*p.k^2*l^2 + (9*d-14)*p.k*p.l^2 - (17*d-24)*p.k*p.l*k^2 +
  (18*d-28)*p.k*p.l*k.l - (9*d-14)*p.k*p.l*l^2 + (2*d-2)*p.k*k^4 - (10*d-10)*p.k*k^2*k.l - (4*d-4)*p.k*k^2*l^2
  + (9*d-14)*p.k*k.l^2 - (9*d-14)*p.k*k.l*l^2 - (4*d-8)*p.l^3 - (7*d-12)*p.l^2*k^2 + (4*d-8)*p.l^2*k.l +
  (2*d-2)*p.l*k^4 - (9*d-14)*p.l*k^2*k.l + (3*d-4)*p.l*k^2*l^2 + (4*d-8)*p.l*k.l^2 + (2*d-2)*k^4*k.l +
  (2*d-2)*k^4*l^2 - (2*d-2)*k^2*k.l^2 + (6*d-10)*k^2*k.l*l^2 - (4*d-8)*k.l^3) * exp(-(s2+s3)*p^2 - (s2+s4)*k^2
  - (s3+s4)*l^2 - (2*t-s1-s2)*(p-k)^2 - (s1-s3)*(p-l)^2 - (s1-s4)*(k-l)^2) / (p^2 * k^2 * l^2)
---
name: E3_982676
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: (d-1)*(p^2*k^2-p.k^2) * exp(-2*t*p^2 - 2*s1*l^2) / (p^4 * k^2 * l^2 * (p-k)^2)
---
name: E3_9861b6
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t], s3: [0, s1]}
integrand: -4*(d-1)*((d-1)*p^4 - (2*d-2)*p^2*p.k + (3*d-4)*p^2*k^2 - (d-2)*p.k^2 - (2*d-2)*p.k*k^2 +
  (d-1)*k^4) * exp(-(s1+s2)*p^2 - (s1+s2)*k^2 - 2*s3*l^2 - (2*t-s1-s2)*(p-k)^2) / (p^2 * k^2 * l^2)
---
name: E3_9ad49f
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s2], s4: [0, s3]}
integrand: 4*((4*d-4)*p^6 - (2*d-2)*p^4*p.k - (2*d-2)*p^4*p.l + (6*d-10)*p^4*k^2 + (6*d-10)*p^4*l^2 -
  (4*d-8)*p^2*p.k^2 + (d-1)*p^2*p.k*p.l - (2*d^2-7*d+6)*p^2*p.k*k.l - (3*d-5)*p^2*p.k*l^2 - (4*d-8)*p^2*p.l^2
  - (3*d-5)*p^2*p.l*k^2 + (5*d-9)*p^2*k^2*l^2 + (4*d^2-16*d+16)*p^2*k.l^2 + (2*d^2-5*d+2)*p.k^2*p.l -
  (2*d-4)*p.k^2*l^2 + (2*d-4)*p.k*p.l^2 - (4*d^2-16*d+16)*p.k*p.l*k.l - (2*d-4)*p.l^2*k^2) *
  exp(-(2*t-s1+s2-s3+s4)*p^2 - (s1+s2)*k^2 - (s3+s4)*l^2 - (s1-s2)*(p-k)^2 - (s3-s4)*(p-l)^2) / (p^2 * k^2 *
  l^2)
---
name: E3_9da1d3
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t]}
integrand: ((5*d-5)*p^6 - (2*d-2)*p^4*p.k - (10*d-10)*p^4*p.l + (6*d-8)*p^4*k^2 + (15*d-20)*p^4*l^2 -
  (4*d-6)*p^2*p.k^2 + (4*d-4)*p^2*p.k*p.l - (6*d-8)*p^2*p.k*l^2 + (d^2-12*d+16)*p^2*p.l^2 -
  (12*d-16)*p^2*p.l*k^2 - (4*d^2-10*d+6)*p^2*p.l*k.l - (10*d-10)*p^2*p.l*l^2 + (14*d-20)*p^2*k^2*l^2 +
  (4*d^2-14*d+12)*p^2*k.l^2 + (5*d-5)*p^2*l^4 + (8*d-12)*p.k^2*p.l - (8*d-12)*p.k^2*l^2 + (2*d-4)*p.k*p.l^2 +
  (8*d-12)*p.k*p.l*k.l + (4*d-4)*p.k*p.l*l^2 - (2*d-2)*p.k*l^4 - (2*d^2-14*d+12)*p.l^3 - (6*d-10)*p.l^2*k^2 +
  (8*d^2-20*d+12)*p.l^2*k.l + (d^2-7*d+6)*p.l^2*l^2 - (4*d-4)*p.l*k^2*l^2 - (8*d^2-20*d+12)*p.l*k.l^2 -
  (4*d^2-10*d+6)*p.l*k.l*l^2 + (2*d-2)*k^2*l^4 + (4*d^2-10*d+6)*k.l^2*l^2) * exp(-(s1+s2)*p^2 - (s1+s2)*l^2 -
  (2*t-s1-s2)*(p-l)^2) / (p^4 * k^2 * l^2 * (p-k)^2)
---
name: E3_9fee91
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: -9/2*((2*d-3)*p^2*k^2-(d-2)*p.k^2) * exp(-s1*p^2 - (2*t-s1)*k^2 - s1*(p-k)^2) / (p^2 * k^2 * l^2 *
  (p-k)^2 * (p-l)^2)
---
name: E3_a18ac7
momenta: [p, k, l]
integrand: 1/2*(2*p^2*p.k*k.l + (d-2)*p^2*p.l*k^2 - (2*d-2)*p^2*k^2*k.l - 5*p^2*k^2*l^2 + p^2*k.l^2 -
  p.k^2*p.l - 2*p.k^2*k.l + 4*p.k^2*l^2 - (2*d-4)*p.k*p.l*k^2 - 6*p.k*p.l*k.l + (4*d-5)*p.k*k^2*k.l -
  2*p.k*k^2*l^2 + 2*p.k*k.l^2 - (d-7)*p.l^2*k^2 + p.l*k^4 + (4*d-4)*p.l*k^2*k.l - k^4*l^2 - (4*d-5)*k^2*k.l^2)
  * exp(-2*t*k^2) / (p^4 * k^4 * l^2 * (p-k)^2 * (p-l)^2)
---
name: E3_a3d3c4
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: 9/4*l^2*(d-1) * exp(-t*p^2 - s1*k^2 - (t-s1)*l^2 - t*(p-l)^2 - s1*(k-l)^2) / (p^2 * k^2 * (p-l)^2 *
  (k-l)^2)
---
name: E3_a58b4b
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t], s3: [0, s1], s4: [0, s2]}
integrand: ((6*d-10)*p^2*p.k*k^2 - (10*d-16)*p^2*p.k*k.l + (4*d-6)*p^2*p.k*l^2 + (8*d-10)*p^2*p.l*k^2 -
  (18*d-24)*p^2*p.l*k.l + (10*d-14)*p^2*p.l*l^2 + (4*d-4)*p^2*k^4 - (11*d-13)*p^2*k^2*k.l +
  (14*d-22)*p^2*k^2*l^2 - (2*d-6)*p^2*k.l^2 - (7*d-9)*p^2*k.l*l^2 + (2*d-2)*p^2*l^4 - (4*d-8)*p.k^3 +
  (4*d-8)*p.k^2*p.l + (2*d-2)*p.k^2*k^2 - 4*p.k^2*k.l + 2*p.k^2*l^2 + (4*d-8)*p.k*p.l^2 - (6*d-8)*p.k*p.l*k^2
  + (12*d-16)*p.k*p.l*k.l - (10*d-16)*p.k*p.l*l^2 - (4*d-4)*p.k*k^4 + (3*d-3)*p.k*k^2*k.l -
  (10*d-14)*p.k*k^2*l^2 + (18*d-26)*p.k*k.l^2 - (5*d-9)*p.k*k.l*l^2 - (2*d-2)*p.k*l^4 - (4*d-8)*p.l^3 -
  (12*d-18)*p.l^2*k^2 + (20*d-28)*p.l^2*k.l - (6*d-6)*p.l^2*l^2 - (5*d-9)*p.l*k^2*k.l + (2*d-2)*p.l*k^2*l^2 +
  (6*d-10)*p.l*k.l^2 - (5*d-5)*p.l*k.l*l^2 + (2*d-2)*p.l*l^4 + (2*d-2)*k^4*k.l - (3*d-3)*k^2*k.l^2 +
  (8*d-12)*k^2*k.l*l^2 - (6*d-10)*k.l^3 - (3*d-3)*k.l^2*l^2 + (2*d-2)*k.l*l^4) * exp(-(s3+s4)*p^2 -
  (s1+s4)*k^2 - (s1-s3)*l^2 - (s2-s4)*(p-k)^2 - (s2+s3)*(p-l)^2 - (2*t-s1-s2)*(k-l)^2) / (p^2 * k^2 * (p-l)^2)
---
name: E3_a8038b
momenta: [p, k, l]
integrand: 3*(d-1)^2*(p^2-p.k+k^2) * exp(-t*p^2 - t*k^2 - t*(p-k)^2) / (p^4 * k^2 * l^2 * (p-k)^2)
---
name: E3_a975b8
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: ((14*d-19)*p^4*l^2 - (2*d-4)*p^2*p.k*l^2 - (9*d-14)*p^2*p.l^2 - (4*d-6)*p^2*p.l*k.l -
  (2*d^2-10*d+13)*p^2*p.l*l^2 + (18*d-28)*p^2*k^2*l^2 - (4*d-6)*p^2*k.l^2 + (4*d^2-10*d+6)*p^2*k.l*l^2 +
  (10*d-10)*p^2*l^4 - (16*d-24)*p.k^2*l^2 + (4*d-8)*p.k*p.l^2 + (16*d-24)*p.k*p.l*k.l +
  (4*d^2-12*d+10)*p.k*p.l*l^2 - (8*d^2-20*d+12)*p.k*k.l*l^2 - (4*d-4)*p.k*l^4 - (d-6)*p.l^3 -
  (12*d-20)*p.l^2*k^2 + (4*d-6)*p.l^2*k.l + (2*d^2-14*d+12)*p.l^2*l^2 + (2*d-4)*p.l*k^2*l^2 -
  (4*d-6)*p.l*k.l^2 - (8*d^2-20*d+12)*p.l*k.l*l^2 + (4*d-4)*k^2*l^4 + (8*d^2-20*d+12)*k.l^2*l^2) *
  exp(-(s1+s2)*p^2 - (2*t-s1+s2)*l^2 - (s1-s2)*(p-l)^2) / (p^4 * k^2 * l^2 * (p-k)^2)
---
name: E3_ab2dbe
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t]}
integrand: -2*(p^4*k^2 - p^2*p.k^2 - 2*p^2*p.l*k^2 - (d-1)*p^2*p.l*k.l + 2*p^2*k^2*l^2 + (d-2)*p^2*k.l^2 +
  2*p.k^2*p.l - 2*p.k^2*l^2 + 2*p.k*p.l*k.l - p.l^2*k^2 + (2*d-2)*p.l^2*k.l - (2*d-2)*p.l*k.l^2 -
  (d-1)*p.l*k.l*l^2 + (d-1)*k.l^2*l^2) * exp(-(s1+s2)*p^2 - (s1+s2)*l^2 - (2*t-s1-s2)*(p-l)^2) / (p^4 * k^2 *
  l^2 * (p-k)^2)
---
name: E3_ad52ef
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: -3/2*d*(d-1) * exp(-(t+s1)*p^2 - (t+s1)*k^2 - (t+s1)*l^2 - (t-s1)*(p-k-l)^2) / (p^2 * k^2 * l^2)
---
name: E3_af8bd7
momenta: [p, k, l]
integrand: 27/8*p^2*(d-1) * exp(-t*p^2 - t*k^2 - t*(p-k)^2) / (p^2 * k^2 * l^2 * (p-k)^2 * (p-l)^2)
---
name: E3_afae4d
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: -1/2*((25*d-25)*p^4 - (10*d-10)*p^2*p.k - (2*d^2-4*d+2)*p^2*p.l + (30*d-40)*p^2*k^2 +
  (4*d^2-10*d+6)*p^2*k.l + (26*d-31)*p^2*l^2 - (20*d-30)*p.k^2 + (4*d^2-6*d+2)*p.k*p.l -
  (8*d^2-20*d+12)*p.k*k.l - (14*d-16)*p.k*l^2 + (4*d^2-29*d+30)*p.l^2 - (4*d-4)*p.l*k^2 -
  (16*d^2-44*d+30)*p.l*k.l + (14*d-16)*k^2*l^2 + (16*d^2-44*d+30)*k.l^2) * exp(-(t+s1)*p^2 - (t+s1)*l^2 -
  (t-s1)*(p-l)^2) / (p^4 * k^2 * l^2 * (p-k)^2)
---
name: E3_b09abb
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: 3/2*p^2*(d-1)^2 * exp(-(2*t-s1)*p^2 - s1*k^2 - s1*l^2 - s1*(p-k-l)^2) / (p^2 * k^2 * l^2 *
  (p-k-l)^2)
---
name: E3_b395c2
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s1]}
integrand: -2*(d-1)*((2*d-2)*p^4 - (d-1)*p^2*p.k + (3*d-5)*p^2*k^2 - (2*d-4)*p.k^2) * exp(-(2*t-s1+s2)*p^2 -
  (s1+s2)*k^2 - 2*s3*l^2 - (s1-s2)*(p-k)^2) / (p^2 * k^2 * l^2)
---
name: E3_b3a931
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: 9/4*(d-1)*(3*p^2+p.l) * exp(-s1*p^2 - t*k^2 - (t+s1)*l^2 - t*(p-k)^2 - (t-s1)*(p-l)^2) / (p^2 * k^2
  * l^2 * (p-k)^2)
---
name: E3_b41ef0
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t], s3: [0, s1]}
integrand: 2*((4*d-4)*p^6 - (4*d-4)*p^4*p.k - (8*d-8)*p^4*p.l + (8*d-12)*p^4*k^2 + (12*d-16)*p^4*l^2 -
  (4*d-8)*p^2*p.k^2 + (8*d-8)*p^2*p.k*p.l - (12*d-16)*p^2*p.k*l^2 + (d^2-10*d+13)*p^2*p.l^2 -
  (16*d-24)*p^2*p.l*k^2 - (4*d^2-12*d+8)*p^2*p.l*k.l - (8*d-8)*p^2*p.l*l^2 + (20*d-32)*p^2*k^2*l^2 +
  (4*d^2-16*d+16)*p^2*k.l^2 + (4*d-4)*p^2*l^4 + (8*d-16)*p.k^2*p.l - (8*d-16)*p.k^2*l^2 + (4*d-8)*p.k*p.l^2 +
  (8*d-16)*p.k*p.l*k.l + (8*d-8)*p.k*p.l*l^2 - (4*d-4)*p.k*l^4 - (2*d^2-12*d+10)*p.l^3 - (8*d-16)*p.l^2*k^2 +
  (8*d^2-24*d+16)*p.l^2*k.l + (d^2-6*d+5)*p.l^2*l^2 - (8*d-8)*p.l*k^2*l^2 - (8*d^2-24*d+16)*p.l*k.l^2 -
  (4*d^2-12*d+8)*p.l*k.l*l^2 + (4*d-4)*k^2*l^4 + (4*d^2-12*d+8)*k.l^2*l^2) * exp(-(s1+s2-s3)*p^2 - s3*k^2 -
  (s1+s2)*l^2 - s3*(p-k)^2 - (2*t-s1-s2)*(p-l)^2) / (p^2 * k^2 * l^2 * (p-k)^2)
---
name: E3_b5d7ce
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: ((d^2+12*d-18)*p^4*k^2 - (9*d-14)*p^2*p.k^2 - (3*d^2-12*d+14)*p^2*p.k*k^2 - (4*d-6)*p^2*p.k*k.l -
  (4*d^2-6*d)*p^2*p.l*k^2 + (10*d-10)*p^2*k^4 + (6*d^2-15*d+9)*p^2*k^2*k.l + (20*d-30)*p^2*k^2*l^2 -
  (4*d-6)*p^2*k.l^2 - (d-6)*p.k^3 + (4*d-8)*p.k^2*p.l + (2*d^2-14*d+12)*p.k^2*k^2 + (4*d-6)*p.k^2*k.l -
  (12*d-20)*p.k^2*l^2 + (6*d^2-15*d+11)*p.k*p.l*k^2 + (16*d-24)*p.k*p.l*k.l - (8*d^2-20*d+12)*p.k*k^2*k.l -
  2*p.k*k^2*l^2 - (4*d-6)*p.k*k.l^2 + (4*d^2-26*d+30)*p.l^2*k^2 - (4*d-4)*p.l*k^4 -
  (12*d^2-30*d+18)*p.l*k^2*k.l + (4*d-4)*k^4*l^2 + (8*d^2-20*d+12)*k^2*k.l^2) * exp(-s1*p^2 - (2*t-s1)*k^2 -
  s1*(p-k)^2) / (p^4 * k^2 * l^2 * (p-k)^2 * (p-l)^2)
---
name: E3_b60b6d
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t], s3: [0, s1]}
integrand: 2*((2*d-2)*p^4*p.k + (2*d-2)*p^4*p.l + (2*d-2)*p^4*k^2 - (3*d-3)*p^2*p.k^2 - (8*d-8)*p^2*p.k*p.l +
  (7*d-11)*p^2*p.k*k^2 - (8*d-13)*p^2*p.k*k.l + (5*d-6)*p^2*p.k*l^2 - (3*d-3)*p^2*p.l^2 - (7*d-9)*p^2*p.l*k^2
  - (10*d-15)*p^2*p.l*k.l + (5*d-8)*p^2*p.l*l^2 + (3*d-4)*p^2*k^2*k.l + (11*d-18)*p^2*k^2*l^2 -
  (3*d-6)*p^2*k.l^2 - (d-2)*p^2*k.l*l^2 - (4*d-8)*p.k^3 + (13*d-20)*p.k^2*p.l + (4*d-8)*p.k^2*k.l -
  (8*d-13)*p.k^2*l^2 + (12*d-16)*p.k*p.l^2 - (11*d-16)*p.k*p.l*k^2 + (10*d-14)*p.k*p.l*k.l -
  (13*d-18)*p.k*p.l*l^2 + (4*d-5)*p.k*k^2*l^2 + (4*d-8)*p.k*k.l^2 - (6*d-9)*p.k*k.l*l^2 + (2*d-2)*p.k*l^4 -
  (5*d-8)*p.l^3 - (d-4)*p.l^2*k^2 + (16*d-22)*p.l^2*k.l + (d-1)*p.l^2*l^2 - (9*d-14)*p.l*k^2*k.l -
  (7*d-9)*p.l*k^2*l^2 + (5*d-10)*p.l*k.l^2 - (5*d-5)*p.l*k.l*l^2 + (6*d-10)*k^2*k.l*l^2 + (2*d-2)*k^2*l^4 -
  (4*d-8)*k.l^3) * exp(-s2*p^2 - s3*k^2 - (s2+s3)*l^2 - s1*(p-k)^2 - (2*t-s1-s2)*(p-l)^2 - (s1-s3)*(k-l)^2) /
  (p^2 * k^2 * l^2 * (p-k)^2)
---
name: E3_b97824
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: ((12*d-20)*p^2*p.k*k^2 - (12*d-24)*p^2*p.k*k.l - (8*d-12)*p^2*p.l*k^2 + (6*d-6)*p^2*k^4 -
  (6*d-6)*p^2*k^2*k.l + (22*d-36)*p^2*k^2*l^2 - (6*d-12)*p^2*k.l^2 - (8*d-16)*p.k^3 + (16*d-32)*p.k^2*p.l -
  (2*d-2)*p.k^2*k^2 + (10*d-20)*p.k^2*k.l - (8*d-16)*p.k^2*l^2 - (8*d-18)*p.k*p.l*k^2 + (2*d-4)*p.k*p.l*k.l -
  (d-1)*p.k*k^2*k.l - (3*d-3)*p.k*k^2*l^2 + (8*d-13)*p.k*k.l^2 - (6*d-9)*p.k*k.l*l^2 + 2*d*p.l^2*k^2 -
  (8*d-8)*p.l*k^4 - (9*d-14)*p.l*k^2*k.l - (7*d-12)*p.l*k^2*l^2 + (8*d-16)*p.l*k.l^2 + (4*d-4)*k^4*l^2 +
  (d-1)*k^2*k.l^2 + (5*d-9)*k^2*k.l*l^2 - (4*d-8)*k.l^3) * exp(-(2*t-s1)*k^2 - s1*l^2 - s2*(p-k)^2 -
  s2*(p-l)^2 - (s1-s2)*(k-l)^2) / (p^2 * k^2 * l^2 * (p-k)^2 * (p-l)^2)
---
name: E3_c10a19
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t]}
integrand: -9/2*((d-1)*p^4 - (2*d-2)*p^2*p.l + (2*d-3)*p^2*l^2 - (d-2)*p.l^2) * exp(-s1*p^2 - s2*k^2 -
  (s1+s2)*l^2 - s2*(p-k)^2 - (2*t-s1-s2)*(p-l)^2) / (p^2 * k^2 * l^2 * (p-k)^2)
---
name: E3_c27604
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s2]}
integrand: -3*p^2*(d-1)*(3*p^2+p.l) * exp(-(2*t-s1+s3)*p^2 - (s1+s2)*k^2 - (s2+s3)*l^2 - (s1-s2)*(p-k)^2 -
  (s2-s3)*(p-l)^2) / (p^2 * k^2 * l^2)
---
name: E3_c3cfb8
momenta: [p, k, l]
integrand: -1/6*(p^2*k.l - p^2*l^2 - p.k*p.l - p.k*k.l + p.k*l^2 + p.l^2 + p.l*k^2 - p.l*k.l - k^2*l^2 +
  k.l^2) * exp(-t*p^2 - t*k^2 - t*(p-k)^2) / (p^2 * k^2 * l^2 * (p-k)^2 * (p-l)^2 * (k-l)^2)
---
name: E3_c444c8
momenta: [p, k, l]
integrand: -1/2*(d-1)*((5*d-5)*p^4 - (2*d-2)*p^2*p.k + (6*d-8)*p^2*k^2 - (4*d-6)*p.k^2) * exp(-2*t*p^2) / (p^4
  * k^4 * l^2 * (p-k)^2)
---
name: E3_c44743
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t], s3: [0, t]}
integrand: -1/6*((6*d-6)*p^2*p.k + (6*d-6)*p^2*p.l + (5*d-6)*p^2*k^2 + (6*d-8)*p^2*k.l + (5*d-6)*p^2*l^2 -
  (5*d-6)*p.k^2 - (18*d-20)*p.k*p.l + (6*d-6)*p.k*k^2 - (18*d-20)*p.k*k.l + (6*d-8)*p.k*l^2 - (5*d-6)*p.l^2 +
  (6*d-8)*p.l*k^2 - (18*d-20)*p.l*k.l + (6*d-6)*p.l*l^2 + (6*d-6)*k^2*k.l + (5*d-6)*k^2*l^2 - (5*d-6)*k.l^2 +
  (6*d-6)*k.l*l^2) * exp(-(s1+s2)*p^2 - (s1+s3)*k^2 - (s2+s3)*l^2 - (t-s1)*(p-k)^2 - (t-s2)*(p-l)^2 -
  (t-s3)*(k-l)^2) / (p^2 * k^2 * l^2)
---
name: E3_c54103
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: -2*(d-1)*((d-1)*p^4 - (d-1)*p^2*p.k + (2*d-3)*p^2*k^2 - (d-2)*p.k^2) * exp(-(2*t-s1)*p^2 - s1*k^2 -
  s1*(p-k)^2) / (p^4 * k^2 * l^2 * (p-k)^2)
---
name: E3_c58b41
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: (5*p^2*k^2 + (2*d-2)*p^2*k.l - 5*p.k^2 - (2*d-2)*p.k*k.l - p.k*l^2 - (4*d-5)*p.l*k.l + k^2*l^2 +
  (4*d-5)*k.l^2) * exp(-(t+s1)*p^2 - (t+s1)*l^2 - (t-s1)*(p-l)^2) / (p^4 * k^2 * l^2 * (p-k)^2)
---
name: E3_c62012
momenta: [p, k, l]
integrand: 1/8*((25*d-25)*p^6 - (10*d-10)*p^4*p.k - (10*d-10)*p^4*p.l + (30*d-40)*p^4*k^2 +
  (4*d^2-12*d+9)*p^4*k.l + (30*d-40)*p^4*l^2 - (20*d-30)*p^2*p.k^2 - (4*d^2-16*d+13)*p^2*p.k*p.l -
  (8*d^2-24*d+18)*p^2*p.k*k.l - (12*d-16)*p^2*p.k*l^2 - (20*d-30)*p^2*p.l^2 - (12*d-16)*p^2*p.l*k^2 -
  (8*d^2-24*d+18)*p^2*p.l*k.l + (20*d-28)*p^2*k^2*l^2 + (16*d^2-48*d+36)*p^2*k.l^2 + (8*d^2-16*d+6)*p.k^2*p.l
  - (8*d-12)*p.k^2*l^2 + (8*d^2-16*d+6)*p.k*p.l^2 - (16*d^2-48*d+36)*p.k*p.l*k.l - (8*d-12)*p.l^2*k^2) *
  exp(-2*t*p^2) / (p^6 * k^2 * l^2 * (p-k)^2 * (p-l)^2)
---
name: E3_c84838
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s2]}
integrand: -2*(d-1)*((2*d-2)*p^4 - (d-1)*p^2*p.k + (3*d-5)*p^2*k^2 - (2*d-4)*p.k^2) * exp(-(2*t-s2+s3)*p^2 -
  (s2+s3)*k^2 - 2*s1*l^2 - (s2-s3)*(p-k)^2) / (p^2 * k^2 * l^2)
---
name: E3_c9f426
momenta: [p, k, l]
integrand: -1/4*((6*d^2-18*d+17)*p^2*k^2 + (d-6)*p.k^2 - (4*d-6)*p.k*k.l - (6*d^2-18*d+14)*p.l*k^2 +
  (6*d^2-18*d+14)*k^2*l^2 + (4*d-6)*k.l^2) * exp(-2*t*k^2) / (p^4 * k^4 * l^2 * (p-l)^2)
---
name: E3_cac956
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: -1/2*((5*d-5)*p^2*p.k + (9*d-9)*p^2*p.l + (21*d-30)*p^2*k^2 - (13*d-14)*p^2*k.l + (4*d-4)*p^2*l^2 -
  (18*d-27)*p.k^2 - (12*d-11)*p.k*p.l + (10*d-10)*p.k*k^2 - (6*d-6)*p.k*k.l + (d-4)*p.k*l^2 + (2*d-2)*p.l^2 -
  (6*d-6)*p.l*k^2 - (16*d-19)*p.l*k.l + (3*d-3)*p.l*l^2 + (4*d-4)*k^2*k.l + (15*d-18)*k^2*l^2 + 3*k.l^2 -
  (3*d-3)*k.l*l^2) * exp(-t*p^2 - s2*k^2 - (t+s2)*l^2 - s1*(p-k)^2 - (t-s1)*(p-l)^2 - (s1-s2)*(k-l)^2) / (p^2
  * k^2 * l^2 * (p-k)^2)
---
name: E3_cad823
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t]}
integrand: 1/4*(d-1)*((5*d-4)*p^2+2*d*p.k+(5*d-4)*k^2) * exp(-(s1+s2)*p^2 - (s1+s2)*k^2 - 2*t*l^2 -
  (2*t-s1-s2)*(p-k)^2) / (p^2 * k^2 * l^2)
---
name: E3_cd9792
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: -2*(d-1)*((3*d-5)*p^2*k^2 - (2*d-4)*p.k^2 - (d-1)*p.k*k^2 + (2*d-2)*k^4) * exp(-(s1+s2)*p^2 -
  (2*t-s1+s2)*k^2 - (s1-s2)*(p-k)^2) / (p^4 * k^2 * l^2)
---
name: E3_ce21e9
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t], s3: [0, s1]}
integrand: -3*((2*d-3)*k^2*l^2 - (d-2)*k.l^2 - (2*d-2)*k.l*l^2 + (d-1)*l^4) * exp(-(s2+s3)*p^2 - (s1+s2)*k^2 -
  (s1-s3)*l^2 - (s2+s3)*(p-l)^2 - (2*t-s1-s2)*(k-l)^2) / (p^2 * k^2 * (p-l)^2)
---
name: E3_d0cff9
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t], s3: [0, s1]}
integrand: -1/2*((44*d-48)*p^2*k^2 - (16*d-16)*p^2*k.l + (60*d-80)*p^2*l^2 + (16*d^2-52*d+40)*p.k^2 -
  (8*d^2-24*d+16)*p.k*p.l - (16*d^2-52*d+40)*p.k*k.l + (4*d^2-12*d+8)*p.k*l^2 - (20*d-40)*p.l^2 -
  (44*d-48)*p.l*k^2 + (4*d^2+4*d-8)*p.l*k.l - (40*d-40)*p.l*l^2 + (21*d-24)*k^2*l^2 + (4*d^2-21*d+20)*k.l^2 -
  (2*d^2-2*d)*k.l*l^2 + (20*d-20)*l^4) * exp(-(s2+s3)*p^2 - (t+s1)*k^2 - (t+s1-s2-s3)*l^2 - (s2+s3)*(p-l)^2 -
  (t-s1)*(k-l)^2) / (p^2 * k^2 * (p-l)^2)
---
name: E3_d2f719
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: 27/4*p^2*(d-1) * exp(-t*p^2 - s1*k^2 - (t+s1)*l^2 - s1*(p-k)^2 - (t-s1)*(p-l)^2) / (p^2 * k^2 * l^2
  * (p-k)^2)
---
name: E3_d807f6
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: -3*((2*d-3)*p^2*l^2-(d-2)*p.l^2) * exp(-(2*t-s1)*p^2 - s2*k^2 - (s1-s2)*l^2 - s1*(p-l)^2 -
  s2*(k-l)^2) / (p^2 * k^2 * (p-l)^2 * (k-l)^2)
---
name: E3_da1a3c
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s2]}
integrand: -2*(d-1)*((2*d-2)*p^4 - (d-1)*p^2*p.k + (3*d-5)*p^2*k^2 - (2*d-4)*p.k^2) * exp(-(2*t-s1+s3)*p^2 -
  (s1+s3)*k^2 - 2*s2*l^2 - (s1-s3)*(p-k)^2) / (p^2 * k^2 * l^2)
---
name: E3_da8cfd
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: -9/4*p^4*(d-1) * exp(-(2*t-s1)*p^2 - s1*k^2 - s1*(p-k)^2) / (p^2 * k^2 * l^2 * (p-k)^2 * (p-l)^2)
---
name: E3_db02ca
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: -4*(d-1)*((d-1)*p^4 - (d-1)*p^2*p.k + (2*d-3)*p^2*k^2 - (d-2)*p.k^2) * exp(-(2*t-s1)*p^2 - s1*k^2 -
  2*s2*l^2 - s1*(p-k)^2) / (p^2 * k^2 * l^2 * (p-k)^2)
---
name: E3_de596e
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s2], s4: [0, s2]}
integrand: ((4*d-4)*p^4*p.k + (4*d-4)*p^4*p.l - (4*d-4)*p^4*k.l + (4*d-4)*p^4*l^2 - (d-1)*p^2*p.k^2 -
  (9*d-9)*p^2*p.k*p.l + (7*d-11)*p^2*p.k*k^2 - (15*d-23)*p^2*p.k*k.l + (3*d-7)*p^2*p.k*l^2 - (4*d-4)*p^2*p.l^2
  + (7*d-11)*p^2*p.l*k^2 - (14*d-26)*p^2*p.l*k.l + (12*d-20)*p^2*p.l*l^2 + (3*d-3)*p^2*k^2*k.l +
  (11*d-19)*p^2*k^2*l^2 - (2*d-6)*p^2*k.l^2 - (6*d-10)*p^2*k.l*l^2 - (4*d-8)*p.k^3 + (8*d-12)*p.k^2*p.l +
  (4*d-8)*p.k^2*k.l - (4*d-8)*p.k^2*l^2 + (8*d-16)*p.k*p.l^2 - (8*d-12)*p.k*p.l*k^2 + (4*d-8)*p.k*p.l*k.l -
  (12*d-24)*p.k*p.l*l^2 - (8*d-16)*p.l^3 - (4*d-8)*p.l^2*k^2 + (16*d-32)*p.l^2*k.l) * exp(-(2*t-s1+s3)*p^2 -
  (s1+s4)*k^2 - (s3+s4)*l^2 - (s1-s2)*(p-k)^2 - (s2-s3)*(p-l)^2 - (s2-s4)*(k-l)^2) / (p^2 * k^2 * l^2)
---
name: E3_dea7c8
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: 1/2*((10*d-10)*p^6 - (10*d-10)*p^4*p.k - (4*d-4)*p^4*p.l + (20*d-30)*p^4*k^2 +
  (2*d^2-7*d+6)*p^4*k.l + (12*d-16)*p^4*l^2 - (10*d-20)*p^2*p.k^2 - (2*d^2-11*d+10)*p^2*p.k*p.l -
  (4*d^2-14*d+12)*p^2*p.k*k.l - (12*d-16)*p^2*p.k*l^2 - (8*d-12)*p^2*p.l^2 - (8*d-12)*p^2*p.l*k^2 -
  (4*d^2-14*d+12)*p^2*p.l*k.l + (16*d-24)*p^2*k^2*l^2 + (8*d^2-28*d+24)*p^2*k.l^2 + (4*d^2-10*d+4)*p.k^2*p.l -
  (4*d-8)*p.k^2*l^2 + (4*d^2-6*d)*p.k*p.l^2 - (8*d^2-28*d+24)*p.k*p.l*k.l - (8*d-12)*p.l^2*k^2) *
  exp(-(2*t-s1)*p^2 - s1*k^2 - s1*(p-k)^2) / (p^4 * k^2 * l^2 * (p-k)^2 * (p-l)^2)
---
name: E3_e062c7
momenta: [p, k, l]
integrand: 1/4*(p.l-k.l)*(p^2*k.l-p.k*p.l) * exp(-2*t*p^2) / (p^4 * k^2 * l^2 * (p-k)^2 * (p-l)^2 * (k-l)^2)
---
name: E3_e06612
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s2]}
integrand: -1/2*((6*d-6)*p^2*p.k + (2*d-2)*p^2*p.l + (8*d-8)*p^2*k^2 - (18*d-21)*p^2*k.l + (28*d-43)*p^2*l^2 +
  (8*d-8)*p.k^2 - (16*d-13)*p.k*p.l - (14*d-14)*p.k*k^2 - (10*d-14)*p.k*k.l - (16*d-24)*p.k*l^2 -
  (12*d-27)*p.l^2 + (10*d-14)*p.l*k^2 + (10*d-18)*p.l*k.l + (6*d-6)*k^2*k.l + (4*d-5)*k^2*l^2 - (2*d-3)*k.l^2
  + (6*d-6)*k.l*l^2) * exp(-(t+s3)*p^2 - (t+s2)*k^2 - (s2-s3)*l^2 - (t-s1)*(p-k)^2 - (s1+s3)*(p-l)^2 -
  (s1-s2)*(k-l)^2) / (p^2 * k^2 * (p-l)^2)
---
name: E3_e2473f
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t], s3: [0, s1], s4: [0, s2]}
integrand: 2*((4*d-4)*p^6 - (2*d-2)*p^4*p.k - (2*d-2)*p^4*p.l + (6*d-10)*p^4*k^2 + (6*d-10)*p^4*l^2 -
  (4*d-8)*p^2*p.k^2 + (d-1)*p^2*p.k*p.l - (3*d-5)*p^2*p.k*l^2 - (4*d-8)*p^2*p.l^2 - (3*d-5)*p^2*p.l*k^2 +
  (5*d-9)*p^2*k^2*l^2 + (4*d^2-16*d+16)*p^2*k.l^2 + (2*d-4)*p.k^2*p.l - (2*d-4)*p.k^2*l^2 + (2*d-4)*p.k*p.l^2
  - (4*d^2-16*d+16)*p.k*p.l*k.l - (2*d-4)*p.l^2*k^2) * exp(-(2*t-s1-s2+s3+s4)*p^2 - (s1+s3)*k^2 - (s2+s4)*l^2
  - (s1-s3)*(p-k)^2 - (s2-s4)*(p-l)^2) / (p^2 * k^2 * l^2)
---
name: E3_e4d735
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s2]}
integrand: ((4*d-4)*p^4*p.k + (4*d-4)*p^4*p.l + (4*d-4)*p^4*k^2 - (8*d-8)*p^4*k.l - (6*d-6)*p^2*p.k^2 -
  (7*d-7)*p^2*p.k*p.l + (14*d-22)*p^2*p.k*k^2 - (10*d-22)*p^2*p.k*k.l + (7*d-11)*p^2*p.k*l^2 - (d-1)*p^2*p.l^2
  + (3*d-8)*p^2*p.l*k^2 - (15*d-24)*p^2*p.l*k.l + (7*d-11)*p^2*p.l*l^2 - (8*d-12)*p^2*k^2*k.l +
  (11*d-18)*p^2*k^2*l^2 + (4*d-4)*p^2*k.l^2 - (3*d-6)*p^2*k.l*l^2 - (8*d-16)*p.k^3 + (8*d-15)*p.k^2*p.l +
  (16*d-32)*p.k^2*k.l - (4*d-7)*p.k^2*l^2 + (8*d-13)*p.k*p.l^2 - (12*d-24)*p.k*p.l*k^2 - (8*d-13)*p.k*p.l*l^2
  - (4*d-8)*p.l^3 - (4*d-8)*p.l^2*k^2 + (8*d-16)*p.l^2*k.l) * exp(-(2*t-s1)*p^2 - s3*k^2 - (s1+s3)*l^2 -
  s2*(p-k)^2 - (s1-s2)*(p-l)^2 - (s2-s3)*(k-l)^2) / (p^2 * k^2 * l^2 * (p-k)^2)
---
name: E3_e633fc
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s2]}
integrand: -6*((2*d-3)*p^2*l^2-(d-2)*p.l^2) * exp(-(2*t-s1+s3)*p^2 - (s2+s3)*k^2 - (s1-s2)*l^2 -
  (s1+s3)*(p-l)^2 - (s2-s3)*(k-l)^2) / (p^2 * k^2 * (p-l)^2)
---
name: E3_e79463
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t]}
integrand: 3/4*(d-1)^2*(p^2 - 2*p.k - 2*p.l + k^2 + 2*k.l + l^2) * exp(-(s1+s2)*p^2 - (s1+s2)*k^2 -
  (s1+s2)*l^2 - (2*t-s1-s2)*(p-k-l)^2) / (p^2 * k^2 * l^2)
---
name: E3_e8c330
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s2]}
integrand: ((11*d-15)*p^4*l^2 - (8*d-12)*p^2*p.k*l^2 - (7*d-11)*p^2*p.l^2 - (4*d-8)*p^2*p.l*k.l -
  (2*d^2-9*d+11)*p^2*p.l*l^2 + (24*d-44)*p^2*k^2*l^2 - (4*d-8)*p^2*k.l^2 + (4*d^2-12*d+8)*p^2*k.l*l^2 +
  (8*d-8)*p^2*l^4 - (16*d-32)*p.k^2*l^2 + (8*d-16)*p.k*p.l^2 + (16*d-32)*p.k*p.l*k.l +
  (4*d^2-12*d+12)*p.k*p.l*l^2 - (8*d^2-24*d+16)*p.k*k.l*l^2 - (8*d-8)*p.k*l^4 - (d-5)*p.l^3 -
  (16*d-32)*p.l^2*k^2 + (4*d-8)*p.l^2*k.l + (2*d^2-12*d+10)*p.l^2*l^2 - 4*p.l*k^2*l^2 - (4*d-8)*p.l*k.l^2 -
  (8*d^2-24*d+16)*p.l*k.l*l^2 + (8*d-8)*k^2*l^4 + (8*d^2-24*d+16)*k.l^2*l^2) * exp(-(s1+s2-s3)*p^2 - s3*k^2 -
  (2*t-s1+s2)*l^2 - s3*(p-k)^2 - (s1-s2)*(p-l)^2) / (p^2 * k^2 * l^2 * (p-k)^2)
---
name: E3_e92afe
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t]}
integrand: 3/4*(d-1)*(9*p^2 + 3*p.k + 3*p.l + k.l) * exp(-(s1+s2)*p^2 - (t+s1)*k^2 - (t+s2)*l^2 -
  (t-s1)*(p-k)^2 - (t-s2)*(p-l)^2) / (p^2 * k^2 * l^2)
---
name: E3_eb1c19
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t], s3: [0, s1], s4: [0, s3]}
integrand: 4*((7*d-12)*p^2*k^2*l^2 - (4*d-8)*p^2*k.l^2 - (3*d-4)*p^2*k.l*l^2 + (6*d-8)*p^2*l^4 +
  (2*d^2-8*d+8)*p.k^2*l^2 - (2*d^2-8*d+8)*p.k*p.l*k.l - (d^2-4*d+4)*p.k*k.l*l^2 - (d-2)*p.l^2*k^2 +
  (d-2)*p.l^2*k.l - (2*d-4)*p.l^2*l^2 - (6*d-10)*p.l*k^2*l^2 + (d^2-4)*p.l*k.l^2 + (2*d-2)*p.l*k.l*l^2 -
  (4*d-4)*p.l*l^4 + (3*d-5)*k^2*l^4 - (2*d-4)*k.l^2*l^2 - (d-1)*k.l*l^4 + (2*d-2)*l^6) * exp(-(s2+s4)*p^2 -
  (s1+s3)*k^2 - (2*t-s1-s2+s3-s4)*l^2 - (s2+s4)*(p-l)^2 - (s1-s3)*(k-l)^2) / (p^2 * k^2 * (p-l)^2)
---
name: E3_ec37db
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t]}
integrand: -2*(d-1)*((d-1)*p^4 - (2*d-2)*p^2*p.k + (3*d-4)*p^2*k^2 - (d-2)*p.k^2 - (2*d-2)*p.k*k^2 +
  (d-1)*k^4) * exp(-(s1+s2)*p^2 - (s1+s2)*k^2 - (2*t-s1-s2)*(p-k)^2) / (p^4 * k^2 * l^2)
---
name: E3_ee4606
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: 9/2*p^2*(d-1)^2 * exp(-(2*t-s1+s2)*p^2 - (s1+s2)*k^2 - (s1+s2)*l^2 - (s1-s2)*(p-k-l)^2) / (p^2 *
  k^2 * l^2)
---
name: E3_ef293f
momenta: [p, k, l]
integrand: -1/6*((11*d-14)*p^2*k^2 - (11*d-14)*p^2*k.l + (11*d-14)*p^2*l^2 - (2*d-5)*p.k^2 + (2*d-5)*p.k*p.l +
  (2*d-5)*p.k*k.l - (11*d-14)*p.k*l^2 - (2*d-5)*p.l^2 - (11*d-14)*p.l*k^2 + (2*d-5)*p.l*k.l +
  (11*d-14)*k^2*l^2 - (2*d-5)*k.l^2) * exp(-t*p^2 - t*k^2 - t*(p-k)^2) / (p^2 * k^2 * l^2 * (p-k)^2 * (p-l)^2
  * (k-l)^2)
---
name: E3_eff47a
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s2]}
integrand: -2*(d-1)*((2*d-2)*p^4 - (d-1)*p^2*p.k + (3*d-5)*p^2*k^2 - (2*d-4)*p.k^2) * exp(-(2*t-s1+s2)*p^2 -
  (s1+s2)*k^2 - 2*s3*l^2 - (s1-s2)*(p-k)^2) / (p^2 * k^2 * l^2)
---
name: E3_f04742
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: -((5*d^2-15*d+14)*p^2*l^2 - (8*d^2-24*d+20)*p.k*l^2 + (d-5)*p.l^2 - (4*d-8)*p.l*k.l +
  (8*d^2-24*d+20)*k^2*l^2 + (4*d-8)*k.l^2) * exp(-(2*s1-s2)*p^2 - s2*k^2 - 2*t*l^2 - s2*(p-k)^2) / (p^2 * k^2
  * l^2 * (p-k)^2)
---
name: E3_f2949c
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: -1/2*((21*d-21)*p^4 - (12*d-12)*p^2*p.k - (2*d^2+7*d-9)*p^2*p.l + (24*d-30)*p^2*k^2 +
  (4*d^2-12*d+9)*p^2*k.l + (32*d-52)*p^2*l^2 - (12*d-18)*p.k^2 + (4*d^2+4*d-9)*p.k*p.l -
  (8*d^2-24*d+18)*p.k*k.l - (20*d-28)*p.k*l^2 + (4*d^2-32*d+48)*p.l^2 - (16*d-18)*p.l*k^2 -
  (16*d^2-56*d+48)*p.l*k.l + (20*d-28)*k^2*l^2 + (16*d^2-56*d+48)*k.l^2) * exp(-(t-s1+s2)*p^2 - t*k^2 -
  (s1+s2)*l^2 - t*(p-k)^2 - (s1-s2)*(p-l)^2) / (p^2 * k^2 * l^2 * (p-k)^2)
---
name: E3_f488ca
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s1], s4: [0, s2]}
integrand: 2*((12*d-17)*p^4*k^2 - (8*d-13)*p^2*p.k^2 + (2*d-5)*p^2*p.k*k^2 - (2*d-3)*p^2*p.k*k.l -
  (4*d-7)*p^2*p.l*k^2 + (8*d-8)*p^2*k^4 + (4*d^2-10*d+6)*p^2*k^2*k.l + (18*d-34)*p^2*k^2*l^2 -
  (4*d-8)*p^2*k.l^2 + 3*p.k^3 + (4*d-8)*p.k^2*p.l - (6*d-6)*p.k^2*k^2 + (2*d-3)*p.k^2*k.l -
  (12*d-24)*p.k^2*l^2 + p.k*p.l*k^2 + (16*d-32)*p.k*p.l*k.l - (4*d^2-10*d+6)*p.k*k^2*k.l + (2*d-6)*p.k*k^2*l^2
  - (4*d-8)*p.k*k.l^2 - (16*d-32)*p.l^2*k^2 - (4*d-4)*p.l*k^4 - (8*d^2-24*d+16)*p.l*k^2*k.l + (4*d-4)*k^4*l^2
  + (8*d^2-24*d+16)*k^2*k.l^2) * exp(-(s1-s2+s3+s4)*p^2 - (2*t-s1+s3)*k^2 - (s2+s4)*l^2 - (s1-s3)*(p-k)^2 -
  (s2-s4)*(p-l)^2) / (p^2 * k^2 * l^2)
---
name: E3_f68f79
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: -2*(p^2*p.k*l^2 - p^2*p.l*k.l + 3*p^2*k^2*l^2 - p^2*k.l^2 - 4*p.k^2*l^2 + 4*p.k*p.l*k.l +
  (2*d-3)*p.k*p.l*l^2 - (2*d-2)*p.k*k.l*l^2 - 2*p.l^2*k^2 + p.l^2*k.l + p.l*k^2*l^2 - p.l*k.l^2 -
  (2*d-2)*p.l*k.l*l^2 + (2*d-2)*k.l^2*l^2) * exp(-(s1+s2)*p^2 - (2*t-s1+s2)*l^2 - (s1-s2)*(p-l)^2) / (p^4 *
  k^2 * l^2 * (p-k)^2)
---
name: E3_f8140e
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s2]}
integrand: -2*(d-1)*((2*d-2)*p^4 - (d-1)*p^2*p.k + (3*d-5)*p^2*k^2 - (2*d-4)*p.k^2) * exp(-(2*t-s1+s2)*p^2 -
  (s1+s2)*k^2 - 2*s3*l^2 - (s1-s2)*(p-k)^2) / (p^2 * k^2 * l^2)
---
name: E3_f83709
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1]}
integrand: (d-1)*((4*d-3)*p^2-(4*d-3)*p.k+(6*d-8)*k^2) * exp(-(2*t-s1+s2)*p^2 - (s1+s2)*k^2 - 2*t*l^2 -
  (s1-s2)*(p-k)^2) / (p^2 * k^2 * l^2)
---
name: E3_f85904
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, s1], s3: [0, s1]}
integrand: ((11*d-15)*p^4*l^2 - (8*d-12)*p^2*p.k*l^2 - (7*d-11)*p^2*p.l^2 - (4*d-8)*p^2*p.l*k.l -
  (2*d^2-9*d+11)*p^2*p.l*l^2 + (24*d-44)*p^2*k^2*l^2 - (4*d-8)*p^2*k.l^2 + (4*d^2-12*d+8)*p^2*k.l*l^2 +
  (8*d-8)*p^2*l^4 - (16*d-32)*p.k^2*l^2 + (8*d-16)*p.k*p.l^2 + (16*d-32)*p.k*p.l*k.l +
  (4*d^2-12*d+12)*p.k*p.l*l^2 - (8*d^2-24*d+16)*p.k*k.l*l^2 - (8*d-8)*p.k*l^4 - (d-5)*p.l^3 -
  (16*d-32)*p.l^2*k^2 + (4*d-8)*p.l^2*k.l + (2*d^2-12*d+10)*p.l^2*l^2 - 4*p.l*k^2*l^2 - (4*d-8)*p.l*k.l^2 -
  (8*d^2-24*d+16)*p.l*k.l*l^2 + (8*d-8)*k^2*l^4 + (8*d^2-24*d+16)*k.l^2*l^2) * exp(-(s1+s2-s3)*p^2 - s3*k^2 -
  (2*t-s1+s2)*l^2 - s3*(p-k)^2 - (s1-s2)*(p-l)^2) / (p^2 * k^2 * l^2 * (p-k)^2)
---
name: E3_fb81eb
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t], s3: [0, s1], s4: [0, s3]}
integrand: 4*((4*d-4)*p^6 - (8*d-8)*p^4*p.k - (2*d-2)*p^4*p.l + (12*d-16)*p^4*k^2 + (6*d-10)*p^4*l^2 -
  (7*d-11)*p^2*p.k^2 + (4*d-4)*p^2*p.k*p.l - (8*d-8)*p^2*p.k*k^2 - (2*d^2-5*d+3)*p^2*p.k*k.l -
  (12*d-20)*p^2*p.k*l^2 - (4*d-8)*p^2*p.l^2 - (6*d-8)*p^2*p.l*k^2 + (4*d-4)*p^2*k^4 + (14*d-24)*p^2*k^2*l^2 +
  (4*d^2-16*d+16)*p^2*k.l^2 + (6*d-6)*p.k^3 + (2*d-4)*p.k^2*p.l - (3*d-3)*p.k^2*k^2 + (4*d^2-10*d+6)*p.k^2*k.l
  - (6*d-12)*p.k^2*l^2 + (8*d-16)*p.k*p.l^2 + (4*d-4)*p.k*p.l*k^2 + (8*d-16)*p.k*p.l*k.l -
  (2*d^2-5*d+3)*p.k*k^2*k.l - (4*d-4)*p.k*k^2*l^2 - (8*d^2-24*d+16)*p.k*k.l^2 - (8*d-16)*p.l^2*k^2 -
  (2*d-2)*p.l*k^4 + (2*d-2)*k^4*l^2 + (4*d^2-12*d+8)*k^2*k.l^2) * exp(-(s1+s2-s3+s4)*p^2 - (s1+s2)*k^2 -
  (s3+s4)*l^2 - (2*t-s1-s2)*(p-k)^2 - (s3-s4)*(p-l)^2) / (p^2 * k^2 * l^2)
---
name: E3_fcf99c
momenta: [p, k, l]
flow_times: {s1: [0, t]}
integrand: -4*(d-1)*((2*d-3)*p^2*k^2 - (d-2)*p.k^2 - (d-1)*p.k*k^2 + (d-1)*k^4) * exp(-s1*p^2 - (2*t-s1)*k^2 -
  s1*(p-k)^2) / (p^4 * k^2 * l^2 * (p-k)^2)
---
name: E3_fe3672
momenta: [p, k, l]
flow_times: {s1: [0, t], s2: [0, t], s3: [0, s1], s4: [0, s2]}
integrand: ((8*d-8)*p^2*k^4 - (16*d-16)*p^2*k^2*k.l + (32*d-48)*p^2*k^2*l^2 - (12*d-24)*p^2*k.l^2 -
  (24*d-32)*p^2*k.l*l^2 + (12*d-16)*p^2*l^4 + (4*d^2-12*d+8)*p.k^2*k^2 - (8*d^2-24*d+16)*p.k^2*k.l +
  (4*d^2-16*d+16)*p.k^2*l^2 + (8*d-16)*p.k*p.l*k.l - (4*d^2-12*d+8)*p.k*k^2*k.l + (8*d^2-24*d+16)*p.k*k.l^2 -
  (4*d^2-12*d+8)*p.k*k.l*l^2 - (8*d-16)*p.l^2*k^2 + (8*d-16)*p.l^2*k.l - (4*d-8)*p.l^2*l^2 - (8*d-8)*p.l*k^4 +
  (16*d-16)*p.l*k^2*k.l - (24*d-32)*p.l*k^2*l^2 + (8*d-16)*p.l*k.l^2 + (16*d-16)*p.l*k.l*l^2 - (8*d-8)*p.l*l^4
  + (4*d-4)*k^4*l^2 + (d^2-5*d+4)*k^2*k.l^2 - (8*d-8)*k^2*k.l*l^2 + (12*d-16)*k^2*l^4 - (2*d^2-10*d+8)*k.l^3 +
  (d^2-9*d+12)*k.l^2*l^2 - (8*d-8)*k.l*l^4 + (4*d-4)*l^6) * exp(-(s3+s4)*p^2 - (s1+s2)*k^2 - (s1+s2-s3-s4)*l^2
  - (s3+s4)*(p-l)^2 - (2*t-s1-s2)*(k-l)^2) / (p^2 * k^2 * (p-l)^2)
---
name: E3_fec818
momenta: [p, k, l]
integrand: -1/2*(p.k*k.l + (d-2)*p.l*k^2 - (d-2)*k^2*l^2 - k.l^2) * exp(-2*t*k^2) / (p^4 * k^4 * l^2 *
  (p-l)^2)
