/** Removes eye and muscle artefacts with spatial filters that are fitted to past signal. */
@Internal
package org.rolandic.cleaning;

import org.rolandic.support.Internal;
