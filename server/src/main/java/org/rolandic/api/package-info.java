/** The server as programs and pages meet it: routes, messages in and out, metrics, and the wiring of its parts. */
@Internal
package org.rolandic.api;

import org.rolandic.support.Internal;
