package org.g2kit.editor.workspace;

import java.util.Collections;
import java.util.List;
import java.util.Set;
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
 * @param outlineEdited whether the editor changed the outline, which is the performance without its patches. Only then does it count as unsaved, because playing on the panel changes it all the time
 * @param sideWork by {@link Slot}
 */
public record OpenDocuments(
        Performance performance, List<Origin> origins, boolean outlineEdited, List<SideWork> sideWork) {
    static OpenDocuments of(Performance performance) {
        return new OpenDocuments(
                performance,
                Address.ALL.stream()
                        .map(address -> Origin.of(document(performance, address)))
                        .toList(),
                false,
                Collections.nCopies(Slot.ALL.size(), SideWork.NONE));
    }

    private static Document document(Performance performance, Address address) {
        return address == Address.SYSTEM ? performance : performance.patch(address.slot());
    }

    public Document document(Address address) {
        return document(performance, address);
    }

    public Origin origin(Address address) {
        return origins.get(address.ordinal());
    }

    private Performance savedPerformance() {
        return (Performance) origin(Address.SYSTEM).baseline();
    }

    public OpenDocuments with(Performance changed) {
        return new OpenDocuments(changed, origins, outlineEdited, sideWork);
    }

    /** With patches that were edited rather than replaced, so that the work beside them follows. */
    OpenDocuments afterEdit(Performance edited, RemovedModules removals) {
        OpenDocuments result = with(edited);
        for (Slot slot : Slot.ALL) {
            Patch before = performance.patch(slot);
            Patch after = edited.patch(slot);
            if (!before.equals(after)) {
                result = result.withSideWork(
                        slot, sideWork(slot).afterEdit(before, after, removals.follow(slot, before, after)));
            }
        }
        return result;
    }

    /** How many sounds that the user has worked on are only in a slot's Mutator. */
    public int soundsAtStake(Address address) {
        return address == Address.SYSTEM
                ? 0
                : sideWork(address.slot())
                        .boxes()
                        .atStake(performance.patch(address.slot()))
                        .size();
    }

    /** Whether replacing it would lose unsaved changes, or sounds that are only in its Mutator. */
    public boolean hasWorkAtStake(Address address) {
        return isUnsaved(address) || soundsAtStake(address) > 0;
    }

    public SideWork sideWork(Slot slot) {
        return sideWork.get(slot.ordinal());
    }

    OpenDocuments withSideWork(Slot slot, SideWork changed) {
        return new OpenDocuments(
                performance,
                origins,
                outlineEdited,
                Slot.ALL.stream()
                        .map(each -> each == slot ? changed : sideWork(each))
                        .toList());
    }

    /** For a file, which has room for the notes that the synth was not sent. */
    public OpenDocuments withWholeNotes() {
        return with(performance.withPatches(Slot.ALL.stream()
                .map(slot -> performance
                        .patch(slot)
                        .withNotes(sideWork(slot).notesOf(performance.patch(slot))
                                + origin(Address.of(slot)).notesLeftOut()))
                .toList()));
    }

    OpenDocuments withOutlineEdited() {
        return new OpenDocuments(performance, origins, true, sideWork);
    }

    OpenDocuments withOrigin(Address address, Origin origin) {
        return new OpenDocuments(
                performance,
                Address.ALL.stream()
                        .map(each -> each == address ? origin : origin(each))
                        .toList(),
                outlineEdited && address != Address.SYSTEM,
                sideWork);
    }

    /** With one slot, or the performance without its slots, as another has it. */
    OpenDocuments withPartOf(OpenDocuments other, Address address) {
        OpenDocuments taken = withOrigin(address, other.origin(address));
        return address == Address.SYSTEM
                ? new OpenDocuments(
                        other.performance.withPatches(performance.patches()),
                        taken.origins,
                        other.outlineEdited,
                        sideWork)
                : taken.with(performance.withPatch(address.slot(), other.performance.patch(address.slot())))
                        .withSideWork(address.slot(), other.sideWork(address.slot()));
    }

    /** Whether replacing a slot, or the performance without its slots, would lose something that no file has. */
    public boolean isUnsaved(Address address) {
        if (address == Address.SYSTEM) {
            return outlineEdited && !ContentComparison.sameOutline(performance, savedPerformance());
        }
        Patch patch = performance.patch(address.slot());
        if (sideWork(address.slot()).typedNotes() != null) {
            return true;
        }
        return !ContentComparison.same(patch, (Patch) origin(address).baseline())
                && !(origin(Address.SYSTEM).file() != null
                        && ContentComparison.same(patch, savedPerformance().patch(address.slot())));
    }

    /**
     * Whether a slot, or all four, could be opened again just as they are.
     *
     * @param intact the documents whose files are still as they were
     */
    boolean isAsOpened(Address address, Set<Address> intact) {
        if (address == Address.SYSTEM) {
            return Slot.ALL.stream()
                    .allMatch(
                            slot -> Librarian.isBlank(performance.patch(slot)) || isAsOpened(Address.of(slot), intact));
        }
        Slot slot = address.slot();
        return (intact.contains(Address.SYSTEM)
                        && ContentComparison.same(
                                performance.patch(slot), savedPerformance().patch(slot)))
                || (intact.contains(address) && !isUnsaved(address));
    }

    /** Whether the performance's file, if it has one, lacks anything. */
    public boolean isPerformanceBehind() {
        return isUnsaved(Address.SYSTEM)
                || (origin(Address.SYSTEM).file() != null
                        && Slot.ALL.stream()
                                .anyMatch(slot -> sideWork(slot).typedNotes() != null
                                        || !ContentComparison.same(
                                                performance.patch(slot),
                                                savedPerformance().patch(slot))));
    }

    /** What a plain Save in a slot writes: the performance that is open, unless the patch has a file of its own. */
    public Address savedWith(Slot slot) {
        return origin(Address.SYSTEM).file() != null && origin(Address.of(slot)).file() == null
                ? Address.SYSTEM
                : Address.of(slot);
    }

    /** What has to be saved before a slot, or all four with the performance, can go without a loss. */
    public List<DocumentName> unsavedWithin(Address target) {
        return within(target).stream().filter(this::isUnsaved).map(this::name).toList();
    }

    public DocumentName name(Address address) {
        return new DocumentName(address, document(address).name());
    }

    /** A slot alone, or for the performance all four. */
    public static List<Slot> slotsOf(Address target) {
        return target == Address.SYSTEM ? Slot.ALL : List.of(target.slot());
    }

    /** A slot alone, or for the performance all five addresses. */
    public static List<Address> within(Address target) {
        return target == Address.SYSTEM ? Address.ALL : List.of(target);
    }
}
