/** Readers of EEG files, and the XDF encoder. */
@Internal
package org.rolandic.recording;

import org.rolandic.support.Internal;
