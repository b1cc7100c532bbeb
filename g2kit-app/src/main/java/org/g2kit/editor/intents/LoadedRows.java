package org.g2kit.editor.intents;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.g2kit.device.BankEntry;
import org.g2kit.editor.api.LoadedView;
import org.g2kit.editor.api.SourceRef;
import org.g2kit.editor.synth.AttachedSynth;
import org.g2kit.editor.workspace.OpenDocuments;
import org.g2kit.editor.workspace.Workspace;
import org.g2kit.librarian.BankStep;
import org.g2kit.model.BankLocation;
import org.g2kit.model.Slot;
import org.g2kit.protocol.Address;
import org.jspecify.annotations.Nullable;

/** Remembers the row of the library, the banks or the history that each slot came from, until it gets another patch. */
final class LoadedRows {
    private final Workspace workspace;
    private final Map<Address, Mark> marks = new EnumMap<>(Address.class);

    /** {@code synth} and {@code name} are those of a stored patch. */
    private record Mark(List<Integer> generations, LoadedView view, String synth, String name) {}

    LoadedRows(Workspace workspace) {
        this.workspace = workspace;
    }

    private List<Integer> generations(Address address) {
        return OpenDocuments.within(address).stream().map(workspace::generation).toList();
    }

    private static @Nullable Slot slotOf(Address address) {
        return address == Address.SYSTEM ? null : address.slot();
    }

    /** Runs on the editor's thread. */
    synchronized void mark(Address address, BankLocation place, String name) {
        LoadedView view = new LoadedView(slotOf(address), place, null);
        marks.put(
                address,
                new Mark(generations(address), view, workspace.attached().name(), name));
    }

    /** Runs on the editor's thread. */
    synchronized void mark(Address address, SourceRef source) {
        marks.put(address, new Mark(generations(address), new LoadedView(slotOf(address), null, source), "", ""));
    }

    /** Keeps the marks on their patches when those move, and drops them when they go. */
    synchronized void follow(AttachedSynth attached, BankStep step) {
        for (Address address : Address.ALL) {
            marks.computeIfPresent(address, (any, mark) -> {
                BankLocation place = mark.view().stored();
                if (place == null
                        || !step.before().containsKey(place)
                        || !mark.synth().equals(attached.name())) {
                    return mark;
                }
                return step.before()
                        .getOrDefault(place, Optional.empty())
                        .flatMap(step::follow)
                        .map(now -> new Mark(
                                mark.generations(),
                                new LoadedView(slotOf(address), now.location(), null),
                                mark.synth(),
                                now.name()))
                        .orElse(null);
            });
        }
    }

    /** Runs on the editor's thread. */
    synchronized List<LoadedView> views() {
        marks.entrySet().removeIf(mark -> !mark.getValue().generations().equals(generations(mark.getKey())));
        return marks.values().stream()
                .filter(this::isStillThere)
                .map(Mark::view)
                .toList();
    }

    /** The panel may have stored something else at its place. */
    private boolean isStillThere(Mark mark) {
        BankLocation place = mark.view().stored();
        if (place == null) {
            return true;
        }
        BankEntry entry = workspace.state().names().get(place);
        return mark.synth().equals(workspace.attached().name())
                && (!workspace.state().namesComplete()
                        || (entry != null && entry.name().equals(mark.name())));
    }
}
