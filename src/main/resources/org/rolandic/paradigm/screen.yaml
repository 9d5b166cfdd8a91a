# Finds a person's best task in under eight minutes. Each run also adapts its model, so no trial is wasted.
version: 1
runs:
  - &trying
    task: cursor
    name: left and right
    model: left-right
    instructions: Imagine opening and closing your left or your right hand, as the cue says. Keep your eyes on the cue.
    trials: 26
    # The verdict's test holds exactly only if no cue tells anything about the next.
    order: independent
    readySeconds: 1
    jitterSeconds: 0.3
    resultSeconds: 0.5
    breakSeconds: 2

  - <<: *trying
    name: move and rest
    model: move-rest
    instructions: At "move", imagine opening and closing a hand. At "rest", do nothing.

  - <<: *trying
    name: fists and feet
    model: fists-feet
    instructions: Imagine clenching both fists, or moving both feet, as the cue says.

  # On noise it recommends a model in at most one session of twenty, having allowed for trying three.
  - task: recommend
    name: verdict
