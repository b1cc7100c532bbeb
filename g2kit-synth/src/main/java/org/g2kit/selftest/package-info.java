/** Lets an owner show what works on a real G2. Internal: it may change in any release. */
@NullMarked
package org.g2kit.selftest;

import org.jspecify.annotations.NullMarked;
