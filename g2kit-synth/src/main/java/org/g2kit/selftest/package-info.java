/** Lets an owner show what works on a real G2. */
@Internal
@NullMarked
package org.g2kit.selftest;

import org.g2kit.model.Internal;
import org.jspecify.annotations.NullMarked;
