# CSP and LDA on the user's own trials alone, refitted after each.
method: csp-lda
trials: own
