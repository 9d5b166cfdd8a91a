# A pipeline with every key. Use it with `--method config/pipelines/every-setting.yaml`.
# A key that is left out keeps the method's own value. One that the method would ignore gets a warning.

method: adaptive

rate: 100        # Hz; every stream is resampled to it. A band may reach 0.4 of it, so 90 Hz needs 225
window: 1        # seconds
hop: 0.04        # seconds between results
trialStart: 0.5  # seconds after the cue
trialEnd: 4      # at most 120
recentre: 120    # time constant in seconds of the label-free running centre; 0 turns it off
forget: 0        # the share of what was learned that each new trial takes away, such as 0.01
clean: none      # none, sobi or eog

lambda: 0        # multitask, ridge and logistic methods: the weight of the prior in training; 0 chooses it
adaptLambda: 0   # multitask methods: its weight against the user's own trials; 0 chooses it
leastAccuracy: 0 # multitask methods: leaves out of the prior a folder that scores less on its own trials, such as 0.6
retrain: false   # multitask methods: keeps the trials, and trains the prior again with each session added
init: pooled     # multitask-*-fd: the first spatial weights, pooled or ones
trials: auto     # refitted methods: auto, own or pooled

# Each block is one member of `adaptive`. Other methods read the blocks as one vector.
blocks:
  - kinds: [tangent]           # any of am, fm, power, tangent
    channels: [C3, C4, Cz, FC3, FC4, CP3, CP4]  # in order of preference, or `all`; by default the FC, C and CP rows
    limit: 7                   # the most channels to take of those that the recordings have
    reference: none            # none, average or laplacian
    bands: [[8, 13], [13, 30]]
  - kinds: [am, fm, power]     # without `bands`, power has eleven 2 Hz bins from 7 to 29 Hz
    reference: laplacian

# Beside `blocks`, these two keys change every block at once:
# channels: all
# bands: [[8, 30]]

# A band may be the word `alpha`, as in `bands: [[4, 8], alpha]`: 2 Hz to each side of the person's own peak.
# eyesClosed: closed.xdf       # a recording at rest in which to find the peak, relative to this file
# eyesOpen: open.xdf           # optional
# alphaPeak: 8.5               # or the peak in Hz
