# SYNTHETIC, not from a simulation: scripts/make-study, NNLO, m_c(m_c) = 1.273 GeV
title: Synthetic charm study
quark: charm
observable: r_b
window: [0.2, 0.4]
ensembles:
- {name: A, spacing_fm: 0.07470(22), data: A.csv}
- {name: B, spacing_fm: 0.05983(18), data: B.csv}
- {name: C, spacing_fm: 0.04989(15), data: C.csv}
- {name: D, spacing_fm: 0.04006(12), data: D.csv}
