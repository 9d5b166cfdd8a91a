/** The command line. Results go to standard output; progress and logs go to standard error. */
@Internal
package org.rolandic.cli;

import org.rolandic.support.Internal;
