name: banana
description: Four massive lines and no flow, with a triple pole.
momenta: [p, k, l]
integrand: 1 / ((p^2+m^2) * (k^2+m^2) * (l^2+m^2) * ((p+k+l)^2+m^2))
