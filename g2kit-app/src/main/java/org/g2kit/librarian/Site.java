package org.g2kit.librarian;

import java.nio.file.Path;
import java.util.Optional;
import org.g2kit.collection.Spelling;
import org.g2kit.model.BankLocation;
import org.g2kit.model.Kind;
import org.g2kit.protocol.Address;
import org.g2kit.support.BadInput;

/**
 * Where something was before it was replaced.
 *
 * @param detail a place such as {@code 8:1}, a slot's letter, or a file's absolute path
 * @param virtual whether it was in a virtual G2
 */
public record Site(Type type, String detail, boolean virtual) {
    /** These names stand in the journal. */
    public enum Type {
        PATCH_BANK,
        PERFORMANCE_BANK,
        /** Of whichever mode was in use, where that is not known. */
        SLOT,
        PERFORMANCE_MODE_SLOT,
        PATCH_MODE_SLOT,
        /** All four slots of that mode. */
        PERFORMANCE_MODE,
        PATCH_MODE,
        SETTINGS,
        FILE,
        /** A slot of the editor, in a safety copy that does not say which. */
        EDITOR
    }

    static Site of(BankLocation place, boolean virtual) {
        return new Site(
                place.kind() == Kind.PATCH ? Type.PATCH_BANK : Type.PERFORMANCE_BANK, place.toString(), virtual);
    }

    static Site of(Address address, boolean performanceMode, boolean virtual) {
        return address == Address.SYSTEM
                ? ofMode(performanceMode, virtual)
                : new Site(
                        performanceMode ? Type.PERFORMANCE_MODE_SLOT : Type.PATCH_MODE_SLOT,
                        address.slot().name(),
                        virtual);
    }

    /** Over MIDI the mode cannot be asked. A performance goes to performance mode. */
    static Site inAnyMode(Address address, boolean virtual) {
        return address == Address.SYSTEM
                ? ofMode(true, virtual)
                : new Site(Type.SLOT, address.slot().name(), virtual);
    }

    static Site ofMode(boolean performanceMode, boolean virtual) {
        return new Site(performanceMode ? Type.PERFORMANCE_MODE : Type.PATCH_MODE, "", virtual);
    }

    static Site of(Path file) {
        return new Site(Type.FILE, Spelling.of(file.toAbsolutePath().normalize()), false);
    }

    public Optional<BankLocation> place() {
        return type == Type.PATCH_BANK || type == Type.PERFORMANCE_BANK
                ? Optional.of(BadInput.checking(
                        () -> BankLocation.parse(type == Type.PATCH_BANK ? Kind.PATCH : Kind.PERFORMANCE, detail)))
                : Optional.empty();
    }

    /** For a slot, the set of four that it is one of. */
    Optional<Site> wholeSet() {
        return switch (type) {
            case SLOT, PERFORMANCE_MODE_SLOT -> Optional.of(ofMode(true, virtual));
            case PATCH_MODE_SLOT -> Optional.of(ofMode(false, virtual));
            default -> Optional.empty();
        };
    }

    public boolean isOnSynth() {
        return type != Type.FILE && type != Type.EDITOR;
    }

    /** Without the synth. */
    public String words() {
        return switch (type) {
            case PATCH_BANK -> "patch " + detail;
            case PERFORMANCE_BANK -> "performance " + detail;
            case SLOT, PERFORMANCE_MODE_SLOT -> "slot " + detail;
            case PATCH_MODE_SLOT -> "slot " + detail + " of patch mode";
            case PERFORMANCE_MODE -> "the performance";
            case PATCH_MODE -> "the four slots of patch mode";
            case SETTINGS -> "the synth settings";
            case FILE -> detail;
            case EDITOR -> "a slot of the editor";
        };
    }

    @Override
    public String toString() {
        return words() + (virtual ? " of the virtual G2" : "");
    }
}
