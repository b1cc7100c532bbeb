package org.g2kit.editor;

import java.util.List;
import java.util.function.Predicate;
import org.g2kit.librarian.Librarian;
import org.g2kit.model.Document;
import org.g2kit.model.Patch;
import org.g2kit.model.Performance;
import org.g2kit.model.Slot;
import org.g2kit.protocol.Address;

/**
 * The four patches and their performance, with what has been saved of them.
 *
 * @param origins by {@link Address}
 * @param outlineEdited whether the editor changed the performance itself; playing on the panel changes it all the time
 */
record Work(Performance performance, List<Origin> origins, boolean outlineEdited) {
    static Work of(Performance performance) {
        return new Work(
                performance,
                Address.ALL.stream()
                        .map(address -> Origin.of(document(performance, address)))
                        .toList(),
                false);
    }

    private static Document document(Performance performance, Address address) {
        return address == Address.SYSTEM ? performance : performance.patch(address.slot());
    }

    Document document(Address address) {
        return document(performance, address);
    }

    Origin origin(Address address) {
        return origins.get(address.ordinal());
    }

    private Performance savedPerformance() {
        return (Performance) origin(Address.SYSTEM).baseline();
    }

    Work with(Performance changed) {
        return new Work(changed, origins, outlineEdited);
    }

    /** For a file, which has room for the notes that the synth was not sent. */
    Work withWholeNotes() {
        return with(performance.withPatches(Slot.ALL.stream()
                .map(slot -> performance
                        .patch(slot)
                        .withNotes(performance.patch(slot).notes()
                                + origin(Address.of(slot)).notesLeftOut()))
                .toList()));
    }

    Work withOutlineEdited() {
        return new Work(performance, origins, true);
    }

    Work withOrigin(Address address, Origin origin) {
        return new Work(
                performance,
                Address.ALL.stream()
                        .map(each -> each == address ? origin : origin(each))
                        .toList(),
                outlineEdited && address != Address.SYSTEM);
    }

    /** With one slot, or the performance without its slots, as another has it. */
    Work withPartOf(Work other, Address address) {
        Work taken = withOrigin(address, other.origin(address));
        return address == Address.SYSTEM
                ? new Work(other.performance.withPatches(performance.patches()), taken.origins, other.outlineEdited)
                : taken.with(performance.withPatch(address.slot(), other.performance.patch(address.slot())));
    }

    /** Whether replacing a slot, or the performance without its slots, would lose something that no file has. */
    boolean isUnsaved(Address address, Essence essence) {
        if (address == Address.SYSTEM) {
            return outlineEdited && !Essence.sameOutline(performance, savedPerformance());
        }
        Patch patch = performance.patch(address.slot());
        return !essence.same(patch, (Patch) origin(address).baseline())
                && !(origin(Address.SYSTEM).file() != null
                        && essence.same(patch, savedPerformance().patch(address.slot())));
    }

    /** Whether a slot, or all four, came from a file that is still as it was, and has not changed since. What the synth had by itself did not. */
    boolean isAsOpened(Address address, Essence essence) {
        Predicate<Slot> inPerformanceFile = slot -> origin(Address.SYSTEM).canBeOpenedAgain()
                && essence.same(performance.patch(slot), savedPerformance().patch(slot));
        return address == Address.SYSTEM
                ? Slot.ALL.stream()
                        .allMatch(slot ->
                                Librarian.isBlank(performance.patch(slot)) || isAsOpened(Address.of(slot), essence))
                : inPerformanceFile.test(address.slot())
                        || (origin(address).canBeOpenedAgain() && !isUnsaved(address, essence));
    }

    /** Whether the performance's file, if it has one, lacks anything. */
    boolean isPerformanceBehind(Essence essence) {
        return isUnsaved(Address.SYSTEM, essence)
                || (origin(Address.SYSTEM).file() != null
                        && Slot.ALL.stream()
                                .anyMatch(slot -> !essence.same(
                                        performance.patch(slot),
                                        savedPerformance().patch(slot))));
    }

    /** As in "slot A 'Pad'". */
    String words(Address address) {
        return (address == Address.SYSTEM ? "the performance" : "slot " + address) + " '"
                + document(address).name() + "'";
    }
}
