# The thesis's comparison of a multitask prior with ridge regression, over the number of calibration trials.
# Its own recordings are not public, so this runs on the PhysioNet motor imagery set: --data holds S001 to S109.
datasets:
  - name: physionet
    sessions: ["S*/*R{04,08,12}.edf*"]
    events: {T1: left, T2: right}
protocols: [learning-curve]
calibration: [0, 5, 10, 20]
settings: {blocks: [{kinds: [power], reference: laplacian}]}  # the thesis's features, which the controls read too
methods: [multitask-linear, multitask-linear-fd, multitask-logistic, multitask-logistic-fd]
pipelines:
  ridge-own: {method: ridge, trials: own}
  ridge-fd-own: {method: ridge-fd, trials: own}
  logistic-fd-own: {method: logistic-fd, trials: own}
  ridge-pooled: {method: ridge, trials: pooled}
