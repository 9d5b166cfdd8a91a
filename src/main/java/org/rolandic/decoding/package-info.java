/** Pipelines, methods and models: from a trial's features to class probabilities. */
@Internal
package org.rolandic.decoding;

import org.rolandic.support.Internal;
