# Moves a band's power up or down from the session's baseline, after the work with people with ALS in Jayaram's
# thesis. Only simulated signal has been through it. cursor.yaml explains the other keys.
version: 1
runs:
  - task: neurofeedback
    classes: [up, down]
    # The thesis's decoder runs beside the feedback, and cleans its signal. It needs 225 Hz: below that, delete this line.
    pipeline: neurofeedback
    instructions: First rest until the tone. Then find a way to make the cursor rise or sink, as the cue says.

    # The cursor's height is the log power of this band, on those of the channels that the cap has. A band below 7 Hz
    # is open to eye movements.
    band: [1, 5]
    channels: [Pz, P1, P2, POz, CPz]
    smoothSeconds: 5

    # The rest that gives the mean and the deviation, once in a session. A target lies two deviations away.
    baselineSeconds: 60

    trialsPerClass: 10
    readySeconds: 3
    cueSeconds: 60
    resultSeconds: 2
