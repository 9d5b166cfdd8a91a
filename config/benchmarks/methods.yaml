# Every method, live, on three data sets: the table in docs/methods.md. docs/accuracy.md describes the folders.
datasets:
  - name: left-right
    folder: left-right
    events: {T1: left, T2: right}
  - name: fists-feet
    folder: fists-feet
    events: {T1: fists, T2: feet}
  - name: openbci
    folder: openbci
    sessions: ["day1/*", "day2/*"]
    subject: ""  # one person
    events: {1: idle, 2: left, 3: right}
    channels: [C3, C4, Cz, FC1, FC2, FC5, FC6, CP1, CP2, CP5, CP6]
    protocols: [live-sessions]
protocols: [live]
methods: [adaptive, multitask-linear, multitask-logistic, multitask-linear-fd, multitask-logistic-fd,
  csp-lda, dlcsp-slda, trcsp-lda, fbcsp-svm, ts-svm, am-svm, ridge, ridge-fd, logistic, logistic-fd,
  am-lda, fm-lda, amfm-lda, am-lda-laplacian, fm-lda-laplacian, amfm-lda-laplacian, am-lda-csp, fm-lda-csp, amfm-lda-csp,
  rcsp-slda, hdspec-slda, divcsp-as, opti2, opti3, calib, pool, trans, fused,
  ovr-csp, jad, divovr-ws, divjad-ws, cssbp, cssbp-rp, rcsp-rp]
