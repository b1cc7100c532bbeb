package org.g2kit.backup;

import java.util.Optional;
import org.g2kit.model.BankLocation;

/**
 * Something to tell the user about a backup or a list.
 *
 * @param problem whether it keeps something from being restored
 * @param bank the one that it concerns, if that is known
 * @param location the place in that bank, or 0
 * @param subject a file, or the name of a patch
 */
public record Remark(boolean problem, Optional<Bank> bank, int location, String subject, String text) {
    static Remark problem(Object subject, String text) {
        return new Remark(true, Optional.empty(), 0, subject.toString(), text);
    }

    static Remark note(Object subject, String text) {
        return new Remark(false, Optional.empty(), 0, subject.toString(), text);
    }

    static Remark unread(Object subject, BankLocation place) {
        return note(
                        subject,
                        "The " + place.kind().word() + " at " + place
                                + " could not be read when the backup was made, so that place is left alone.")
                .in(Optional.of(Bank.of(place)));
    }

    Remark in(Optional<Bank> known) {
        return new Remark(problem, known, location, subject, text);
    }

    Remark at(BankLocation place) {
        return new Remark(problem, Optional.of(Bank.of(place)), place.location(), subject, text);
    }

    @Override
    public String toString() {
        return subject + ": " + text;
    }
}
