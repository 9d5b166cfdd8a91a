/** The P300 decoder: which symbol's flashes the EEG answers, learned without a calibration. */
@Internal
package org.rolandic.erp;

import org.rolandic.support.Internal;
