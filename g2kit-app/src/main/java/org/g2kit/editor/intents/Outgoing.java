package org.g2kit.editor.intents;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.g2kit.device.SynthException;
import org.g2kit.edit.Genome;
import org.g2kit.edit.Words;
import org.g2kit.editor.api.BoxId;
import org.g2kit.editor.api.BoxId.BoxKind;
import org.g2kit.editor.workspace.Auditions;
import org.g2kit.editor.workspace.MutatorBoxes;
import org.g2kit.editor.workspace.OpenDocuments;
import org.g2kit.editor.workspace.Workspace;
import org.g2kit.model.Patch;
import org.g2kit.model.Performance;
import org.g2kit.model.Slot;
import org.g2kit.model.Variation;
import org.g2kit.protocol.Address;
import org.g2kit.support.Problems;

/** Readies a patch or the performance for a file or a bank, so that it has all that the user sees and hears. */
final class Outgoing {
    private final Workspace workspace;
    private final Auditions auditions;
    private final NotesHandlers notes;

    Outgoing(Workspace workspace, Auditions auditions, NotesHandlers notes) {
        this.workspace = workspace;
        this.auditions = auditions;
        this.notes = notes;
    }

    /** Asks whether to keep the Mutator's sound, and sends the notes that are being typed. */
    void complete(Address address, Call call, String verb) throws IOException {
        Map<Slot, Keeping> keepings = new EnumMap<>(Slot.class);
        List<Slot> declined = new ArrayList<>();
        for (Slot slot : OpenDocuments.slotsOf(address)) {
            Optional<BoxId> box = soundToOffer(slot);
            if (box.isPresent()) {
                call.requireChoice(question(slot, box.get(), verb))
                        .ifPresentOrElse(
                                choice -> keepings.put(slot, new Keeping(box.get(), new Variation(choice))),
                                () -> declined.add(slot));
            }
        }
        // Nothing changes until each slot's question has its answer.
        for (Map.Entry<Slot, Keeping> keeping : keepings.entrySet()) {
            keep(keeping.getKey(), keeping.getValue());
        }
        // A sound that was left out is not offered again until it is heard again.
        declined.stream()
                .filter(slot ->
                        workspace.boxes(slot).playing(workspace.patch(slot)).isEmpty())
                .forEach(slot -> workspace.setBoxes(slot, workspace.boxes(slot).hearing(null)));
        try {
            notes.sendTyped(address);
        } catch (SynthException e) {
            // A file gets them all the same.
            workspace.notice("The notes could not be sent to the synth. " + Problems.sentence(e));
        }
    }

    private record Keeping(BoxId box, Variation variation) {}

    /** The box that sounds, or else the last one that did if it was tweaked. */
    private Optional<BoxId> soundToOffer(Slot slot) {
        MutatorBoxes boxes = workspace.boxes(slot);
        Patch patch = workspace.patch(slot);
        return boxes.playing(patch)
                .or(() -> Optional.ofNullable(boxes.heard()).filter(boxes.tweaked()::contains))
                .filter(box -> boxes.isUnkept(box, patch));
    }

    /** It suggests the last variation that is only a copy of an earlier one, since nothing is lost there. */
    private Question question(Slot slot, BoxId box, String verb) {
        Patch patch = workspace.patch(slot);
        List<String> choices = new ArrayList<>();
        int suggested = Math.min(auditions.realVariation(slot).index(), BoxId.PER_ROW - 1);
        for (Variation variation : Variation.first(BoxId.PER_ROW)) {
            Genome own = Genome.of(patch, variation, 0);
            Optional<Variation> twin = Variation.first(variation.index()).stream()
                    .filter(other -> own.isIn(patch, other))
                    .findFirst();
            choices.add("Variation " + variation
                    + twin.map(other -> ", now a copy of " + other).orElse(", in place of its own sound"));
            suggested = twin.isPresent() ? variation.index() : suggested;
        }
        return new Question.KeepSound(workspace.documents().name(Address.of(slot)), box, choices, suggested, verb);
    }

    private void keep(Slot slot, Keeping keeping) throws IOException {
        Genome sound = requireNonNull(workspace.boxes(slot).sounds().get(keeping.box()));
        workspace.edit("Keep sound", slot, patch -> sound.into(patch, keeping.variation()));
        if (workspace.boxes(slot).playing(workspace.patch(slot)).isPresent()) {
            auditions.begin(
                    slot, new BoxId(BoxKind.VARIATION, keeping.variation().index()));
        }
    }

    /** The synth stores which variation is selected, and a patch that starts in the Mutator's would lose every edit. */
    void endAuditions(Address address) throws IOException {
        for (Slot slot : OpenDocuments.slotsOf(address)) {
            auditions.end(slot);
        }
    }

    /** Tells the user about the other sounds that have stayed behind. */
    void tellWhatIsLeft(Address address) {
        for (Slot slot : OpenDocuments.slotsOf(address)) {
            int count = workspace.documents().soundsAtStake(Address.of(slot));
            if (count > 0) {
                workspace.notice("The Mutator of slot " + slot + " still has " + Words.count(count, "sound")
                        + " that no variation holds.");
            }
        }
    }

    /** The documents with real variations selected, since neither a file nor a bank holds the Mutator's. */
    OpenDocuments documents() {
        Performance now = workspace.performance();
        for (Slot slot : Slot.ALL) {
            Patch patch = now.patch(slot);
            now = now.withPatch(
                    slot, patch.withDescription(patch.description().withVariation(auditions.realVariation(slot))));
        }
        return workspace.documents().with(now);
    }
}
