# A small quenched simulation; docs/lattice-tutorial.md says how it was made.
title: Quenched charm
quark: charm
observable: r_b
window: [0.1, 0.2]
quark_action: twisted-mass
theory: {sea: none, lambda_msbar: 0.255, lambda_msbar_error: 0.005}
ensembles:
  - {name: A, spacing_fm: 0.09315, data: A.csv, physical_am: 0.35314, reference_am: 0.141256}
  - {name: B, spacing_fm: 0.06772, data: B.csv, physical_am: 0.25404, reference_am: 0.101616}
  - {name: C, spacing_fm: 0.05133, data: C.csv, physical_am: 0.19176, reference_am: 0.076704}
