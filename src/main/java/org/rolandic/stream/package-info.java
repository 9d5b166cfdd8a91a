/** Channels, chunks, markers and timing: what a stream is, wherever it comes from. */
@Internal
package org.rolandic.stream;

import org.rolandic.support.Internal;
