/** The record of a session as XDF, and its replay. */
@Internal
package org.rolandic.session;

import org.rolandic.support.Internal;
