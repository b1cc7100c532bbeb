package org.g2kit.editor.intents;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.g2kit.edit.Adjustment;
import org.g2kit.edit.Breeder;
import org.g2kit.edit.EditException;
import org.g2kit.edit.Genome;
import org.g2kit.edit.MutationRate;
import org.g2kit.edit.Words;
import org.g2kit.editor.api.BoxId;
import org.g2kit.editor.api.BoxId.BoxKind;
import org.g2kit.editor.api.MutatorIntent.Adjust;
import org.g2kit.editor.api.MutatorIntent.Audition;
import org.g2kit.editor.api.MutatorIntent.Breed;
import org.g2kit.editor.api.MutatorIntent.Breeding;
import org.g2kit.editor.api.MutatorIntent.CopyBox;
import org.g2kit.editor.api.MutatorIntent.EmptyBoxes;
import org.g2kit.editor.api.MutatorIntent.EndAudition;
import org.g2kit.editor.api.MutatorIntent.KeepRow;
import org.g2kit.editor.api.MutatorIntent.ListBoxes;
import org.g2kit.editor.api.MutatorIntent.SetMutator;
import org.g2kit.editor.api.MutatorIntent.StoreBox;
import org.g2kit.editor.api.MutatorSettings;
import org.g2kit.editor.api.Part;
import org.g2kit.editor.http.Tabs;
import org.g2kit.editor.loop.Action;
import org.g2kit.editor.view.BoxViews;
import org.g2kit.editor.workspace.Auditions;
import org.g2kit.editor.workspace.MutatorBoxes;
import org.g2kit.editor.workspace.Workspace;
import org.g2kit.model.Patch;
import org.g2kit.model.Slot;
import org.g2kit.model.Variation;
import org.g2kit.protocol.Address;

/** Carries out each {@link MutatorIntent}. */
final class MutatorHandlers {
    private static final double PERCENT = 100;

    private final Workspace workspace;
    private final Auditions auditions;
    private final Tabs tabs;
    private MutatorSettings settings = withRate(
            new MutatorSettings(
                    0,
                    0,
                    true,
                    MutationRate.CROSSING_AT_FIRST * PERCENT,
                    List.copyOf(Breeder.Locks.AT_FIRST.locked()),
                    List.of()),
            MutationRate.AT_FIRST);

    MutatorHandlers(Workspace workspace, Auditions auditions, Tabs tabs) {
        this.workspace = workspace;
        this.auditions = auditions;
        this.tabs = tabs;
        tabs.show(Part.MUTATOR, settings);
    }

    List<Route<?>> routes() {
        return List.of(
                Route.command(Breed.class, this::breed),
                Route.command(SetMutator.class, in -> set(in.settings())),
                Route.command(Audition.class, in -> auditions.begin(in.slot(), in.box())),
                Route.command(EndAudition.class, in -> auditions.end(in.slot())),
                Route.command(CopyBox.class, this::copyOrMove),
                Route.command(
                        StoreBox.class,
                        in -> change(
                                "Store sound", in.slot(), () -> copy(in.slot(), in.box(), freeStorage(in.slot())))),
                Route.command(KeepRow.class, this::keepRow),
                Route.command(EmptyBoxes.class, this::empty),
                Route.query(ListBoxes.class, in -> BoxViews.of(workspace.patch(in.slot()), workspace.boxes(in.slot()))),
                Route.command(Adjust.class, this::adjust));
    }

    private static MutationRate rateOf(MutatorSettings settings) {
        return new MutationRate(settings.probability() / PERCENT, settings.range() / PERCENT);
    }

    private static MutatorSettings withRate(MutatorSettings settings, MutationRate rate) {
        return new MutatorSettings(
                percent(rate.probability()),
                percent(rate.range()),
                settings.linked(),
                settings.crossing(),
                settings.locked(),
                settings.soloed());
    }

    private static double percent(double share) {
        return Math.round(share * PERCENT * 10) / 10.0;
    }

    private void set(MutatorSettings wanted) {
        MutationRate rate = rateOf(wanted);
        if (wanted.crossing() < 0 || wanted.crossing() > PERCENT) {
            throw new EditException("The crossing goes from 0 to 100 %.");
        } else if (wanted.linked() && wanted.range() != settings.range()) {
            rate = MutationRate.ofRange(rate.range());
        } else if (wanted.linked() && (wanted.probability() != settings.probability() || !settings.linked())) {
            rate = MutationRate.ofProbability(rate.probability());
        }
        settings = withRate(wanted, rate);
        tabs.show(Part.MUTATOR, settings);
    }

    /** One step of undo, after which the box that is heard sounds as it is then. */
    private void change(String label, Slot slot, Action action) throws IOException {
        workspace.step(label, Address.of(slot), null, () -> {
            action.run();
            auditions.resume(slot);
        });
    }

    /** While the mother's box is empty, she is the selected variation. */
    private Genome sound(Slot slot, BoxId box, long seed) {
        return workspace.boxes(slot).sound(box, workspace.patch(slot), seed).orElseGet(() -> switch (box.kind()) {
            case MOTHER -> selectedVariation(slot, seed);
            case FATHER -> throw new EditException("There is no father yet. Drag a sound onto that box first.");
            default -> throw new EditException("That box is empty.");
        });
    }

    private Genome selectedVariation(Slot slot, long seed) {
        return Genome.of(workspace.patch(slot), auditions.realVariation(slot), seed);
    }

    private void copy(Slot slot, BoxId from, BoxId to) throws IOException {
        Genome sound = sound(slot, from, from.index());
        if (to.kind() == BoxKind.VARIATION) {
            workspace.send(slot, patch -> sound.into(patch, new Variation(to.index())));
        } else {
            MutatorBoxes boxes = workspace.boxes(slot);
            replaceBoxes(slot, boxes.with(to, sound, boxes.tweaked().contains(from)));
        }
    }

    /** Says so if that drops the last copy of a sound which the user has worked on. */
    private void replaceBoxes(Slot slot, MutatorBoxes changed) {
        MutatorBoxes old = workspace.boxes(slot);
        List<String> dropped = old.atStake(workspace.patch(slot)).stream()
                .filter(box -> !changed.sounds().containsValue(old.sounds().get(box)))
                .map(BoxId::words)
                .toList();
        workspace.setBoxes(slot, changed);
        if (!dropped.isEmpty()) {
            workspace.notice(
                    "No variation or box has the sound of " + Words.list(dropped) + " any more. Undo brings it back.");
        }
    }

    private void copyOrMove(CopyBox in) throws IOException {
        Slot slot = in.slot();
        boolean moves = in.box().kind() == BoxKind.STORE
                && in.to().kind() == BoxKind.STORE
                && !in.box().equals(in.to());
        change(moves ? "Move sound" : "Copy sound", slot, () -> {
            copy(slot, in.box(), in.to());
            if (moves) {
                MutatorBoxes boxes = workspace.boxes(slot);
                workspace.setBoxes(
                        slot, (in.box().equals(boxes.heard()) ? boxes.hearing(in.to()) : boxes).without(in.box()));
            }
        });
    }

    private BoxId freeStorage(Slot slot) {
        return BoxKind.STORE.boxes().stream()
                .filter(box -> !workspace.boxes(slot).sounds().containsKey(box))
                .findFirst()
                .orElseThrow(() -> new EditException(
                        "All storage boxes are full. Empty one, or drag the sound onto one to replace it."));
    }

    private void keepRow(KeepRow in) throws IOException {
        change("Copy row to variations", in.slot(), () -> {
            for (BoxId variation : BoxKind.VARIATION.boxes()) {
                BoxId stored = new BoxId(BoxKind.STORE, BoxId.PER_ROW * in.row() + variation.index());
                if (workspace.boxes(in.slot()).sounds().containsKey(stored)) {
                    copy(in.slot(), stored, variation);
                }
            }
        });
    }

    private void empty(EmptyBoxes in) throws IOException {
        change("Empty boxes", in.slot(), () -> {
            MutatorBoxes boxes = workspace.boxes(in.slot());
            for (BoxId box : in.boxes()) {
                boxes = boxes.without(box);
            }
            replaceBoxes(in.slot(), boxes);
        });
    }

    private void breed(Breed in) throws IOException {
        Slot slot = in.slot();
        Breeder breeder = new Breeder(
                workspace.patch(slot),
                new Breeder.Locks(Set.copyOf(settings.locked()), Set.copyOf(settings.soloed())),
                in.seed());
        MutatorBoxes old = workspace.boxes(slot);
        MutatorBoxes boxes = old;
        Breeder.Brood brood;
        if (in.how() == Breeding.RANDOMIZE) {
            brood = breeder.randomize(selectedVariation(slot, in.seed()));
        } else {
            Genome mother = sound(slot, in.mother(), in.seed());
            boxes = boxes.with(BoxId.MOTHER, mother, old.tweaked().contains(in.mother()));
            if (in.how() == Breeding.MUTATE) {
                brood = breeder.mutate(mother, rateOf(settings));
            } else {
                Genome father = sound(slot, in.father(), in.seed());
                boxes = boxes.with(BoxId.FATHER, father, old.tweaked().contains(in.father()));
                brood = in.how() == Breeding.CROSS
                        ? breeder.cross(mother, father, settings.crossing() / PERCENT)
                        : breeder.interpolate(mother, father);
            }
        }
        for (BoxId child : BoxKind.CHILD.boxes()) {
            boxes = boxes.with(child, brood.children().get(child.index()), false);
        }
        MutatorBoxes bred = boxes;
        workspace.step(in.how().label(), Address.of(slot), null, () -> {
            replaceBoxes(slot, bred);
            workspace.changeSideWork(slot, work -> work.withAdjustment(null));
            auditions.begin(slot, new BoxId(BoxKind.CHILD, 0));
        });
        brood.notice().ifPresent(workspace::notice);
    }

    private void adjust(Adjust in) throws IOException {
        Slot slot = in.slot();
        Patch patch = workspace.patch(slot);
        Adjustment before = workspace.documents().sideWork(slot).adjustment();
        Adjustment turned = (before == null ? Adjustment.of(patch) : before).turned(patch, in.knob(), in.amount());
        workspace.step("Adjuster", Address.of(slot), in.drag(), () -> {
            workspace.send(slot, any -> turned.edits(patch));
            workspace.changeSideWork(slot, work -> work.withAdjustment(turned));
        });
    }
}
