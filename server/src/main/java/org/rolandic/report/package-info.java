/** From recordings to a page and a table: the scores, what the brain did, and whether it was the brain. */
@Internal
package org.rolandic.report;

import org.rolandic.support.Internal;
