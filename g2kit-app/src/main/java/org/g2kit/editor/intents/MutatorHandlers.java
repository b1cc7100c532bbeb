package org.g2kit.editor.intents;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.g2kit.edit.EditException;
import org.g2kit.edit.Mutator;
import org.g2kit.edit.Sound;
import org.g2kit.editor.api.BoxId;
import org.g2kit.editor.api.BoxId.BoxKind;
import org.g2kit.editor.api.MutatorIntent.Adjust;
import org.g2kit.editor.api.MutatorIntent.Audition;
import org.g2kit.editor.api.MutatorIntent.Breed;
import org.g2kit.editor.api.MutatorIntent.Breeding;
import org.g2kit.editor.api.MutatorIntent.CopyBox;
import org.g2kit.editor.api.MutatorIntent.EndAudition;
import org.g2kit.editor.api.MutatorIntent.KeepRow;
import org.g2kit.editor.api.MutatorIntent.ListBoxes;
import org.g2kit.editor.api.MutatorIntent.StoreBox;
import org.g2kit.editor.view.BoxViews;
import org.g2kit.editor.workspace.AdjusterKnobs;
import org.g2kit.editor.workspace.Auditions;
import org.g2kit.editor.workspace.Workspace;
import org.g2kit.model.Patch;
import org.g2kit.model.Slot;
import org.g2kit.model.Variation;
import org.g2kit.protocol.Address;

/** Carries out each {@link MutatorIntent}. */
final class MutatorHandlers {
    private final Workspace workspace;
    private final Auditions auditions;
    private final AdjusterKnobs adjuster;

    MutatorHandlers(Workspace workspace, Auditions auditions, AdjusterKnobs adjuster) {
        this.workspace = workspace;
        this.auditions = auditions;
        this.adjuster = adjuster;
    }

    List<Route<?>> routes() {
        return List.of(
                Route.command(Breed.class, this::breed),
                Route.command(Audition.class, in -> auditions.begin(in.slot(), sound(in.slot(), in.box()))),
                Route.command(EndAudition.class, in -> auditions.end(in.slot())),
                Route.command(CopyBox.class, in -> copy(in.slot(), in.box(), in.to())),
                Route.command(StoreBox.class, in -> copy(in.slot(), in.box(), freeStorage(in.slot()))),
                Route.command(KeepRow.class, this::keepRow),
                Route.query(ListBoxes.class, in -> BoxViews.of(workspace.patch(in.slot()), workspace.boxes(in.slot()))),
                Route.command(Adjust.class, in -> adjuster.turn(in.slot(), in.knob(), in.amount(), in.drag())));
    }

    /** While the mother's box is empty, she is the patch as it sounds. */
    private Sound sound(Slot slot, BoxId box) {
        Patch patch = workspace.patch(slot);
        return workspace.boxes(slot).sound(box, patch).orElseGet(() -> switch (box.kind()) {
            case MOTHER -> Sound.of(patch, auditions.realVariation(slot));
            case FATHER -> throw new EditException("There is no father yet. Drag a sound onto that box first.");
            default -> throw new EditException("That box is empty.");
        });
    }

    private void put(Slot slot, BoxId box, Sound sound) throws IOException {
        if (box.kind() == BoxKind.VARIATION) {
            workspace.send(slot, patch -> sound.into(patch, new Variation(box.index())));
        } else {
            workspace.setBoxes(slot, workspace.boxes(slot).with(box, sound));
        }
    }

    private BoxId freeStorage(Slot slot) {
        return BoxKind.STORE.boxes().stream()
                .filter(box -> !workspace.boxes(slot).sounds().containsKey(box))
                .findFirst()
                .orElseThrow(
                        () -> new EditException("All storage boxes are full. Drag the sound onto one to replace it."));
    }

    private void copy(Slot slot, BoxId from, BoxId to) throws IOException {
        workspace.step("Copy sound", Address.of(slot), null, () -> put(slot, to, sound(slot, from)));
    }

    private void keepRow(KeepRow in) throws IOException {
        workspace.step("Copy row to variations", Address.of(in.slot()), null, () -> {
            for (BoxId variation : BoxKind.VARIATION.boxes()) {
                BoxId stored = new BoxId(BoxKind.STORE, BoxId.PER_ROW * in.row() + variation.index());
                Sound sound = workspace.boxes(in.slot()).sounds().get(stored);
                if (sound != null) {
                    put(in.slot(), variation, sound);
                }
            }
        });
    }

    private void breed(Breed in) throws IOException {
        Slot slot = in.slot();
        Mutator mutator = new Mutator(workspace.patch(slot), Set.copyOf(in.locked()), in.seed());
        Sound mother = sound(slot, in.mother());
        Optional<Sound> father = in.how() == Breeding.INTERPOLATE || in.how() == Breeding.CROSS
                ? Optional.of(sound(slot, in.father()))
                : Optional.empty();
        double probability = in.probability() / 100.0;
        List<Sound> children =
                switch (in.how()) {
                    case MUTATE -> mutator.mutate(mother, probability, in.range() / 100.0);
                    case RANDOMIZE -> mutator.randomize(mother);
                    case INTERPOLATE -> mutator.interpolate(mother, father.orElseThrow());
                    case CROSS -> mutator.cross(mother, father.orElseThrow(), probability);
                };
        workspace.step("Mutator", Address.of(slot), null, () -> {
            put(slot, BoxId.MOTHER, mother);
            if (father.isPresent()) {
                put(slot, BoxId.FATHER, father.get());
            }
            for (int i = 0; i < children.size(); i++) {
                put(slot, new BoxId(BoxKind.CHILD, i), children.get(i));
            }
        });
    }
}
