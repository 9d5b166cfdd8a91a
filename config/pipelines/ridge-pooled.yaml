# The thesis's control: ridge regression on all training subjects' trials together with the user's own.
method: ridge
trials: pooled
