package org.g2kit.editor;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.g2kit.backup.Bank;
import org.g2kit.device.Stored;
import org.g2kit.model.BankLocation;
import org.g2kit.model.Kind;
import org.g2kit.model.Patch;
import org.g2kit.protocol.Address;
import org.g2kit.testing.Sketch;
import org.g2kit.virtual.VirtualG2;

/** Fills and reads the patch banks of a virtual G2, as text such as "Pad Bass - Lead", where a dash is a free place. */
public final class Banks {
    private static final String NOTES = "Notes of ";

    private Banks() {}

    /** Each name gets a patch of its own, so that a name on the wrong content is noticed. */
    public static Patch patch(String name) {
        return Sketch.voice().withName(name).withNotes(NOTES + name);
    }

    /** It goes by way of slot D. */
    public static void fill(VirtualG2 g2, String first, String names) throws IOException {
        BankLocation start = SampleIntents.place(first);
        int location = start.location();
        for (String name : names.split(" ", -1)) {
            if (!name.equals("-")) {
                g2.panel().load(Address.D, patch(name));
                g2.panel().store(Address.D, Bank.of(start).at(location));
            }
            location++;
        }
    }

    /** From the first place to the last that is occupied. Content that belongs to another name follows in brackets. */
    public static String of(VirtualG2 g2, int bank) {
        List<String> names = new ArrayList<>();
        try {
            for (BankLocation place : new Bank(Kind.PATCH, bank).places()) {
                Optional<Stored> stored = g2.stored(place);
                names.add(stored.isEmpty() ? "-" : words(stored.get()));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return String.join(" ", names).replaceAll("( ?-)+$", "");
    }

    private static String words(Stored stored) throws IOException {
        String notes = ((Patch) stored.document()).notes();
        String owner = notes.startsWith(NOTES) ? notes.substring(NOTES.length()) : stored.name();
        return stored.name() + (owner.equals(stored.name()) ? "" : "(" + owner + ")");
    }
}
