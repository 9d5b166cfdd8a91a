/** A thin binding to liblsl, and the source and outlets on top of it. */
@Internal
package org.rolandic.lsl;

import org.rolandic.support.Internal;
