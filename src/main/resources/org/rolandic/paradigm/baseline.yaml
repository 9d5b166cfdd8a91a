# A minute of rest with open eyes, and one with closed eyes. The page sounds a tone when each ends.
version: 1
runs:
  - task: baseline
    name: eyes open
    instructions: Sit still, relax, and look at the cross until the tone.
    seconds: 60
    breakSeconds: 3

  - task: baseline
    name: eyes closed
    instructions: Close your eyes, relax, and stay awake. Open them at the tone.
    seconds: 60
