commands:
  ftgrid:
    --version: [is_flag]
  ftgrid predict:
    --t: [required, value]
    --observable: [required, value]
    --quark: [required, value]
    --mass: [value]
    --pt-order: [value, choice lo, choice nlo, choice nnlo, default nlo]
    --sea: [value]
    --reference-mass: [value]
    --reference-ratio: [value]
    --scale: [value]
    --mu: [value]
    --scale-factor: [value]
    --variation: [value]
    --band: [value, choice interval, choice paper]
    --alpha-s: [value]
    --lambda-msbar: [value]
    --mass-scale: [value]
    --nf: [value]
    --charm-threshold: [value]
    --bottom-threshold: [value]
    --alpha-s-loops: [value]
    --mass-loops: [value]
    --band-loops: [value]
    --missing-orders: [value, choice larger, choice scale]
    --power-corrections: [value, choice condensates, choice corrected, choice counting]
    --gluon-condensate: [value]
    --gluon-condensate-error: [value]
    --chiral-condensate: [value]
    --chiral-condensate-error: [value]
    --lambda-qcd: [value]
    --spacing-fm: [value]
    --spacing-per-gev: [value]
    --inverse-spacing-gev: [value]
    --json: [is_flag]
  ftgrid advise:
    --quark: [required, value]
    --spacings-fm: [required, value]
    --quark-action: [required, value]
    --precision: [value, default 0.001]
    --mass: [value]
    --pt-order: [value, choice lo, choice nlo, choice nnlo, default nnlo]
    --alpha-s-error: [value]
    --lambda-msbar-error: [value]
    --sea: [value]
    --reference-mass: [value]
    --reference-ratio: [value]
    --scale: [value]
    --mu: [value]
    --scale-factor: [value]
    --variation: [value]
    --band: [value, choice interval, choice paper]
    --alpha-s: [value]
    --lambda-msbar: [value]
    --mass-scale: [value]
    --nf: [value]
    --charm-threshold: [value]
    --bottom-threshold: [value]
    --alpha-s-loops: [value]
    --mass-loops: [value]
    --band-loops: [value]
    --missing-orders: [value, choice larger, choice scale]
    --power-corrections: [value, choice condensates, choice corrected, choice counting]
    --gluon-condensate: [value]
    --gluon-condensate-error: [value]
    --chiral-condensate: [value]
    --chiral-condensate-error: [value]
    --lambda-qcd: [value]
    --json: [is_flag]
  ftgrid mass:
    argument 1: [required, value]
    --observable: [required, value]
    --quark: [required, value]
    --pt-order: [value, choice lo, choice nlo, choice nnlo, default nlo]
    --covariance: [value]
    --samples: [value]
    --weights: [value, choice auto, choice full, choice diagonal, default auto]
    --units: [value, choice gev, choice lattice]
    --mass-range: [value]
    --alpha-s-error: [value]
    --lambda-msbar-error: [value]
    --quote-at: [value]
    --sea: [value]
    --reference-mass: [value]
    --reference-ratio: [value]
    --scale: [value]
    --mu: [value]
    --scale-factor: [value]
    --variation: [value]
    --band: [value, choice interval, choice paper]
    --alpha-s: [value]
    --lambda-msbar: [value]
    --mass-scale: [value]
    --nf: [value]
    --charm-threshold: [value]
    --bottom-threshold: [value]
    --alpha-s-loops: [value]
    --mass-loops: [value]
    --band-loops: [value]
    --missing-orders: [value, choice larger, choice scale]
    --power-corrections: [value, choice condensates, choice corrected, choice counting]
    --gluon-condensate: [value]
    --gluon-condensate-error: [value]
    --chiral-condensate: [value]
    --chiral-condensate-error: [value]
    --lambda-qcd: [value]
    --spacing-fm: [value]
    --spacing-per-gev: [value]
    --inverse-spacing-gev: [value]
    --json: [is_flag]
  ftgrid analyse:
    argument 1: [required, value]
    --report: [value]
    -o: [value]
    --window: [value]
    --observable: [value]
    --quark: [value]
    --quark-action: [value]
    --mass-range: [value]
    --pt-order: [value, choice lo, choice nlo, choice nnlo, default nnlo]
    --alpha-s-error: [value]
    --lambda-msbar-error: [value]
    --quote-at: [value]
    --sea: [value]
    --reference-mass: [value]
    --reference-ratio: [value]
    --scale: [value]
    --mu: [value]
    --scale-factor: [value]
    --variation: [value]
    --band: [value, choice interval, choice paper]
    --alpha-s: [value]
    --lambda-msbar: [value]
    --mass-scale: [value]
    --nf: [value]
    --charm-threshold: [value]
    --bottom-threshold: [value]
    --alpha-s-loops: [value]
    --mass-loops: [value]
    --band-loops: [value]
    --missing-orders: [value, choice larger, choice scale]
    --power-corrections: [value, choice condensates, choice corrected, choice counting]
    --gluon-condensate: [value]
    --gluon-condensate-error: [value]
    --chiral-condensate: [value]
    --chiral-condensate-error: [value]
    --lambda-qcd: [value]
    --json: [is_flag]
  ftgrid match:
    argument 1: [required, value]
    --pt-order: [value, default nnlo]
    --fields: [value]
    --Lt: [value]
    --lt: [value]
    --t: [value]
    --mu: [value]
    --nf: [value]
    --nl: [value]
    --alpha-s: [value]
    --alpha-s-mz: [value]
    --lambda-msbar: [value]
    --fixed-order: [is_flag]
    --scale-factor: [value]
    --variation: [value]
    --plot: [value]
    --sheet: [value]
    --recompute: [is_flag]
    --gauge: [value]
    --epsrel: [value]
    --epsabs: [value]
    --output-dir: [value]
    --jobs: [value]
    --json: [is_flag]
  ftgrid plot: {}
  ftgrid plot grid:
    argument 1: [required, value]
    -o: [value]
    --output: [value]
  ftgrid plot mass:
    argument 1: [required, value]
    --observable: [required, value]
    --quark: [required, value]
    --pt-order: [value, choice lo, choice nlo, choice nnlo, default nlo]
    --covariance: [value]
    --samples: [value]
    --weights: [value, choice auto, choice full, choice diagonal, default auto]
    --units: [value, choice gev, choice lattice]
    --mass-range: [value]
    --alpha-s-error: [value]
    --lambda-msbar-error: [value]
    --quote-at: [value]
    --sea: [value]
    --reference-mass: [value]
    --reference-ratio: [value]
    --scale: [value]
    --mu: [value]
    --scale-factor: [value]
    --variation: [value]
    --band: [value, choice interval, choice paper]
    --alpha-s: [value]
    --lambda-msbar: [value]
    --mass-scale: [value]
    --nf: [value]
    --charm-threshold: [value]
    --bottom-threshold: [value]
    --alpha-s-loops: [value]
    --mass-loops: [value]
    --band-loops: [value]
    --missing-orders: [value, choice larger, choice scale]
    --power-corrections: [value, choice condensates, choice corrected, choice counting]
    --gluon-condensate: [value]
    --gluon-condensate-error: [value]
    --chiral-condensate: [value]
    --chiral-condensate-error: [value]
    --lambda-qcd: [value]
    --spacing-fm: [value]
    --spacing-per-gev: [value]
    --inverse-spacing-gev: [value]
    -o: [value]
    --output: [value]
  ftgrid plot predict:
    --t: [value]
    --observable: [required, value]
    --quark: [required, value]
    --mass: [value]
    --pt-order: [value, choice lo, choice nlo, choice nnlo, default nlo]
    --sea: [value]
    --reference-mass: [value]
    --reference-ratio: [value]
    --scale: [value]
    --mu: [value]
    --scale-factor: [value]
    --variation: [value]
    --band: [value, choice interval, choice paper]
    --alpha-s: [value]
    --lambda-msbar: [value]
    --mass-scale: [value]
    --nf: [value]
    --charm-threshold: [value]
    --bottom-threshold: [value]
    --alpha-s-loops: [value]
    --mass-loops: [value]
    --band-loops: [value]
    --missing-orders: [value, choice larger, choice scale]
    --power-corrections: [value, choice condensates, choice corrected, choice counting]
    --gluon-condensate: [value]
    --gluon-condensate-error: [value]
    --chiral-condensate: [value]
    --chiral-condensate-error: [value]
    --lambda-qcd: [value]
    --spacing-fm: [value]
    --spacing-per-gev: [value]
    --inverse-spacing-gev: [value]
    -o: [value]
    --output: [value]
  ftgrid plot vev:
    argument 1: [required, value]
    --m2t: [value]
    --Lt: [value, default 0.0]
    --lt: [value, default 0.0]
    --pt-order: [value, choice lo, choice nlo, choice nnlo, default nlo]
    --sea-m2t: [value]
    --epsrel: [value]
    --epsabs: [value]
    --no-gauge-check: [is_flag]
    --jobs: [value]
    -o: [value]
    --output: [value]
  ftgrid list:
    --json: [is_flag]
  ftgrid show:
    argument 1: [required, value]
    --no-poles: [is_flag]
    --full: [is_flag]
    --json: [is_flag]
  ftgrid derive:
    argument 1: [required, value]
    --loops: [required, value]
    --output-dir: [value, default .]
    --structure: [value]
    --sea-mass: [value]
    --sea-mass-squared: [value]
    --massless-valence: [is_flag]
    --gauge: [value, default 1]
    --gauge-order: [value]
    --sheet: [value]
    --force: [is_flag]
    --json: [is_flag]
  ftgrid run:
    --integral: [multiple, value]
    --all: [is_flag]
    --set: [multiple, value]
    --output-dir: [value, default grids]
    --points: [value]
    --min: [value]
    --max: [value]
    --m2t: [value]
    --order: [value, default 0]
    --epsrel: [value]
    --epsabs: [value]
    --engine: [value, choice sweep, choice pysecdec, default sweep]
    --seed: [value, default 0]
    --force: [is_flag]
    --jobs: [value]
    --timeout: [value]
    --shard: [value]
    --json: [is_flag]
  ftgrid expand:
    argument 1: [required, value]
    --limit: [required, value, choice small, choice large]
    --terms: [value, default 6]
    --order: [value, default 0]
    --m2t: [value]
    --optimal: [is_flag]
    --Lt: [value]
    --lt: [value]
    --format: [value, choice text, choice json, choice mathematica, choice latex]
    --json: [is_flag]
    -o: [value]
    --output: [value]
    --output-dir: [value, default grids/series]
    --force: [is_flag]
  ftgrid verify:
    argument 1: [values]
    --spots: [value, default 3]
    --seed: [value, default 1]
    --timeout: [value]
    --jobs: [value]
    --json: [is_flag]
  ftgrid generate:
    argument 1: [values]
    --integral: [multiple, value]
    --all: [is_flag]
    --set: [multiple, value]
    --order: [value, default 0]
    --epsrel: [value]
    --output-dir: [value]
    -o: [value]
    --output: [value]
    --force: [is_flag]
  ftgrid eval:
    argument 1: [required, value]
    --m2t: [required, value]
    --derivative: [value, default 0]
    --unconverged: [is_flag]
    --json: [is_flag]
    --covariance: [is_flag]
  ftgrid export:
    argument 1: [required, value]
    --format: [value, choice csv, choice json, choice mathematica]
    --json: [is_flag]
    -o: [value]
    --output: [value]
    --m2t: [value]
    --pt-order: [value, choice lo, choice nlo, choice nnlo, default nlo]
    --sea-m2t: [value]
    --epsrel: [value]
    --epsabs: [value]
    --no-gauge-check: [is_flag]
    --jobs: [value]
  ftgrid vev:
    argument 1: [required, value]
    --m2t: [required, value]
    --Lt: [value, default 0.0]
    --lt: [value, default 0.0]
    --pt-order: [value, choice lo, choice nlo, choice nnlo, default nlo]
    --sea-m2t: [value]
    --alpha-s: [value]
    --Nc: [value]
    --nc: [value]
    --CF: [value]
    --cf: [value]
    --nl: [value]
    --nh: [value]
    --epsrel: [value]
    --epsabs: [value]
    --no-gauge-check: [is_flag]
    --jobs: [value]
    --json: [is_flag]
  ftgrid submit:
    --integral: [multiple, value]
    --all: [is_flag]
    --set: [multiple, value]
    --output-dir: [value, default grids]
    --points: [value]
    --min: [value]
    --max: [value]
    --m2t: [value]
    --order: [value, default 0]
    --epsrel: [value]
    --epsabs: [value]
    --engine: [value, choice sweep, choice pysecdec, default sweep]
    --seed: [value, default 0]
    --force: [is_flag]
    --scheduler: [required, value, choice slurm, choice htcondor, choice local]
    --shards: [value]
    --jobs: [value]
    --max-running: [value]
    --max-jobs: [value]
    --partition: [value]
    --account: [value]
    --time: [value]
    --memory: [value]
    --mem: [value]
    --setup: [multiple, value]
    --option: [multiple, value]
    --build-here: [is_flag]
    --dry-run: [is_flag]
    --json: [is_flag]
  ftgrid status:
    argument 1: [value, default grids]
    --json: [is_flag]
  ftgrid merge:
    argument 1: [value, default grids]
    --keep: [is_flag]
    --force: [is_flag]
    --jobs: [value]
    --timeout: [value]
    --json: [is_flag]
  ftgrid job:
    argument 1: [required, value]
    argument 2: [required, value]
    --jobs: [value]
json:
  list: ['[].description', '[].formula', '[].in_all', '[].loops', '[].mass_dimension', '[].name']
  show I1: [.constants, .description, .digest, .flow_times, .flow_times.s, .formula, .kind, .leading_order, .loops,
    .mass_dimension, .momenta, .name, .scaleless, .term_count, .terms, '.terms[].flow_times', '.terms[].flow_times.s',
    '.terms[].forms', '.terms[].forms[].integrand', '.terms[].forms[].intervals', '.terms[].forms[].intervals.w0',
    '.terms[].forms[].intervals.w1', '.terms[].forms[].ordering', '.terms[].integrand', '.terms[].lines', '.terms[].lines.x1',
    '.terms[].lines.x2', '.terms[].scaleless']
  run --integral S1 --points 20 --jobs 1: [.grids, '.grids[].converged', '.grids[].error', '.grids[].exit_status',
    '.grids[].message', '.grids[].name', '.grids[].path', '.grids[].points', '.grids[].seconds', '.grids[].state']
  show grids/S1.h5: [.converged, .date, .definition, .digest, .engine, .eps_order, .error, .ftgrid_version, .kind,
    .loops, .m2t, .mass_dimension, .name, .normalisation, .pysecdec_version, .settings, .settings.code_paths, .settings.epsrel,
    .settings.fingerprint, .settings.order, .settings.samples, .settings.sectors, .settings.seed, .value]
  eval grids/S1.h5 --m2t 1 --covariance: [.covariance, .derivative, .eps_order, .error, .m2t, .name, .value]
  export grids/S1.h5: [.converged, .date, .definition, .digest, .engine, .eps_order, .error, .ftgrid_version, .loops,
    .m2t, .mass_dimension, .name, .normalisation, .pysecdec_version, .settings, .settings.code_paths, .settings.epsrel,
    .settings.fingerprint, .settings.order, .settings.samples, .settings.sectors, .settings.seed, .value]
  export S --m2t 1: [.formula, .ftgrid_version, .lo, .lo_error, .m2t, .name, .nlo, .nlo_Lt, .nlo_Lt_error, .nlo_error]
  verify grids/S1.h5 --spots 0: [.checks, '.checks[].check', '.checks[].detail', '.checks[].deviation', '.checks[].grids',
    '.checks[].limit', '.checks[].points', '.checks[].resolution', '.checks[].status', .passed]
  run --integral S1 --m2t 1 --jobs 1 --shard 1/1 --output-dir shards: [.grids, '.grids[].converged', '.grids[].error',
    '.grids[].exit_status', '.grids[].message', '.grids[].name', '.grids[].path', '.grids[].points', '.grids[].seconds',
    '.grids[].state']
  status shards: [.integrals, '.integrals[].done', '.integrals[].failed', '.integrals[].missing', '.integrals[].name',
    '.integrals[].notes', '.integrals[].queued', '.integrals[].running', '.integrals[].shards', '.integrals[].state']
  merge shards --jobs 1: [.grids, '.grids[].converged', '.grids[].error', '.grids[].exit_status', '.grids[].message',
    '.grids[].name', '.grids[].path', '.grids[].points', '.grids[].seconds', '.grids[].state']
  submit --integral S1 --scheduler local --dry-run --output-dir queue: [.commands, .folder, .steps, .submitted]
  expand S1 --limit small --terms 2: [.coefficients, '.coefficients[].eps_order', '.coefficients[].error', '.coefficients[].log',
    '.coefficients[].power', '.coefficients[].value', .exact, .formula, .ftgrid_version, .limit, .name, .powers]
  expand S1 --limit large --terms 2 --m2t 100: [.eps_order, .error, .m2t, .name, .terms, .truncation_error, .value]
  expand S --limit large --terms 1: [.coefficients, '.coefficients[].Lm', '.coefficients[].Lt', '.coefficients[].error',
    '.coefficients[].order', '.coefficients[].power', '.coefficients[].value', .exact, .formula, .ftgrid_version,
    .limit, .name, .powers]
  expand S --limit large --terms 1 --m2t 100: [.lo, .lo_error, .m2t, .nlo, .nlo_error, .terms]
  vev S --m2t 1: [.lo, .lo_error, .m2t, .nlo, .nlo_error]
  vev R --m2t 1 --alpha-s 0.2: [.error, .lo, .lo_error, .m2t, .nlo, .nlo_error, .value]
  predict --observable r_b --quark bottom --t 0.02: [.alpha_s, .gluon_condensate_coefficient, .inputs, .inputs.alpha_s,
    .inputs.alpha_s_error, .inputs.alpha_s_loops, .inputs.band, .inputs.band_loops, .inputs.bottom_threshold, .inputs.charm_threshold,
    .inputs.chiral_condensate, .inputs.chiral_condensate_error, .inputs.gluon_condensate, .inputs.gluon_condensate_error,
    .inputs.lambda_msbar, .inputs.lambda_msbar_error, .inputs.lambda_qcd, .inputs.mass, .inputs.mass_loops, .inputs.mass_scale,
    .inputs.missing_orders, .inputs.nf, .inputs.power_corrections, .inputs.pt_order, .inputs.quark, .inputs.quote_at,
    .inputs.reference_mass, .inputs.reference_ratio, .inputs.scale, .inputs.scale_factor, .inputs.sea, .inputs.spacing,
    .inputs.variation, .lo, .lo_scale_error, .m2t, .m_at_mu, .mass_accuracy, .mu, .nlo, .nlo_scale_error, .nonperturbative,
    .nonperturbative_mass_shift, .notes, .numerical_error, .observable, .perturbative_error, .perturbative_source,
    .power_correction, .pt_order, .quark, .sensitivity, .t, .total_mass_accuracy, .warnings]
  mass table.csv --observable r_b --quark bottom: [.alpha_s_error, .alpha_s_error_at_t, .at_scales, .budget, .budget.alpha_s,
    .budget.numerics, .budget.power_corrections, .budget.scale, .budget.spacing, .budget.statistics, .chi2, .correlations,
    .definition, .discretisation, .dof, .error, .error_at_t, .expected_chi2, .fitted, .gradient, .includes_power_corrections,
    .inputs, .inputs.alpha_s, .inputs.alpha_s_error, .inputs.alpha_s_loops, .inputs.band, .inputs.band_loops, .inputs.bottom_threshold,
    .inputs.charm_threshold, .inputs.chiral_condensate, .inputs.chiral_condensate_error, .inputs.gluon_condensate,
    .inputs.gluon_condensate_error, .inputs.lambda_msbar, .inputs.lambda_msbar_error, .inputs.lambda_qcd, .inputs.mass_loops,
    .inputs.mass_scale, .inputs.missing_orders, .inputs.nf, .inputs.power_corrections, .inputs.pt_order, .inputs.quark,
    .inputs.quote_at, .inputs.reference_mass, .inputs.reference_ratio, .inputs.scale, .inputs.scale_factor, .inputs.sea,
    .inputs.spacing, .inputs.variation, .lattice_error, .lattice_error_at_t, .mass, .mass_at_t, .mass_range, .missing_orders,
    .missing_orders.large_beta0, .missing_orders.scale_variation, .nonperturbative, .nonperturbative_at_t, .not_estimated,
    .notes, .numerical_error, .numerical_error_at_t, .observable, .p_value, .perturbative_source, .perturbative_source_at_t,
    .pt_order, .quark, .rgi, .rgi.budget, .rgi.budget.alpha_s, .rgi.budget.numerics, .rgi.budget.power_corrections,
    .rgi.budget.running, .rgi.budget.scale, .rgi.budget.spacing, .rgi.budget.statistics, .rgi.convention, .rgi.error,
    .rgi.mass, .rgi.nf, .sample_factor, .samples, .scale_error, .scale_error_at_t, .solutions, .spacing, .spacing_error,
    .spacing_error_at_t, .t, .value, .value_error, .warnings, .weights]
  derive S --loops 1 --output-dir derived: [.loops, .sheet, .sums, '.sums[].diagrams', '.sums[].diagrams.S1_b32cdd',
    '.sums[].file', '.sums[].name', '.sums[].structure', .vev]
  vev R --m2t 1 --pt-order nnlo --sea-m2t 0.1 --alpha-s 0.2: [.error, .lo, .lo_error, .m2t, .nlo, .nlo_error, .parts,
    .parts.CA*CF, .parts.CF*CF, .parts.CF*TF*nh, .parts.CF*TF*nl, .parts.CF*TF*sea, .parts_error, .parts_error.CA*CF,
    .parts_error.CF*CF, .parts_error.CF*TF*nh, .parts_error.CF*TF*nl, .parts_error.CF*TF*sea, .value]
  vev E --m2t 1: [.lo, .lo_error, .m2t, .parts, .parts.CA, .parts.TF*nh, .parts.TF*nl, .parts_error, .parts_error.CA,
    .parts_error.TF*nh, .parts_error.TF*nl]
  export E --m2t 1: [.CA, .CA_Lt, .CA_Lt_error, .CA_error, .TF*nh, .TF*nh_Lt, .TF*nh_Lt_error, .TF*nh_error, .TF*nl,
    .TF*nl_Lt, .TF*nl_Lt_error, .TF*nl_error, .formula, .ftgrid_version, .lo, .lo_error, .m2t, .name]
  predict --observable r_b --quark bottom --t 0.02 --pt-order nnlo: [.alpha_s, .gluon_condensate_coefficient, .inputs,
    .inputs.alpha_s, .inputs.alpha_s_error, .inputs.alpha_s_loops, .inputs.band, .inputs.band_loops, .inputs.bottom_threshold,
    .inputs.charm_threshold, .inputs.chiral_condensate, .inputs.chiral_condensate_error, .inputs.gluon_condensate,
    .inputs.gluon_condensate_error, .inputs.lambda_msbar, .inputs.lambda_msbar_error, .inputs.lambda_qcd, .inputs.mass,
    .inputs.mass_loops, .inputs.mass_scale, .inputs.missing_orders, .inputs.nf, .inputs.power_corrections, .inputs.pt_order,
    .inputs.quark, .inputs.quote_at, .inputs.reference_mass, .inputs.reference_ratio, .inputs.scale, .inputs.scale_factor,
    .inputs.sea, .inputs.spacing, .inputs.variation, .large_beta0_remainder, .lo, .lo_scale_error, .m2t, .m_at_mu,
    .mass_accuracy, .mu, .nlo, .nlo_scale_error, .nnlo, .nnlo_scale_error, .nonperturbative, .nonperturbative_mass_shift,
    .notes, .numerical_error, .observable, .perturbative_error, .perturbative_source, .power_correction, .pt_order,
    .quark, .sensitivity, .t, .total_mass_accuracy, .warnings]
  analyse study.yaml --pt-order nlo: [.artefacts, .artefacts.a2_over_t, .artefacts.a2_over_t_error, .artefacts.am2,
    .artefacts.am2_error, .at_scales, .budget, .budget.alpha_s, .budget.continuum, .budget.interpolation, .budget.numerics,
    .budget.power_corrections, .budget.scale, .budget.spacing, .budget.statistics, .budget.tuning, .budget.window,
    .definition, .ensembles, '.ensembles[].am', '.ensembles[].count', '.ensembles[].mass', '.ensembles[].name',
    '.ensembles[].physical_am', '.ensembles[].reference_am', '.ensembles[].replica_p_value', '.ensembles[].replicas',
    '.ensembles[].samples', '.ensembles[].sha256', '.ensembles[].sha256.A.csv', '.ensembles[].sha256.B.csv', '.ensembles[].sha256.C.csv',
    '.ensembles[].sha256.D.csv', '.ensembles[].spacing', '.ensembles[].spacing_fm', '.ensembles[].spacing_fm_error',
    '.ensembles[].statistics', '.ensembles[].t_range', '.ensembles[].tau_int', .error, .fits, '.fits[].chi2', '.fits[].dof',
    '.fits[].error', '.fits[].form', '.fits[].mass', '.fits[].weight', .includes_power_corrections, .inputs, .inputs.alpha_s,
    .inputs.alpha_s_error, .inputs.alpha_s_loops, .inputs.band, .inputs.band_loops, .inputs.bottom_threshold, .inputs.charm_threshold,
    .inputs.chiral_condensate, .inputs.chiral_condensate_error, .inputs.gluon_condensate, .inputs.gluon_condensate_error,
    .inputs.lambda_msbar, .inputs.lambda_msbar_error, .inputs.lambda_qcd, .inputs.mass_loops, .inputs.mass_scale,
    .inputs.missing_orders, .inputs.nf, .inputs.power_corrections, .inputs.pt_order, .inputs.quark, .inputs.quote_at,
    .inputs.reference_mass, .inputs.reference_ratio, .inputs.scale, .inputs.scale_factor, .inputs.sea, .inputs.spacing,
    .inputs.variation, .lattice_error, .leading_power, .mass, .missing_orders, .missing_orders.large_beta0, .missing_orders.scale_variation,
    .not_estimated, .not_estimated.finite_volume, .not_estimated.tuning, .notes, .observable, .perturbative_source,
    .pt_order, .quark, .quark_action, .rgi, .rgi.budget, .rgi.budget.alpha_s, .rgi.budget.continuum, .rgi.budget.interpolation,
    .rgi.budget.numerics, .rgi.budget.power_corrections, .rgi.budget.running, .rgi.budget.scale, .rgi.budget.spacing,
    .rgi.budget.statistics, .rgi.budget.tuning, .rgi.budget.window, .rgi.convention, .rgi.error, .rgi.mass, .rgi.nf,
    .stability, .stability.error, .stability.fitted, .stability.inside, .stability.mass, .stability.mass_error,
    .stability.t, .stability.value, .study, .title, .unimproved, .warnings, .window, .windows, '.windows[].high',
    '.windows[].low', '.windows[].mass', '.windows[].shift_error', .written_by]
  match S: [.Lt, .current, .fields, .parts, .parts.CA*CF, .parts.CF, .parts.CF*CF, .parts.CF*TF*nl, .parts_error,
    .parts_error.CA*CF, .parts_error.CF, .parts_error.CF*CF, .parts_error.CF*TF*nl, .poles, '.poles[].current',
    '.poles[].eps_order', '.poles[].error', '.poles[].structure', '.poles[].value', .pt_order]
  match S/V --pt-order n3lo --nf 4 --alpha-s 0.3: [.Lt, .alpha_s, .anomalous_dimensions, .anomalous_dimensions.chi,
    .anomalous_dimensions.chi.error, .anomalous_dimensions.chi.error.CA*CA*CF, .anomalous_dimensions.chi.error.CA*CF*CF,
    .anomalous_dimensions.chi.error.CA*CF*TF*nl, .anomalous_dimensions.chi.error.CF*CF*CF, .anomalous_dimensions.chi.error.CF*CF*TF*nl,
    .anomalous_dimensions.chi.error.CF*TF*TF*nl*nl, .anomalous_dimensions.chi.known, .anomalous_dimensions.chi.value,
    .anomalous_dimensions.chi.value.CA*CA*CF, .anomalous_dimensions.chi.value.CA*CF*CF, .anomalous_dimensions.chi.value.CA*CF*TF*nl,
    .anomalous_dimensions.chi.value.CF*CF*CF, .anomalous_dimensions.chi.value.CF*CF*TF*nl, .anomalous_dimensions.chi.value.CF*TF*TF*nl*nl,
    .anomalous_dimensions.m, .anomalous_dimensions.m.error, .anomalous_dimensions.m.error.CA*CA*CF, .anomalous_dimensions.m.error.CA*CF*CF,
    .anomalous_dimensions.m.error.CA*CF*TF*nl, .anomalous_dimensions.m.error.CF*CF*CF, .anomalous_dimensions.m.error.CF*CF*TF*nl,
    .anomalous_dimensions.m.error.CF*TF*TF*nl*nl, .anomalous_dimensions.m.known, .anomalous_dimensions.m.known.CA*CA*CF,
    .anomalous_dimensions.m.known.CA*CF*CF, .anomalous_dimensions.m.known.CA*CF*TF*nl, .anomalous_dimensions.m.known.CF*CF*CF,
    .anomalous_dimensions.m.known.CF*CF*TF*nl, .anomalous_dimensions.m.known.CF*TF*TF*nl*nl, .anomalous_dimensions.m.value,
    .anomalous_dimensions.m.value.CA*CA*CF, .anomalous_dimensions.m.value.CA*CF*CF, .anomalous_dimensions.m.value.CA*CF*TF*nl,
    .anomalous_dimensions.m.value.CF*CF*CF, .anomalous_dimensions.m.value.CF*CF*TF*nl, .anomalous_dimensions.m.value.CF*TF*TF*nl*nl,
    .anomalous_dimensions_normalisation, .current, .error, .fields, .nf, .parts, .parts.CA*CA*CF, .parts.CA*CF,
    .parts.CA*CF*CF, .parts.CA*CF*TF*nl, .parts.CF, .parts.CF*CF, .parts.CF*CF*CF, .parts.CF*CF*TF*nl, .parts.CF*TF*TF*nl*nl,
    .parts.CF*TF*nl, .parts_error, .parts_error.CA*CA*CF, .parts_error.CA*CF, .parts_error.CA*CF*CF, .parts_error.CA*CF*TF*nl,
    .parts_error.CF, .parts_error.CF*CF, .parts_error.CF*CF*CF, .parts_error.CF*CF*TF*nl, .parts_error.CF*TF*TF*nl*nl,
    .parts_error.CF*TF*nl, .poles, '.poles[].current', '.poles[].eps_order', '.poles[].error', '.poles[].structure',
    '.poles[].value', .pt_order, .status, .zeta]
  match S/V --t 0.05 --nf 4: [.Lt, .alpha_s, .current, .error, .fields, .fixed_order, .lower, .matching_alpha_s,
    .matching_scale, .mu, .nf, .parts, .parts.CA*CF, .parts.CF, .parts.CF*CF, .parts.CF*TF*nl, .parts_error, .parts_error.CA*CF,
    .parts_error.CF, .parts_error.CF*CF, .parts_error.CF*TF*nl, .poles, '.poles[].current', '.poles[].eps_order',
    '.poles[].error', '.poles[].structure', '.poles[].value', .pt_order, .scale_error, .t, .upper, .variation, .zeta]
  advise --quark charm --spacings-fm 0.08,0.06 --quark-action twisted-mass --pt-order nlo: [.artefacts, .budget,
    .budget.alpha_s, .budget.continuum, .budget.numerics, .budget.power_corrections, .budget.scale, .budget.statistics,
    .definition, .error, .mass, .notes, .observable, .others, '.others[].artefacts', '.others[].budget', '.others[].budget.alpha_s',
    '.others[].budget.continuum', '.others[].budget.numerics', '.others[].budget.power_corrections', '.others[].budget.scale',
    '.others[].budget.statistics', '.others[].error', '.others[].observable', '.others[].perturbative_source', '.others[].window',
    .perturbative_source, .window]
  mass table.csv --observable r_b --quark bottom --pt-order nnlo: [.alpha_s_error, .alpha_s_error_at_t, .at_scales,
    .budget, .budget.alpha_s, .budget.numerics, .budget.power_corrections, .budget.scale, .budget.spacing, .budget.statistics,
    .chi2, .correlations, .definition, .discretisation, .dof, .error, .error_at_t, .expected_chi2, .fitted, .gradient,
    .includes_power_corrections, .inputs, .inputs.alpha_s, .inputs.alpha_s_error, .inputs.alpha_s_loops, .inputs.band,
    .inputs.band_loops, .inputs.bottom_threshold, .inputs.charm_threshold, .inputs.chiral_condensate, .inputs.chiral_condensate_error,
    .inputs.gluon_condensate, .inputs.gluon_condensate_error, .inputs.lambda_msbar, .inputs.lambda_msbar_error,
    .inputs.lambda_qcd, .inputs.mass_loops, .inputs.mass_scale, .inputs.missing_orders, .inputs.nf, .inputs.power_corrections,
    .inputs.pt_order, .inputs.quark, .inputs.quote_at, .inputs.reference_mass, .inputs.reference_ratio, .inputs.scale,
    .inputs.scale_factor, .inputs.sea, .inputs.spacing, .inputs.variation, .lattice_error, .lattice_error_at_t,
    .mass, .mass_at_t, .mass_range, .missing_orders, .missing_orders.large_beta0, .missing_orders.scale_variation,
    .nonperturbative, .nonperturbative_at_t, .not_estimated, .notes, .numerical_error, .numerical_error_at_t, .observable,
    .p_value, .perturbative_source, .perturbative_source_at_t, .pt_order, .quark, .rgi, .rgi.budget, .rgi.budget.alpha_s,
    .rgi.budget.numerics, .rgi.budget.power_corrections, .rgi.budget.running, .rgi.budget.scale, .rgi.budget.spacing,
    .rgi.budget.statistics, .rgi.convention, .rgi.error, .rgi.mass, .rgi.nf, .sample_factor, .samples, .scale_error,
    .scale_error_at_t, .solutions, .spacing, .spacing_error, .spacing_error_at_t, .t, .value, .value_error, .warnings,
    .weights]
names:
  ftgrid:FtgridError:
    bases: [FtgridError, Exception, BaseException, object]
  ftgrid:InputError:
    bases: [InputError, FtgridError, Exception, BaseException, object]
  ftgrid:ToolError:
    bases: [ToolError, FtgridError, Exception, BaseException, object]
  ftgrid:__version__: {}
  ftgrid:compute:
    parameters:
    - [integral, POSITIONAL_OR_KEYWORD]
    - [jobs, KEYWORD_ONLY, None]
    - [timeout, KEYWORD_ONLY, None]
    - [force, KEYWORD_ONLY, 'False']
    - [progress, KEYWORD_ONLY, 'False']
    - [settings, VAR_KEYWORD]
  ftgrid:describe:
    parameters:
    - [subject, POSITIONAL_OR_KEYWORD]
    - [poles, KEYWORD_ONLY, 'True']
    - [brief, KEYWORD_ONLY, 'False']
  ftgrid:expand:
    parameters:
    - [integral, POSITIONAL_OR_KEYWORD]
    - [limit, POSITIONAL_OR_KEYWORD]
    - [terms, POSITIONAL_OR_KEYWORD, '6']
    - [order, POSITIONAL_OR_KEYWORD, '0']
    - [report, POSITIONAL_OR_KEYWORD, None]
  ftgrid:fit_mass:
    parameters:
    - [observable, POSITIONAL_OR_KEYWORD]
    - [quark, POSITIONAL_OR_KEYWORD]
    - [t, POSITIONAL_OR_KEYWORD]
    - [value, POSITIONAL_OR_KEYWORD]
    - [error, POSITIONAL_OR_KEYWORD, None]
    - [lattice_units, KEYWORD_ONLY, None]
    - [spacing, KEYWORD_ONLY, None]
    - [spacing_error, KEYWORD_ONLY, None]
    - [ensemble, KEYWORD_ONLY, None]
    - [weights, KEYWORD_ONLY, '''auto''']
    - [samples, KEYWORD_ONLY, None]
    - [mass_range, KEYWORD_ONLY, None]
    - [inputs, VAR_KEYWORD]
  ftgrid:list_integrals:
    parameters: []
  ftgrid:load:
    parameters:
    - [path, POSITIONAL_OR_KEYWORD]
  ftgrid:predict:
    parameters:
    - [observable, POSITIONAL_OR_KEYWORD]
    - [quark, POSITIONAL_OR_KEYWORD]
    - [t, POSITIONAL_OR_KEYWORD]
    - [inputs, VAR_KEYWORD]
  ftgrid:read_series:
    parameters:
    - [path, POSITIONAL_OR_KEYWORD]
  ftgrid:run:
    parameters:
    - [integrals, POSITIONAL_OR_KEYWORD, ()]
    - [all, KEYWORD_ONLY, 'False']
    - [output_dir, KEYWORD_ONLY, '''grids''']
    - [jobs, KEYWORD_ONLY, None]
    - [timeout, KEYWORD_ONLY, None]
    - [force, KEYWORD_ONLY, 'False']
    - [progress, KEYWORD_ONLY, 'False']
    - [settings, VAR_KEYWORD]
  ftgrid.expansion.stored:shipped_series:
    parameters:
    - [name, POSITIONAL_OR_KEYWORD]
    - [limit, POSITIONAL_OR_KEYWORD]
  ftgrid.physics.mass:NoUniqueMassError:
    bases: [NoUniqueMassError, InputError, FtgridError, Exception, BaseException, object]
  ftgrid.physics.validity:ValidityWarning:
    bases: [ValidityWarning, UserWarning, Warning, Exception, BaseException, object]
  ftgrid.physics.vev:coefficients:
    parameters:
    - [name, POSITIONAL_OR_KEYWORD]
    - [m2t, POSITIONAL_OR_KEYWORD]
    - [Lt, POSITIONAL_OR_KEYWORD, '0.0']
    - [derivative, POSITIONAL_OR_KEYWORD, '0']
  ftgrid.physics.vev:evaluate:
    parameters:
    - [name, POSITIONAL_OR_KEYWORD]
    - [t, POSITIONAL_OR_KEYWORD]
    - [mass, POSITIONAL_OR_KEYWORD]
    - [mu, POSITIONAL_OR_KEYWORD]
    - [alpha_s, POSITIONAL_OR_KEYWORD]
    - [Nc, POSITIONAL_OR_KEYWORD, '3']
    - [CF, POSITIONAL_OR_KEYWORD, None]
  ftgrid.physics.vev:leftover_pole:
    parameters:
    - [name, POSITIONAL_OR_KEYWORD]
    - [one_loop, POSITIONAL_OR_KEYWORD]
    - [two_loop, POSITIONAL_OR_KEYWORD]
    - [m2t, POSITIONAL_OR_KEYWORD]
  ftgrid.physics.vev:renormalise:
    parameters:
    - [name, POSITIONAL_OR_KEYWORD]
    - [one_loop, POSITIONAL_OR_KEYWORD]
    - [two_loop, POSITIONAL_OR_KEYWORD]
    - [m2t, POSITIONAL_OR_KEYWORD]
    - [Lt, POSITIONAL_OR_KEYWORD, '0.0']
    - [derivative, POSITIONAL_OR_KEYWORD, '0']
  ftgrid.plots.grid:grid_figure:
    parameters:
    - [grid, POSITIONAL_OR_KEYWORD]
  ftgrid.plots.mass:mass_figure:
    parameters:
    - [fit, POSITIONAL_OR_KEYWORD]
  ftgrid.plots.prediction:prediction_figure:
    parameters:
    - [found, POSITIONAL_OR_KEYWORD]
  ftgrid.tables.measurements:read_measurements:
    parameters:
    - [path, POSITIONAL_OR_KEYWORD]
    - [covariance, POSITIONAL_OR_KEYWORD, None]
    - [lattice_units, KEYWORD_ONLY, 'False']
    - [observable, KEYWORD_ONLY, None]
    - [quark, KEYWORD_ONLY, None]
  ftgrid:NoUniqueMassError:
    bases: [NoUniqueMassError, InputError, FtgridError, Exception, BaseException, object]
  ftgrid:ValidityWarning:
    bases: [ValidityWarning, UserWarning, Warning, Exception, BaseException, object]
  ftgrid:analyse:
    parameters:
    - [study, POSITIONAL_OR_KEYWORD]
    - [quark, KEYWORD_ONLY, None]
    - [observable, KEYWORD_ONLY, None]
    - [window, KEYWORD_ONLY, None]
    - [quark_action, KEYWORD_ONLY, None]
    - [mass_range, KEYWORD_ONLY, None]
    - [progress, KEYWORD_ONLY, None]
    - [inputs, VAR_KEYWORD]
  ftgrid:derive:
    parameters:
    - [vev, POSITIONAL_OR_KEYWORD]
    - [loops, POSITIONAL_OR_KEYWORD]
    - [structure, KEYWORD_ONLY, None]
    - [sea_mass, KEYWORD_ONLY, None]
    - [sea_mass_squared, KEYWORD_ONLY, None]
    - [massless_valence, KEYWORD_ONLY, 'False']
    - [gauge, KEYWORD_ONLY, '1']
    - [gauge_order, KEYWORD_ONLY, None]
  ftgrid:draw_diagrams:
    parameters:
    - [derivation, POSITIONAL_OR_KEYWORD]
    - [path, POSITIONAL_OR_KEYWORD]
  ftgrid.grid.interpolation:InterpolatedGrid: {}
  ftgrid.lattice.synthetic:Recipe: {}
  ftgrid.lattice.synthetic:synthetic_study:
    parameters:
    - [recipe, POSITIONAL_OR_KEYWORD]
    - [seed, POSITIONAL_OR_KEYWORD]
  ftgrid.lattice.synthetic:write_study:
    parameters:
    - [study, POSITIONAL_OR_KEYWORD]
    - [folder, POSITIONAL_OR_KEYWORD]
    - [comment, POSITIONAL_OR_KEYWORD]
    - [digits, POSITIONAL_OR_KEYWORD, '10']
  ftgrid.physics.parts:parts:
    parameters:
    - [name, POSITIONAL_OR_KEYWORD]
    - [m2t, POSITIONAL_OR_KEYWORD]
    - [Lt, POSITIONAL_OR_KEYWORD, '0.0']
    - [pt_order, POSITIONAL_OR_KEYWORD, '''nnlo''']
    - [sea_m2t, POSITIONAL_OR_KEYWORD, None]
  ftgrid.plots.report:write_report:
    parameters:
    - [analysis, POSITIONAL_OR_KEYWORD]
    - [path, POSITIONAL_OR_KEYWORD]
  ftgrid.plots.study:continuum_figure:
    parameters:
    - [analysis, POSITIONAL_OR_KEYWORD]
  ftgrid.plots.study:curves_figure:
    parameters:
    - [analysis, POSITIONAL_OR_KEYWORD]
  ftgrid.plots.study:stability_figure:
    parameters:
    - [analysis, POSITIONAL_OR_KEYWORD]
  ftgrid.plots.vev:vev_figure:
    parameters:
    - [found, POSITIONAL_OR_KEYWORD]
  ftgrid:MistypedOperatorError:
    bases: [MistypedOperatorError, FtgridError, Exception, BaseException, object]
  ftgrid:advise:
    parameters:
    - [quark, POSITIONAL_OR_KEYWORD]
    - [spacings_fm, POSITIONAL_OR_KEYWORD]
    - [quark_action, POSITIONAL_OR_KEYWORD]
    - [precision, KEYWORD_ONLY, '0.001']
    - [inputs, VAR_KEYWORD]
  ftgrid:match:
    parameters:
    - [current, POSITIONAL_OR_KEYWORD]
    - [pt_order, POSITIONAL_OR_KEYWORD, '''nnlo''']
    - [fields, POSITIONAL_OR_KEYWORD, None]
    - [Lt, POSITIONAL_OR_KEYWORD, '0.0']
    - [recompute, KEYWORD_ONLY, 'False']
    - [settings, VAR_KEYWORD]
  ftgrid:vev_parts:
    parameters:
    - [operator, POSITIONAL_OR_KEYWORD]
    - [m2t, POSITIONAL_OR_KEYWORD, None]
    - [Lt, POSITIONAL_OR_KEYWORD, '0.0']
    - [pt_order, POSITIONAL_OR_KEYWORD, '''nnlo''']
    - [sea_m2t, POSITIONAL_OR_KEYWORD, None]
    - [settings, VAR_KEYWORD]
  ftgrid.description.api:Description: {}
  ftgrid.diagrams.operators:find_operator:
    parameters:
    - [operator, POSITIONAL_OR_KEYWORD]
  ftgrid.diagrams.operators:Operator: {}
  ftgrid.diagrams.model:Derivation: {}
  ftgrid.diagrams.model:DiagramSum: {}
  ftgrid.diagrams.model:Diagram: {}
  ftgrid.runner.outcome:Outcome: {}
  ftgrid.grid.correlated:CorrelatedSamples: {}
  ftgrid.grid.model:Provenance: {}
  ftgrid.expansion.series:Series: {}
  ftgrid.expansion.series:Coefficient: {}
  ftgrid.expansion.series:IntegralSeries: {}
  ftgrid.expansion.truncation:Sum: {}
  ftgrid.expansion.series:VevSeries: {}
  ftgrid.expansion.series:VevSum: {}
  ftgrid.vev.parts:parts:
    parameters:
    - [name, POSITIONAL_OR_KEYWORD]
    - [m2t, POSITIONAL_OR_KEYWORD]
    - [Lt, POSITIONAL_OR_KEYWORD, '0.0']
    - [pt_order, POSITIONAL_OR_KEYWORD, '''nnlo''']
    - [sea_m2t, POSITIONAL_OR_KEYWORD, None]
  ftgrid.vev.parts:Parts: {}
  ftgrid.vev.parts:Check: {}
  ftgrid.vev.nlo:coefficients:
    parameters:
    - [name, POSITIONAL_OR_KEYWORD]
    - [m2t, POSITIONAL_OR_KEYWORD]
    - [Lt, POSITIONAL_OR_KEYWORD, '0.0']
    - [derivative, POSITIONAL_OR_KEYWORD, '0']
  ftgrid.vev.nlo:Coefficients: {}
  ftgrid.vev.nlo:evaluate:
    parameters:
    - [name, POSITIONAL_OR_KEYWORD]
    - [t, POSITIONAL_OR_KEYWORD]
    - [mass, POSITIONAL_OR_KEYWORD]
    - [mu, POSITIONAL_OR_KEYWORD]
    - [alpha_s, POSITIONAL_OR_KEYWORD]
    - [Nc, POSITIONAL_OR_KEYWORD, '3']
    - [CF, POSITIONAL_OR_KEYWORD, None]
  ftgrid.vev.nlo:renormalise:
    parameters:
    - [name, POSITIONAL_OR_KEYWORD]
    - [one_loop, POSITIONAL_OR_KEYWORD]
    - [two_loop, POSITIONAL_OR_KEYWORD]
    - [m2t, POSITIONAL_OR_KEYWORD]
    - [Lt, POSITIONAL_OR_KEYWORD, '0.0']
    - [derivative, POSITIONAL_OR_KEYWORD, '0']
  ftgrid.vev.nlo:leftover_pole:
    parameters:
    - [name, POSITIONAL_OR_KEYWORD]
    - [one_loop, POSITIONAL_OR_KEYWORD]
    - [two_loop, POSITIONAL_OR_KEYWORD]
    - [m2t, POSITIONAL_OR_KEYWORD]
  ftgrid.vev.bare_sums:ValueWithError: {}
  ftgrid.matching.coefficients:Matching: {}
  ftgrid.matching.coefficients:MatchingCurve: {}
  ftgrid.matching.renormalisation:AnomalousDimension: {}
  ftgrid.theory.prediction:Prediction: {}
  ftgrid.theory.running:Point: {}
  ftgrid.advice:Advice: {}
  ftgrid.mass.table:fit_table:
    parameters:
    - [table, POSITIONAL_OR_KEYWORD]
    - [observable, POSITIONAL_OR_KEYWORD]
    - [quark, POSITIONAL_OR_KEYWORD]
    - [covariance, KEYWORD_ONLY, None]
    - [units, KEYWORD_ONLY, None]
    - [spacing, KEYWORD_ONLY, None]
    - [inputs, VAR_KEYWORD]
  ftgrid.mass.extraction:MassFit: {}
  ftgrid.lattice.result:Analysis: {}
  ftgrid.mass.budget:MassResult: {}
  ftgrid.mass.budget:ErrorBudget: {}
  ftgrid.mass.table:read_measurements:
    parameters:
    - [path, POSITIONAL_OR_KEYWORD]
    - [covariance, POSITIONAL_OR_KEYWORD, None]
    - [lattice_units, KEYWORD_ONLY, 'False']
    - [observable, KEYWORD_ONLY, None]
    - [quark, KEYWORD_ONLY, None]
  ftgrid.mass.table:Measurements: {}
  ftgrid.inputs.dataset:Dataset: {}
  ftgrid.lattice.tree_level:artefacts:
    parameters:
    - [action, POSITIONAL_OR_KEYWORD]
    - [am, POSITIONAL_OR_KEYWORD]
    - [t, POSITIONAL_OR_KEYWORD]
  ftgrid.lattice.tree_level:quark_action:
    parameters:
    - [name, POSITIONAL_OR_KEYWORD]
    - [flow, POSITIONAL_OR_KEYWORD, None]
    - [derivative, POSITIONAL_OR_KEYWORD, None]
    - [c_fl, POSITIONAL_OR_KEYWORD, '0.0']
  ftgrid.lattice.tree_level:Action: {}
  ftgrid.plots.matching:matching_figure:
    parameters:
    - [matching, POSITIONAL_OR_KEYWORD]
    - [t, POSITIONAL_OR_KEYWORD]
    - [options, VAR_KEYWORD]
  ftgrid.plots.study:history_figure:
    parameters:
    - [analysis, POSITIONAL_OR_KEYWORD]
  ftgrid.theory.observables:OBSERVABLES: {}
  ftgrid.theory.observables:Ingredient: {}
  ftgrid.theory.observables:Observable: {}
  ftgrid.inputs.containers:FORMATS: {}
  ftgrid.vev:nlo: {}
results:
  compute:
    at:
    - [self, POSITIONAL_OR_KEYWORD]
    - [m2t, POSITIONAL_OR_KEYWORD]
    - [derivative, POSITIONAL_OR_KEYWORD, '0']
    converged: null
    covariance: null
    eps_order: null
    error: null
    m2t: null
    name: null
    of: null
    provenance: null
    range: null
    samples: null
    slopes: null
    to_gvar:
    - [self, POSITIONAL_OR_KEYWORD]
    to_pyerrors:
    - [self, POSITIONAL_OR_KEYWORD]
    usable: null
    use_unconverged: null
    value: null
    with_unconverged:
    - [self, POSITIONAL_OR_KEYWORD]
  compute.at:
    covariance: null
    error: null
    meets:
    - [self, POSITIONAL_OR_KEYWORD]
    - [epsrel, POSITIONAL_OR_KEYWORD]
    - [epsabs, POSITIONAL_OR_KEYWORD, '0.0']
    replicas: null
    systematic: null
    to_gvar:
    - [self, POSITIONAL_OR_KEYWORD]
    to_pyerrors:
    - [self, POSITIONAL_OR_KEYWORD]
    value: null
  compute.provenance: {date: null, definition: null, digest: null, engine: null, ftgrid_version: null, loops: null,
    mass_dimension: null, pysecdec_version: null, settings: null}
  describe: {data: null, text: null}
  expand:
    at:
    - [self, POSITIONAL_OR_KEYWORD]
    - [m2t, POSITIONAL_OR_KEYWORD]
    - [derivative, POSITIONAL_OR_KEYWORD, '0']
    - [terms, POSITIONAL_OR_KEYWORD, None]
    coefficients:
    - [self, POSITIONAL_OR_KEYWORD]
    definition: null
    digest: null
    error: null
    exact: null
    first:
    - [self, POSITIONAL_OR_KEYWORD]
    - [terms, POSITIONAL_OR_KEYWORD]
    limit: null
    name: null
    next_power: null
    order: null
    power: null
    value: null
  expand.at: {count: null, error: null, index: null, terms: null, truncation: null, value: null}
  fit_mass:
    alpha_s_error: null
    chi2: null
    data: null
    dof: null
    error: null
    fitted: null
    lattice_error: null
    mass: null
    mass_range: null
    model: null
    nonperturbative: null
    numerical_error: null
    p_value: null
    rounded:
    - [self, POSITIONAL_OR_KEYWORD]
    scale_error: null
    solutions: null
    warnings: null
    correlated_mass: null
    correlations: null
    discretisation: null
    expected_chi2: null
    gradient: null
    not_estimated: null
    notes: null
    sample_factor: null
    spacing: null
    spacing_error: null
    weights: null
    at_scale:
    - [self, POSITIONAL_OR_KEYWORD]
    - [mu, POSITIONAL_OR_KEYWORD]
    budget: null
    headline:
    - [self, POSITIONAL_OR_KEYWORD]
    includes_power_corrections: null
    perturbative_source: null
    record:
    - [self, POSITIONAL_OR_KEYWORD]
    rgi: null
  list_integrals: {data: null, text: null}
  predict:
    lo: null
    lo_scale_error: null
    mass_accuracy: null
    nlo: null
    nlo_scale_error: null
    nonperturbative: null
    nonperturbative_mass_shift: null
    numerical_error: null
    observable: null
    point: null
    sensitivity: null
    setup: null
    warnings: null
    nnlo: null
    nnlo_scale_error: null
    scale_error: null
    value: null
    at_order:
    - [self, POSITIONAL_OR_KEYWORD]
    - [pt_order, POSITIONAL_OR_KEYWORD]
    gluon_condensate_coefficient: null
    large_beta0_remainder: null
    perturbative_error: null
    perturbative_source: null
    power_correction: null
    total_mass_accuracy: null
  predict.point: {Lt: null, alpha_s: null, m2t: null, mass: null, mu: null, t: null, sea: null, reference: null}
  read_measurements: {covariance: null, error: null, lines: null, t: null, value: null, ensemble: null, lattice_units: null,
    notes: null, spacing: null, spacing_error: null, arrays: null, files: null, source: null}
  run:
    as_json:
    - [self, POSITIONAL_OR_KEYWORD]
    converged: null
    error: null
    exit_status: null
    message: null
    name: null
    of: null
    path: null
    points: null
    seconds: null
    state: null
  shipped_series:
    at:
    - [self, POSITIONAL_OR_KEYWORD]
    - [m2t, POSITIONAL_OR_KEYWORD]
    - [Lt, POSITIONAL_OR_KEYWORD, '0.0']
    - [derivative, POSITIONAL_OR_KEYWORD, '0']
    - [terms, POSITIONAL_OR_KEYWORD, None]
    coefficients:
    - [self, POSITIONAL_OR_KEYWORD]
    definition: null
    digest: null
    error: null
    exact: null
    first:
    - [self, POSITIONAL_OR_KEYWORD]
    - [terms, POSITIONAL_OR_KEYWORD]
    limit: null
    name: null
    next_power: null
    order: null
    power: null
    value: null
  shipped_series.at: {count: null, index: null, lo: null, lo_error: null, nlo: null, nlo_error: null, terms: null}
  vev.coefficients:
    lo: null
    lo_error: null
    m2t: null
    nlo: null
    nlo_error: null
    summed:
    - [self, POSITIONAL_OR_KEYWORD]
    - [alpha_s, POSITIONAL_OR_KEYWORD]
    - [Nc, POSITIONAL_OR_KEYWORD, '3']
    - [CF, POSITIONAL_OR_KEYWORD, None]
  Recipe: {configurations: null, flow_times: null, observable: null, pt_order: null, quark: null, spacing_error: null,
    tau_int: null, window: null, model: null, replica_scatter: null, replicas: null}
  analyse:
    artefacts: null
    budget: null
    error: null
    lattice_error: null
    mass: null
    model: null
    not_estimated: null
    notes: null
    record:
    - [self, POSITIONAL_OR_KEYWORD]
    stability: null
    study: null
    t: null
    warnings: null
    windows: null
    alpha_s_error: null
    at_scale:
    - [self, POSITIONAL_OR_KEYWORD]
    - [mu, POSITIONAL_OR_KEYWORD]
    curves: null
    headline:
    - [self, POSITIONAL_OR_KEYWORD]
    includes_power_corrections: null
    nonperturbative: null
    numerical_error: null
    perturbative_source: null
    projection: null
    rgi: null
    rounded:
    - [self, POSITIONAL_OR_KEYWORD]
    scale_error: null
    spacing_error: null
    unimproved: null
  derive:
    diagrams: null
    loops: null
    sums: null
    values:
    - [self, POSITIONAL_OR_KEYWORD]
    vev: null
    write:
    - [self, POSITIONAL_OR_KEYWORD]
    - [folder, POSITIONAL_OR_KEYWORD]
    - [force, KEYWORD_ONLY, 'False']
  derive.diagram: {definition: null, integrand: null, name: null, text: null, weights: null, routing: null, terms: null}
  derive.sum: {definition: null, description: null, diagrams: null, name: null, structure: null, text: null}
  fit_mass.solution:
    alpha_s_error: null
    error: null
    lattice_error: null
    mass: null
    nonperturbative: null
    numerical_error: null
    scale_error: null
    spacing_error: null
    budget: null
    includes_power_corrections: null
    perturbative_source: null
    rounded:
    - [self, POSITIONAL_OR_KEYWORD]
  parts:
    Lt: null
    m2t: null
    summed:
    - [self, POSITIONAL_OR_KEYWORD]
    - [alpha_s, POSITIONAL_OR_KEYWORD]
    - [Nc, POSITIONAL_OR_KEYWORD, '3']
    - [CF, POSITIONAL_OR_KEYWORD, None]
    - [nl, POSITIONAL_OR_KEYWORD, '3']
    - [nh, POSITIONAL_OR_KEYWORD, '1']
    vev: null
    checks: null
    order_of:
    - [self, POSITIONAL_OR_KEYWORD]
    - [structure, POSITIONAL_OR_KEYWORD]
modules: [ftgrid.cli, ftgrid.cli.columns, ftgrid.cli.eval, ftgrid.cli.expand, ftgrid.cli.export, ftgrid.cli.generate,
  ftgrid.cli.grid_options, ftgrid.cli.job, ftgrid.cli.list, ftgrid.cli.mass, ftgrid.cli.merge, ftgrid.cli.options,
  ftgrid.cli.physics_options, ftgrid.cli.plot, ftgrid.cli.predict, ftgrid.cli.run, ftgrid.cli.show, ftgrid.cli.status,
  ftgrid.cli.submit, ftgrid.cli.verify, ftgrid.cli.vev, ftgrid.cluster, ftgrid.cluster.bundle, ftgrid.cluster.htcondor,
  ftgrid.cluster.job, ftgrid.cluster.local, ftgrid.cluster.merge, ftgrid.cluster.plan, ftgrid.cluster.queue, ftgrid.cluster.resources,
  ftgrid.cluster.scheduler, ftgrid.cluster.script, ftgrid.cluster.slurm, ftgrid.cluster.split, ftgrid.cluster.status,
  ftgrid.cluster.submission, ftgrid.cluster.submit, ftgrid.cluster.survey, ftgrid.cluster.work, ftgrid.definition,
  ftgrid.definition.algebra, ftgrid.definition.bundle, ftgrid.definition.catalog, ftgrid.definition.denominators,
  ftgrid.definition.document, ftgrid.definition.exponents, ftgrid.definition.flow, ftgrid.definition.folders, ftgrid.definition.lexer,
  ftgrid.definition.limits, ftgrid.definition.markup, ftgrid.definition.meaning, ftgrid.definition.model, ftgrid.definition.numbers,
  ftgrid.definition.parser, ftgrid.definition.reader, ftgrid.definition.ring, ftgrid.definition.source, ftgrid.definition.syntax,
  ftgrid.definition.terms, ftgrid.description, ftgrid.description.definitions, ftgrid.description.fields, ftgrid.description.formulas,
  ftgrid.description.grids, ftgrid.description.library, ftgrid.description.listing, ftgrid.engine, ftgrid.errors,
  ftgrid.expansion, ftgrid.expansion.calculation, ftgrid.expansion.coefficients, ftgrid.expansion.continuation,
  ftgrid.expansion.euler, ftgrid.expansion.quadrature, ftgrid.expansion.regions, ftgrid.expansion.renormalisation,
  ftgrid.expansion.rule, ftgrid.expansion.series, ftgrid.expansion.stored, ftgrid.expansion.truncation, ftgrid.export,
  ftgrid.export.formats, ftgrid.export.grids, ftgrid.export.series, ftgrid.export.vevs, ftgrid.grid, ftgrid.grid.correlated,
  ftgrid.grid.hdf5, ftgrid.grid.interpolation, ftgrid.grid.model, ftgrid.grid.stencils, ftgrid.physics, ftgrid.physics.budget,
  ftgrid.physics.data, ftgrid.physics.mass, ftgrid.physics.prediction, ftgrid.physics.ratios, ftgrid.physics.renormalisation,
  ftgrid.physics.roots, ftgrid.physics.running, ftgrid.physics.setup, ftgrid.physics.validity, ftgrid.physics.vev,
  ftgrid.plots, ftgrid.plots.grid, ftgrid.plots.mass, ftgrid.plots.prediction, ftgrid.plots.style, ftgrid.runner,
  ftgrid.runner.batch, ftgrid.runner.builders, ftgrid.runner.calculation, ftgrid.runner.checkpoint, ftgrid.runner.display,
  ftgrid.runner.library, ftgrid.runner.means, ftgrid.runner.outcome, ftgrid.runner.records, ftgrid.runner.shelf,
  ftgrid.runner.task, ftgrid.schwinger, ftgrid.schwinger.form, ftgrid.schwinger.gaussian, ftgrid.schwinger.prefactor,
  ftgrid.schwinger.reduce, ftgrid.schwinger.symmetry, ftgrid.schwinger.translate, ftgrid.secdec, ftgrid.secdec.channel,
  ftgrid.secdec.charts, ftgrid.secdec.combination, ftgrid.secdec.engine, ftgrid.secdec.fan, ftgrid.secdec.installation,
  ftgrid.secdec.integral, ftgrid.secdec.kernels, ftgrid.secdec.maker, ftgrid.secdec.refinement, ftgrid.secdec.sampler,
  ftgrid.secdec.scales, ftgrid.secdec.script, ftgrid.secdec.standalone, ftgrid.secdec.workers, ftgrid.sweep, ftgrid.system,
  ftgrid.system.cache, ftgrid.system.files, ftgrid.system.machine, ftgrid.system.process, ftgrid.system.resources,
  ftgrid.system.text, ftgrid.system.toolchain, ftgrid.tables, ftgrid.tables.covariance, ftgrid.tables.header, ftgrid.tables.lines,
  ftgrid.tables.measurements, ftgrid.tables.numerals, ftgrid.verify, ftgrid.verify.comparison, ftgrid.verify.consistency,
  ftgrid.verify.fresh, ftgrid.verify.outcome, ftgrid.verify.partners, ftgrid.verify.recomputation, ftgrid.verify.relations,
  ftgrid.verify.suite, ftgrid.version]
classes:
  ftgrid.description.api:Description: {data: null, text: null}
  ftgrid.diagrams.operators:Operator:
    name: null
    terms: null
    description: null
    external_legs: null
    digest: null
    graphs:
    - [self, POSITIONAL_OR_KEYWORD]
    - [loops, POSITIONAL_OR_KEYWORD]
    mass_dimension: null
    quark_bilinear: null
    quark_fields: null
    structures:
    - [self, POSITIONAL_OR_KEYWORD]
    - [loops, POSITIONAL_OR_KEYWORD]
  ftgrid.diagrams.model:Derivation:
    vev: null
    loops: null
    sums: null
    diagrams: null
    values:
    - [self, POSITIONAL_OR_KEYWORD]
    write:
    - [self, POSITIONAL_OR_KEYWORD]
    - [folder, POSITIONAL_OR_KEYWORD]
    - [force, KEYWORD_ONLY, 'False']
  ftgrid.diagrams.model:DiagramSum: {name: null, structure: null, description: null, diagrams: null, definition: null,
    text: null}
  ftgrid.diagrams.model:Diagram: {name: null, integrand: null, weights: null, graph: null, routing: null, terms: null,
    definition: null, text: null}
  ftgrid.runner.outcome:Outcome: {name: null, path: null, state: null, points: null, converged: null, error: null,
    seconds: null, message: null, exit_status: null, of: null}
  ftgrid.grid.interpolation:InterpolatedGrid:
    name: null
    m2t: null
    eps_order: null
    value: null
    error: null
    converged: null
    samples: null
    slopes: null
    provenance: null
    use_unconverged: null
    at:
    - [self, POSITIONAL_OR_KEYWORD]
    - [m2t, POSITIONAL_OR_KEYWORD]
    - [derivative, POSITIONAL_OR_KEYWORD, '0']
    covariance: null
    of: null
    range: null
    to_gvar:
    - [self, POSITIONAL_OR_KEYWORD]
    to_pyerrors:
    - [self, POSITIONAL_OR_KEYWORD]
    usable: null
    with_unconverged:
    - [self, POSITIONAL_OR_KEYWORD]
  ftgrid.grid.correlated:CorrelatedSamples:
    replicas: null
    systematic: null
    covariance: null
    error: null
    to_gvar:
    - [self, POSITIONAL_OR_KEYWORD]
    to_pyerrors:
    - [self, POSITIONAL_OR_KEYWORD]
    value: null
  ftgrid.grid.model:Provenance: {definition: null, digest: null, loops: null, mass_dimension: null, engine: null,
    settings: null, ftgrid_version: null, pysecdec_version: null, date: null}
  ftgrid.expansion.series:Series:
    name: null
    definition: null
    digest: null
    limit: null
    order: null
    power: null
    value: null
    error: null
    exact: null
    coefficients:
    - [self, POSITIONAL_OR_KEYWORD]
    first:
    - [self, POSITIONAL_OR_KEYWORD]
    - [terms, POSITIONAL_OR_KEYWORD]
  ftgrid.expansion.series:Coefficient: {error: null, logs: null, order: null, power: null, value: null}
  ftgrid.expansion.series:IntegralSeries:
    name: null
    definition: null
    digest: null
    limit: null
    order: null
    power: null
    value: null
    error: null
    exact: null
    at:
    - [self, POSITIONAL_OR_KEYWORD]
    - [m2t, POSITIONAL_OR_KEYWORD]
    - [derivative, POSITIONAL_OR_KEYWORD, '0']
    - [terms, POSITIONAL_OR_KEYWORD, None]
    coefficients:
    - [self, POSITIONAL_OR_KEYWORD]
    first:
    - [self, POSITIONAL_OR_KEYWORD]
    - [terms, POSITIONAL_OR_KEYWORD]
  ftgrid.expansion.truncation:Sum: {error: null, terms: null, truncation: null, value: null}
  ftgrid.expansion.series:VevSeries:
    name: null
    definition: null
    digest: null
    limit: null
    order: null
    power: null
    value: null
    error: null
    exact: null
    at:
    - [self, POSITIONAL_OR_KEYWORD]
    - [m2t, POSITIONAL_OR_KEYWORD]
    - [Lt, POSITIONAL_OR_KEYWORD, '0.0']
    - [derivative, POSITIONAL_OR_KEYWORD, '0']
    - [terms, POSITIONAL_OR_KEYWORD, None]
    coefficients:
    - [self, POSITIONAL_OR_KEYWORD]
    first:
    - [self, POSITIONAL_OR_KEYWORD]
    - [terms, POSITIONAL_OR_KEYWORD]
  ftgrid.expansion.series:VevSum: {lo: null, lo_error: null, nlo: null, nlo_error: null, terms: null}
  ftgrid.vev.parts:Parts:
    vev: null
    m2t: null
    Lt: null
    by_power: null
    checks: null
    order_of:
    - [self, POSITIONAL_OR_KEYWORD]
    - [structure, POSITIONAL_OR_KEYWORD]
    summed:
    - [self, POSITIONAL_OR_KEYWORD]
    - [alpha_s, POSITIONAL_OR_KEYWORD]
    - [Nc, POSITIONAL_OR_KEYWORD, '3']
    - [CF, POSITIONAL_OR_KEYWORD, None]
    - [nl, POSITIONAL_OR_KEYWORD, '3']
    - [nh, POSITIONAL_OR_KEYWORD, '1']
  ftgrid.vev.parts:Check: {detail: null, status: null}
  ftgrid.vev.nlo:Coefficients:
    m2t: null
    lo: null
    nlo: null
    lo_error: null
    nlo_error: null
    summed:
    - [self, POSITIONAL_OR_KEYWORD]
    - [alpha_s, POSITIONAL_OR_KEYWORD]
    - [Nc, POSITIONAL_OR_KEYWORD, '3']
    - [CF, POSITIONAL_OR_KEYWORD, None]
  ftgrid.vev.bare_sums:ValueWithError: {error: null, value: null}
  ftgrid.matching.coefficients:Matching:
    currents: null
    fields: null
    Lt: null
    series: null
    poles: null
    anomalous_dimensions: null
    measured_gamma: null
    at:
    - [self, POSITIONAL_OR_KEYWORD]
    - [t, POSITIONAL_OR_KEYWORD]
    - [mu, POSITIONAL_OR_KEYWORD, '2.0']
    - [nf, KEYWORD_ONLY]
    - [alpha_s, KEYWORD_ONLY, None]
    - [alpha_s_mz, KEYWORD_ONLY, None]
    - [lambda_msbar, KEYWORD_ONLY, None]
    - [fixed_order, KEYWORD_ONLY, 'False']
    - [scale_factor, KEYWORD_ONLY, '1.0']
    - [variation, KEYWORD_ONLY, '(0.5, 2.0)']
    current: null
    parts: null
    parts_error: null
    pt_order: null
    summed:
    - [self, POSITIONAL_OR_KEYWORD]
    - [alpha_s, POSITIONAL_OR_KEYWORD]
    - [nf, POSITIONAL_OR_KEYWORD]
  ftgrid.matching.coefficients:MatchingCurve: {t: null, mu: null, nf: null, alpha_s: null, fixed_order: null, variation: null,
    matching_scale: null, matching_alpha_s: null, zeta: null, error: null, lower: null, upper: null, scale_error: null}
  ftgrid.matching.renormalisation:AnomalousDimension: {error: null, known: null, value: null}
  ftgrid.theory.prediction:Prediction:
    observable: null
    setup: null
    point: null
    lo: null
    nlo: null
    lo_scale_error: null
    nlo_scale_error: null
    numerical_error: null
    sensitivity: null
    nonperturbative: null
    warnings: null
    nnlo: null
    nnlo_scale_error: null
    gluon_condensate_coefficient: null
    power_correction: null
    large_beta0_remainder: null
    at_order:
    - [self, POSITIONAL_OR_KEYWORD]
    - [pt_order, POSITIONAL_OR_KEYWORD]
    mass_accuracy: null
    nonperturbative_mass_shift: null
    perturbative_error: null
    perturbative_source: null
    scale_error: null
    total_mass_accuracy: null
    value: null
  ftgrid.theory.running:Point: {t: null, mu: null, alpha_s: null, mass: null, sea: null, reference: null, Lt: null,
    m2t: null}
  ftgrid.advice:Advice:
    mass: null
    sources: null
    excluded: null
    model: null
    window: null
    artefacts: null
    alpha_s_error: null
    budget: null
    error: null
    includes_power_corrections: null
    lattice_error: null
    nonperturbative: null
    numerical_error: null
    perturbative_source: null
    rounded:
    - [self, POSITIONAL_OR_KEYWORD]
    scale_error: null
    spacing_error: null
  ftgrid.mass.extraction:MassFit:
    mass: null
    sources: null
    excluded: null
    model: null
    warnings: null
    data: null
    chi2: null
    expected_chi2: null
    p_value: null
    fitted: null
    gradient: null
    solutions: null
    mass_range: null
    correlations: null
    sample_factor: null
    spacing: null
    not_estimated: null
    correlated_mass: null
    alpha_s_error: null
    at_scale:
    - [self, POSITIONAL_OR_KEYWORD]
    - [mu, POSITIONAL_OR_KEYWORD]
    budget: null
    discretisation: null
    dof: null
    error: null
    headline:
    - [self, POSITIONAL_OR_KEYWORD]
    includes_power_corrections: null
    lattice_error: null
    nonperturbative: null
    notes: null
    numerical_error: null
    perturbative_source: null
    record:
    - [self, POSITIONAL_OR_KEYWORD]
    rgi: null
    rounded:
    - [self, POSITIONAL_OR_KEYWORD]
    scale_error: null
    spacing_error: null
    weights: null
  ftgrid.lattice.result:Analysis:
    mass: null
    sources: null
    excluded: null
    model: null
    warnings: null
    not_estimated: null
    study: null
    t: null
    curves: null
    projection: null
    stability: null
    windows: null
    artefacts: null
    unimproved: null
    alpha_s_error: null
    at_scale:
    - [self, POSITIONAL_OR_KEYWORD]
    - [mu, POSITIONAL_OR_KEYWORD]
    budget: null
    error: null
    headline:
    - [self, POSITIONAL_OR_KEYWORD]
    includes_power_corrections: null
    lattice_error: null
    nonperturbative: null
    notes: null
    numerical_error: null
    perturbative_source: null
    record:
    - [self, POSITIONAL_OR_KEYWORD]
    rgi: null
    rounded:
    - [self, POSITIONAL_OR_KEYWORD]
    scale_error: null
    spacing_error: null
  ftgrid.mass.budget:MassResult:
    mass: null
    sources: null
    excluded: null
    model: null
    warnings: null
    alpha_s_error: null
    at_scale:
    - [self, POSITIONAL_OR_KEYWORD]
    - [mu, POSITIONAL_OR_KEYWORD]
    budget: null
    error: null
    headline:
    - [self, POSITIONAL_OR_KEYWORD]
    includes_power_corrections: null
    lattice_error: null
    nonperturbative: null
    notes: null
    numerical_error: null
    perturbative_source: null
    record:
    - [self, POSITIONAL_OR_KEYWORD]
    rgi: null
    rounded:
    - [self, POSITIONAL_OR_KEYWORD]
    scale_error: null
    spacing_error: null
  ftgrid.mass.budget:ErrorBudget:
    mass: null
    sources: null
    excluded: null
    alpha_s_error: null
    budget: null
    error: null
    includes_power_corrections: null
    lattice_error: null
    nonperturbative: null
    numerical_error: null
    perturbative_source: null
    rounded:
    - [self, POSITIONAL_OR_KEYWORD]
    scale_error: null
    spacing_error: null
  ftgrid.mass.table:Measurements: {source: null, files: null, kind: null, arrays: null, time_unit: null, notes: null,
    covariance: null, ensemble: null, error: null, lattice_units: null, lines: null, spacing: null, spacing_error: null,
    t: null, value: null}
  ftgrid.inputs.dataset:Dataset: {source: null, files: null, kind: null, arrays: null, time_unit: null, notes: null}
  ftgrid.lattice.tree_level:Action: {name: null, propagator: null, power: null, flow: null, derivative: null, tastes: null,
    c_fl: null}
  ftgrid.lattice.synthetic:Recipe:
    quark: null
    observable: null
    pt_order: null
    window: null
    spacings_fm: null
    spacing_error: null
    configurations: null
    flow_times: null
    noise: null
    tau_int: null
    artefact:
    - [a2_over_t, POSITIONAL_OR_KEYWORD]
    - [am2, POSITIONAL_OR_KEYWORD]
    replicas: null
    replica_scatter: null
    model: null
  ftgrid:FtgridError: {exit_status: null}
  ftgrid:InputError: {exit_status: null}
  ftgrid:MistypedOperatorError: {exit_status: null}
  ftgrid:NoUniqueMassError: {exit_status: null}
  ftgrid:ToolError: {exit_status: null}
  ftgrid.theory.observables:Ingredient: {massless: null, theta: null, vev: null}
  ftgrid.theory.observables:Observable: {length_dimension: null, ingredients: null, formula: null, power_correction: null,
    has_reference: null, derivative_of: null, columns: null, unit: null, vevs: null}
