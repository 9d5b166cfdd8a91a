/** The running server: the engine's thread, and all that feeds it, steers it and carries its results away. */
@Internal
package org.rolandic.api;

import org.rolandic.support.Internal;
