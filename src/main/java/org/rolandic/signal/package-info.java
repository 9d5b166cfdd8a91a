/** Filters, ring buffers and the geometry of covariance matrices. A row holds one sample of every lane. */
@Internal
package org.rolandic.signal;

import org.rolandic.support.Internal;
