package org.g2kit.editor.api;

import org.g2kit.support.BadInput;

/** For the numbers of intents that no rule of the G2 checks later. */
final class Ranges {
    private Ranges() {}

    static void check(String key, int number, int min, int max) {
        if (number < min || number > max) {
            throw new BadInput("'" + key + "' goes from " + min + " to " + max + ", not " + number + ".");
        }
    }
}
