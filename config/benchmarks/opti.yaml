# The joint-optimisation paper: fists against feet, 50 subjects for transfer, the first 20 trials for calibration.
# --data is the folder of the PhysioNet motor imagery set, which holds S001 to S109.
datasets:
  - name: physionet
    sessions: ["S*/*R{06,10,14}.edf*"]
    events: {T1: fists, T2: feet}
    transfer: 50
protocols: [learning-curve]
calibration: [20]
settings: {channels: all, trials: own}
methods: [opti3, opti2, hdspec-slda, rcsp-slda, divcsp-as]
