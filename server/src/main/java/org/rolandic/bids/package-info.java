/** Writes recordings as an EEG-BIDS data set. */
@Internal
package org.rolandic.bids;

import org.rolandic.support.Internal;
