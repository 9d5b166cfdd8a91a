/** A simulated person, for the demo, the tests and the speed benchmarks. It never backs a claim of accuracy. */
@Internal
package org.rolandic.simulation;

import org.rolandic.support.Internal;
