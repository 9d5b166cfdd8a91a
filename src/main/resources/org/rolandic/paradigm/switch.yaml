# The brain switch: imagined movement lifts the cursor, and rest lets it sink. cursor.yaml explains the keys.
version: 1
runs:
  - task: cursor
    name: switch
    model: move-rest
    instructions: At "move", imagine opening and closing a hand. At "rest", do nothing. Keep your eyes on the cue.
    trialsPerClass: 10
    jitterSeconds: 0.5
