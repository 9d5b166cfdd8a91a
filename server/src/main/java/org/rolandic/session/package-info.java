/** The engine's thread and what it owns: the amplifier's connection, and one person's session with its run and scores. */
@Internal
package org.rolandic.session;

import org.rolandic.support.Internal;
