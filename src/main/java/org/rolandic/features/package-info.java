/** From samples to one feature vector per block and window. Nothing here knows a label. */
@Internal
package org.rolandic.features;

import org.rolandic.support.Internal;
