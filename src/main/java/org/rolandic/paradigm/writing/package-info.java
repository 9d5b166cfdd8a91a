/** The spellers and what they share: the language model, the board of symbols and the text. */
@Internal
package org.rolandic.paradigm.writing;

import org.rolandic.support.Internal;
