# Spatial-spectral boosting on BCI Competition IV 2a, from the first session to the second, scored by kappa.
# --data is the folder with A01T.gdf to A09E.gdf, and the published labels in true_labels/A01E.mat and so on.
datasets:
  - name: bci-iv-2a
    sessions: ["A??T.gdf", "A??E.gdf"]
    subject: "A\\d\\d"
    events: {769: left, 770: right, 771: feet, 772: tongue}
    labels: {marker: 783, folder: true_labels, variable: classlabel, markers: [769, 770, 771, 772]}
    channels: [Fz, FC3, FC1, FCz, FC2, FC4, C5, C3, C1, Cz, C2, C4, C6, CP3, CP1, CPz, CP2, CP4, P1, Pz, P2, POz]
protocols: [across-sessions]
score: kappa
methods: [cssbp-rp, cssbp, rcsp-rp, rcsp-slda]
