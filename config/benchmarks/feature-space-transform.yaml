# The feature space transform paper: fists against feet, 50 subjects for transfer, few calibration trials.
# --data is the folder of the PhysioNet motor imagery set, which holds S001 to S109.
datasets:
  - name: physionet
    sessions: ["S*/*R{06,10,14}.edf*"]
    events: {T1: fists, T2: feet}
    transfer: 50
protocols: [learning-curve]
calibration: [0, 10, 14, 20]  # the paper's POOL is `pool` at zero trials
settings: {channels: all}
methods: [fused, trans, calib, pool]
