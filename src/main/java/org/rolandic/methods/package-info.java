/** The methods, one family to a file. Each family is registered as a service, as outside methods are. */
@Internal
package org.rolandic.methods;

import org.rolandic.support.Internal;
