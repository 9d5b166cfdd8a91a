/** The one engine: from chunks and markers to windows, trials and decisions. It has no thread, socket or wall clock. */
@Internal
package org.rolandic.engine;

import org.rolandic.support.Internal;
