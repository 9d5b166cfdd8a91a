/** Errors, files, JSON and threads, as every other package needs them. */
@Internal
package org.rolandic.support;
