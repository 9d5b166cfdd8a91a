# One block of cued trials with a cursor, for whichever model runs. It shows every key of a cursor run.
# To change it, copy it into the data folder's paradigms/ under a name of your own.
version: 1

# The same seed gives the same cues and jitter. Without one, each start draws its own, which the session file keeps.
# seed: 1

runs:
  - task: cursor
    name: cursor

    # A model to swap in first, or else classes for one with no prior, and its method.
    # model: left-right
    # classes: [hand, tongue]
    # pipeline: adaptive

    instructions: Keep your eyes on the cue, and imagine its movement for as long as it shows.
    instructionSeconds: 3
    # With true, the run stays at its instructions until it is resumed.
    wait: false

    # `trials: 25` gives the number of all trials instead.
    trialsPerClass: 10
    # balanced: equally many of each class, shuffled. independent: each cue is drawn by itself.
    order: balanced

    # A trial: the cross, for readySeconds plus up to jitterSeconds; the cue; the result.
    # The decoder learns what rest looks like only from pauses of 2.3 s or more between two cues.
    readySeconds: 1.5
    jitterSeconds: 0.5
    cueSeconds: 4
    resultSeconds: 1

    # Words to show with a cue.
    # prompts: {left: Squeeze a ball in your left hand}

    # Whether the decoder learns the trials.
    adapt: true

    # on, off or sham. A sham cursor owes nothing to the EEG, and ends at the cued target with shamHitRate.
    feedback: on
    shamHitRate: 0.7

    # The break before the next run.
    breakSeconds: 0
