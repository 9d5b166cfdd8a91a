# The default method with and without cleaning: the table in docs/cleaning.md. docs/accuracy.md describes the folders.
datasets:
  - name: left-right
    folder: left-right
    events: {T1: left, T2: right}
  - name: fists-feet
    folder: fists-feet
    events: {T1: fists, T2: feet}
protocols: [live]
methods: [adaptive]
pipelines:
  sobi: {clean: sobi}
  eog: {clean: eog}
