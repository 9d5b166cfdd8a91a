# Recalling a happy memory against mental subtraction, in trials of 35 s (Jayaram et al. 2017).
# As it stands, this is the built-in pipeline `memory-arithmetic`. It was tested on simulated recordings only.
method: multitask-linear
retrain: true    # train the prior again between sessions, with the last one added
trialEnd: 35
window: 2
hop: 0.2
recentre: 600    # long against a trial, so that the centre does not take the trial's own change away
blocks:
  - kinds: [am, fm]
    channels: [Fz, Pz]
bands: [[4, 8], [8, 13]]

# The paper's patients had no common alpha band, and some had no theta rhythm. For them, replace the line above with:
# bands: [alpha]
# eyesClosed: closed.xdf   # some minutes at rest; the paths are relative to this file
# eyesOpen: open.xdf
