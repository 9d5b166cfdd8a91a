# A cursor without cues, until it is stopped. No label is learned.
version: 1
runs:
  - task: free
    # seconds: 120
