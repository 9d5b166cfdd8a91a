# The thesis's Algorithm 1 on its own features: log power in 2 Hz bins after a Laplacian.
method: multitask-linear
blocks:
  - kinds: [power]
    reference: laplacian
