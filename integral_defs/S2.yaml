name: S2
description: S at two loops, bare, without the factor g0^2 Nc CF
sum: 8*(d-2)*I1 - 32*I2 - 16*I3 - 16*I4 - 8*I5 + 32*I7 - 4*(d-2)*I10 + 16*I11
