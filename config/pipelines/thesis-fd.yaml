# The thesis's feature decomposition on all channels, started from a pooled fit (its Algorithm 3).
method: multitask-linear-fd
channels: all
