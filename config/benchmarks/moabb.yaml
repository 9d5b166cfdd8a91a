# MOABB's protocol (Jayaram and Barachant 2018): five folds within each session, all channels, ROC-AUC.
# --data is the folder of the PhysioNet motor imagery set, which holds S001 to S109.
datasets:
  - name: physionet
    sessions: ["S*/*R{04,08,12}.edf*"]
    events: {T1: left, T2: right}
protocols: [within-session]
score: auc
settings: {channels: all, trialStart: 0, trialEnd: 3}
methods: [ts-svm, csp-lda, dlcsp-slda, trcsp-lda, fbcsp-svm, am-svm]
