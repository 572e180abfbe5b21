name: R2
description: R at two loops, bare, without the factor g0^2 Nc CF
sum: >
  16*J1 + (4*d-8)*J2 + 2*(8-4*d)*J3 + (16*d-32)*J5 - 64*J6 + 32*J7 - 32*J8 + 16*J9 - 32*J10
  + 64*J11 + 32*J12 - 64*J13 + 16*J14 + (8-4*d)*J15 - (8-4*d)*J16 - (8-4*d)*J17
  - (16-8*d)*J18 + (16-8*d)*J19 - 32*J20
