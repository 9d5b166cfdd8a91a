/** The Netty endpoints. They carry messages and requests, and know nothing of EEG. */
@Internal
package org.rolandic.net;

import org.rolandic.support.Internal;
