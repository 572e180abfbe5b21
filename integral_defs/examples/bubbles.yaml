name: bubbles
description: A flowed massless line, squared, with two massive bubbles; one IR and two UV poles.
momenta: [p, k, l]
integrand: >
  exp(-2*t*p^2) / (p^4 * (k^2+m^2) * ((p-k)^2+m^2) * (l^2+m^2) * ((p-l)^2+m^2))
