/** The data folder: models, profiles, the record of a session as XDF, and its replay. */
@Internal
package org.rolandic.store;

import org.rolandic.support.Internal;
