/** Mathematics on vectors and matrices, without EEG. Labels count from zero. */
@Internal
package org.rolandic.learning;

import org.rolandic.support.Internal;
