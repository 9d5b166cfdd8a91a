# A whole study of about 20 minutes: does real feedback beat sham? Copy it into the data folder's paradigms/ and
# change it there. cursor.yaml explains the keys.
version: 1

# Everybody gets the same cues. Leave the seed out to draw them anew for each person.
seed: 2024

runs:
  - task: baseline
    name: eyes open
    model: left-right
    instructions: Sit still, relax, and look at the cross until the tone.
    seconds: 60
    breakSeconds: 3

  - task: baseline
    name: eyes closed
    instructions: Close your eyes, relax, and stay awake. Open them at the tone.
    seconds: 60
    breakSeconds: 10

  - task: cursor
    name: training
    instructions: Imagine opening and closing the hand that the cue shows. Keep your eyes on the cue.
    # With true, the run waits here until the operator resumes it.
    wait: false
    trialsPerClass: 20
    jitterSeconds: 1
    breakSeconds: 60

  # The three test runs share one frozen decoder, so that they differ only in their feedback.
  - &test
    task: cursor
    name: test A
    instructions: Go on as before.
    trialsPerClass: 12
    jitterSeconds: 1
    adapt: false
    feedback: on
    breakSeconds: 45

  # The person's screen shows a run's name, so this one does not give itself away.
  - <<: *test
    name: test B
    feedback: sham
    shamHitRate: 0.7

  - <<: *test
    name: test C
    instructions: Go on as before. This time there is no cursor.
    feedback: off
