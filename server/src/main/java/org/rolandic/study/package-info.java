/** From paths to recordings with their person, day and events, for reports and exports. */
@Internal
package org.rolandic.study;

import org.rolandic.support.Internal;
