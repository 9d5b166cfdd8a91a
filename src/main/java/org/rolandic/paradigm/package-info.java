/** What a person is asked to do and is shown, as state machines with no thread, socket or wall clock. */
@Internal
package org.rolandic.paradigm;

import org.rolandic.support.Internal;
