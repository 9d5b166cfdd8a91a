"""Independent answers for the P300 decoder's tests: `erp.py NAME` reads JSON arguments and prints JSON."""

import json
import sys

import numpy as np
from scipy import stats


def log_bayes_factor(eeg, own, common, mean, spatial, common_variance):
    """The two Gaussian densities of all frames at once, with and without a response to the symbol's flashes."""
    eeg, own, common, mean = map(np.array, (eeg, own, common, mean))
    frames, channels = eeg.shape
    without = np.kron(np.eye(channels), np.eye(frames) + common_variance * common @ common.T)
    attended = stats.multivariate_normal((mean @ own.T).ravel(), without + np.kron(spatial, own @ own.T))
    return attended.logpdf(eeg.T.ravel()) - stats.multivariate_normal(cov=without).logpdf(eeg.T.ravel())


if __name__ == "__main__":
    print(json.dumps(globals()[sys.argv[1]](*json.load(sys.stdin))))
