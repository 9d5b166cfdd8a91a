# Memory against arithmetic, for people who cannot imagine movement, as Jayaram et al. (2017) ran it with people with
# ALS. Only simulated signal has been through it. cursor.yaml explains the keys.
version: 1
runs:
  - &block
    task: cursor
    name: first half
    # Starts with no prior. Name a model that was trained with `--method memory-arithmetic` to start from other people.
    # model: our-prior
    classes: [memory, arithmetic]
    pipeline: memory-arithmetic
    instructions: Think as each cue says, for as long as it shows.
    prompts:
      memory: Think of a happy memory of your own.
      arithmetic: Keep subtracting 7, starting from 300.
    trialsPerClass: 10
    readySeconds: 5
    jitterSeconds: 1
    cueSeconds: 35
    resultSeconds: 0
    feedback: off
    breakSeconds: 120

  - <<: *block
    name: second half
