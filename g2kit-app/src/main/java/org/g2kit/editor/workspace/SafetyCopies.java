package org.g2kit.editor.workspace;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.g2kit.client.Session;
import org.g2kit.device.SynthSettings.Setting;
import org.g2kit.edit.Edits;
import org.g2kit.edit.Words;
import org.g2kit.editor.api.BoxId;
import org.g2kit.editor.loop.Action;
import org.g2kit.editor.loop.Background;
import org.g2kit.editor.loop.Computation;
import org.g2kit.editor.synth.AttachedSynth;
import org.g2kit.librarian.Entry;
import org.g2kit.librarian.Librarian;
import org.g2kit.model.Document;
import org.g2kit.model.Patch;
import org.g2kit.model.Performance;
import org.g2kit.model.Slot;
import org.g2kit.model.Variation;
import org.g2kit.protocol.Address;

/**
 * Puts work that the editor is about to lose into the history. Each method runs on the editor's thread, and only chooses
 * what to keep. Its result does the writing, on another thread.
 */
public final class SafetyCopies {
    /** A file that takes longer to show its time is taken to be gone, so its patch gets a copy. */
    private static final Duration FILE_PATIENCE = Duration.ofSeconds(2);

    private final Workspace workspace;
    private final Librarian librarian;
    private final Background background;

    public SafetyCopies(Workspace workspace, Librarian librarian, Background background) {
        this.workspace = workspace;
        this.librarian = librarian;
        this.background = background;
    }

    /**
     * Before something is opened over a slot, or over all four: keeps whatever could not be opened again as it is.
     *
     * @param ifUnsaved hears where the copy is, if it has unsaved work
     */
    public Action beforeOpening(Address target, Consumer<String> ifUnsaved) throws IOException {
        Action otherMode = target == Address.SYSTEM
                        && !isPerformanceMode()
                        && workspace.attached().role().hasMemory()
                ? otherMode(where -> workspace.notice(
                        "A performance needs performance mode. The patches which that mode had are saved in " + where
                                + "."))
                : () -> {};
        OpenDocuments documents = workspace.documents();
        boolean unsaved = OpenDocuments.within(target).stream().anyMatch(documents::isUnsaved);
        Computation<String> copy = replaced(target);
        Action sounds = mutatorSounds(target);
        return () -> {
            otherMode.run();
            sounds.run();
            if (unsaved) {
                ifUnsaved.accept(copy.run());
            } else if (!Librarian.isBlank(documents.document(target))
                    && !documents.isAsOpened(target, intact(documents, target))) {
                copy.run();
            }
        };
    }

    private Set<Address> intact(OpenDocuments documents, Address target) {
        Map<Address, CompletableFuture<Boolean>> checks = new EnumMap<>(Address.class);
        for (Address address : target == Address.SYSTEM ? Address.ALL : List.of(target, Address.SYSTEM)) {
            checks.put(
                    address,
                    background
                            .read(documents.origin(address)::canBeOpenedAgain)
                            .completeOnTimeout(false, FILE_PATIENCE.toMillis(), TimeUnit.MILLISECONDS));
        }
        return checks.keySet().stream()
                .filter(address -> requireNonNull(checks.get(address)).join())
                .collect(Collectors.toSet());
    }

    /** Keeps the four patches of the mode that is not in use, unless that loses nothing, and tells where they are. */
    public Action otherMode(Consumer<String> ifKept) throws IOException {
        boolean performanceMode = isPerformanceMode();
        Performance other = workspace.await(workspace.synth().call(Session::readOtherMode));
        Performance empty = Performance.empty("");
        if (Slot.ALL.stream()
                .allMatch(slot -> ContentComparison.same(other.patch(slot), empty.patch(slot))
                        || ContentComparison.same(
                                other.patch(slot), workspace.performance().patch(slot)))) {
            return () -> {};
        }
        Computation<String> copy =
                copy(Entry.Fate.REPLACED, OpenDocuments.of(other), Set.of(Address.SYSTEM), !performanceMode);
        return () -> ifKept.accept(copy.run());
    }

    /** Keeps the side that loses a conflict. The result gives where it is. */
    public Computation<String> setAside(OpenDocuments documents, Set<Address> parts) {
        Computation<String> copy = copy(Entry.Fate.SET_ASIDE, documents, parts, isPerformanceMode());
        Computation<List<String>> sounds = sounds(Entry.Fate.SET_ASIDE, documents, parts);
        return () -> {
            String place = copy.run();
            List<String> others = sounds.run();
            return others.isEmpty()
                    ? place
                    : place + ", and the Mutator's sounds are the first variations of " + Words.list(others);
        };
    }

    /** Keeps the sounds that are only in the Mutator of a slot, or of any, and tells where they are. */
    public Action mutatorSounds(Address target) {
        Computation<List<String>> sounds =
                sounds(Entry.Fate.REPLACED, workspace.documents(), OpenDocuments.within(target));
        return () -> {
            List<String> places = sounds.run();
            if (!places.isEmpty()) {
                workspace.notice(
                        "The Mutator's sounds are saved as the first variations of " + Words.list(places) + ".");
            }
        };
    }

    private Computation<List<String>> sounds(Entry.Fate fate, OpenDocuments documents, Collection<Address> parts) {
        List<Computation<String>> copies = new ArrayList<>();
        for (Slot slot : Slot.ALL) {
            for (Patch sounds :
                    parts.contains(Address.of(slot)) ? soundsAsVariations(documents, slot) : List.<Patch>of()) {
                OpenDocuments holding = OpenDocuments.of(Performance.empty("").withPatch(slot, sounds));
                copies.add(copy(fate, holding, Set.of(Address.of(slot)), isPerformanceMode()));
            }
        }
        return () -> {
            List<String> places = new ArrayList<>();
            for (Computation<String> copy : copies) {
                places.add(copy.run());
            }
            return places;
        };
    }

    /** Copies of the patch that hold the Mutator's sounds, eight in each. */
    private static List<Patch> soundsAsVariations(OpenDocuments documents, Slot slot) {
        Patch own = documents.performance().patch(slot);
        MutatorBoxes boxes = documents.sideWork(slot).boxes();
        List<Patch> patches = new ArrayList<>();
        int count = 0;
        for (BoxId box : boxes.atStake(own)) {
            Variation variation = new Variation(count++ % BoxId.PER_ROW);
            Patch patch = variation.equals(Variation.FIRST)
                    ? own.withDescription(own.description().withVariation(variation))
                    : patches.remove(patches.size() - 1);
            patches.add(
                    Edits.apply(patch, requireNonNull(boxes.sounds().get(box)).into(patch, variation)));
        }
        return patches;
    }

    /** Keeps a slot, or all four, as it is now. The result gives where it is. */
    public Computation<String> replaced(Address target) {
        return copy(Entry.Fate.REPLACED, workspace.documents(), Set.of(target), isPerformanceMode());
    }

    private boolean isPerformanceMode() {
        return workspace.state().settings().isOn(Setting.PERFORMANCE_MODE);
    }

    private Computation<String> copy(
            Entry.Fate fate, OpenDocuments documents, Set<Address> parts, boolean performanceMode) {
        boolean virtual = workspace.attached().role() == AttachedSynth.Role.VIRTUAL;
        return () -> {
            List<Entry> entries = librarian.keep(fate, files(documents, parts), performanceMode, virtual);
            List<Path> copies = new ArrayList<>();
            for (Entry entry : entries) {
                copies.add(librarian.history().copyOf(entry));
            }
            return Words.list(copies) + " (" + Entry.numbers(entries) + " in 'g2 history')";
        };
    }

    private static Map<Address, Document> files(OpenDocuments documents, Set<Address> parts) {
        Set<Address> wanted = EnumSet.copyOf(parts.contains(Address.SYSTEM) ? Set.of(Address.SYSTEM) : parts);
        // Only a performance's file has room for the global knobs.
        if (documents.performance().globalKnobs().stream().anyMatch(knob -> parts.contains(Address.of(knob.slot())))) {
            wanted.add(Address.SYSTEM);
        }
        Map<Address, Document> files = new EnumMap<>(Address.class);
        wanted.forEach(part -> files.put(part, documents.withWholeNotes().document(part)));
        return files;
    }
}
