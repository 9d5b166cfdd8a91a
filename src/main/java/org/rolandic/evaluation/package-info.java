/** Training and scoring on recordings, and benchmarks of methods with their statistics. */
@Internal
package org.rolandic.evaluation;

import org.rolandic.support.Internal;
