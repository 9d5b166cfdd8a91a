# A small benchmark with every key, for the PhysioNet motor imagery set: --data is the folder that holds S001, S002, ...
datasets:
  - name: left-right
    folder: .                 # below --data
    sessions: ["S00[1-8]/*R{04,08,12}.edf*"]  # one glob for each session of a subject, in order
    subject: "S\\d+"          # its first match in a file's path names the subject; by default the first folder
    events: {T1: left, T2: right}
    # channels: [C3, C4, Cz]  # as --channels
    # pick: [C3, C4, Cz]      # as --pick
    # markers: Cues           # as --markers; `trigger`, `triggerMask` and `rate` are as their options too
    # transfer: 4             # the first four subjects only train; by default each subject trains on all others
    # protocols: [live]       # instead of those below

# live, across-subjects, learning-curve, within-session, across-sessions, live-sessions
protocols: [live, within-session, learning-curve]
folds: 5
calibration: [0, 10, 20]
score: accuracy               # or auc, or kappa

methods: [adaptive, csp-lda, ts-svm]  # the report compares the first with each other one
# settings: {channels: all}   # pipeline keys for all of `methods`
pipelines:                    # more methods, with the keys of a pipeline file
  forgetful: {method: adaptive, forget: 0.05}
