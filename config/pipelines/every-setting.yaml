# A pipeline with every key. Use it with `--method config/pipelines/every-setting.yaml`.
# A key that is left out keeps the method's own value.

method: adaptive

rate: 100        # Hz; every stream is resampled to it
window: 1        # seconds
hop: 0.04        # seconds between results
trialStart: 0.5  # seconds after the cue
trialEnd: 4
recentre: 120    # time constant in seconds of the label-free running centre; 0 turns it off
forget: 0        # the share of what was learned that each new trial takes away, such as 0.01

lambda: 0        # multitask and ridge methods: the weight of the prior; 0 chooses it by cross-validation
init: ones       # multitask-*-fd: the first spatial weights, ones or pooled
trials: auto     # refitted methods: auto, own or pooled

# Each block is one member of `adaptive`. Other methods read the blocks as one vector.
blocks:
  - kinds: [tangent]           # any of am, fm, power, tangent
    channels: [C3, C4, Cz, FC3, FC4, CP3, CP4]  # in order of preference, or `all`; by default the FC, C and CP rows
    limit: 7                   # the most channels to take of those that the recordings have
    reference: none            # none, average or laplacian
    bands: [[8, 13], [13, 30]]
  - kinds: [am, fm, power]
    reference: laplacian

# Beside `blocks`, these two keys change every block at once:
# channels: all
# bands: [[8, 30]]
