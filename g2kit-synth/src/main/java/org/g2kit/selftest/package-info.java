/** Lets an owner show what works on a real G2. */
@NullMarked
package org.g2kit.selftest;

import org.jspecify.annotations.NullMarked;
