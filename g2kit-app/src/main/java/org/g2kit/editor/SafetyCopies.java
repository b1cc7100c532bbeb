package org.g2kit.editor;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.g2kit.client.Session;
import org.g2kit.device.SynthSettings.Setting;
import org.g2kit.edit.Words;
import org.g2kit.librarian.Entry;
import org.g2kit.librarian.Librarian;
import org.g2kit.model.Document;
import org.g2kit.model.Performance;
import org.g2kit.model.Slot;
import org.g2kit.protocol.Address;

/** Puts work that the editor is about to lose into the history. */
final class SafetyCopies {
    private final Workspace workspace;
    private final Librarian librarian;

    SafetyCopies(Workspace workspace, Librarian librarian) {
        this.workspace = workspace;
        this.librarian = librarian;
    }

    /** Before something is opened over a slot, or over all four: keeps what was not opened from a file as it is. */
    void beforeOpening(Address target, Consumer<String> ifUnsaved) throws IOException {
        Work work = workspace.work();
        List<Address> parts = Address.ALL.stream()
                .filter(part -> part == target || target == Address.SYSTEM)
                .toList();
        boolean unsaved = parts.stream().anyMatch(part -> work.isUnsaved(part, workspace.essence));
        if (target == Address.SYSTEM
                && !isPerformanceMode()
                && workspace.connection().role.hasMemory()) {
            otherMode()
                    .ifPresent(where -> workspace.notice(
                            "A performance needs performance mode. The patches which that mode had are saved in "
                                    + where + "."));
        }
        if (unsaved || (!Librarian.isBlank(work.document(target)) && !work.isAsOpened(target, workspace.essence))) {
            String where = keep(Entry.Fate.REPLACED, work, Set.of(target), isPerformanceMode());
            if (unsaved) {
                ifUnsaved.accept(where);
            }
        }
    }

    /** Keeps the four patches of the mode that is not in use, unless that loses nothing. Returns where they are. */
    Optional<String> otherMode() throws IOException {
        boolean performanceMode = isPerformanceMode();
        Performance other = workspace.await(workspace.synth().call(Session::readOtherMode));
        Performance empty = Performance.empty("");
        return Slot.ALL.stream()
                        .allMatch(slot -> workspace.essence.same(other.patch(slot), empty.patch(slot))
                                || workspace.essence.same(
                                        other.patch(slot),
                                        workspace.performance().patch(slot)))
                ? Optional.empty()
                : Optional.of(keep(Entry.Fate.REPLACED, Work.of(other), Set.of(Address.SYSTEM), !performanceMode));
    }

    /** Keeps the side that loses a conflict, and returns where it is. */
    String setAside(Work work, Set<Address> parts) throws IOException {
        return keep(Entry.Fate.SET_ASIDE, work, parts, isPerformanceMode());
    }

    private boolean isPerformanceMode() {
        return workspace.state().settings().isOn(Setting.PERFORMANCE_MODE);
    }

    private String keep(Entry.Fate fate, Work work, Set<Address> parts, boolean performanceMode) throws IOException {
        Set<Address> files = EnumSet.copyOf(parts.contains(Address.SYSTEM) ? Set.of(Address.SYSTEM) : parts);
        // Only a performance's file has room for the global knobs.
        if (work.performance().globalKnobs().stream().anyMatch(knob -> parts.contains(Address.of(knob.slot())))) {
            files.add(Address.SYSTEM);
        }
        Map<Address, Document> documents = new EnumMap<>(Address.class);
        files.forEach(part -> documents.put(part, work.withWholeNotes().document(part)));
        List<Entry> entries = librarian.keep(
                fate, documents, performanceMode, workspace.connection().role == Connection.Role.VIRTUAL);
        List<Path> copies = new ArrayList<>();
        for (Entry entry : entries) {
            copies.add(librarian.history().copyOf(entry));
        }
        return Words.list(copies) + " (" + Entry.numbers(entries) + " in 'g2 history')";
    }
}
