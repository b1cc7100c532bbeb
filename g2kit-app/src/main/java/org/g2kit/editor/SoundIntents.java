package org.g2kit.editor;

import java.io.IOException;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.g2kit.edit.Adjuster;
import org.g2kit.edit.Edit;
import org.g2kit.edit.EditException;
import org.g2kit.edit.Mutator;
import org.g2kit.edit.Sound;
import org.g2kit.model.Patch;
import org.g2kit.model.Slot;
import org.g2kit.model.Variation;
import org.g2kit.protocol.Address;
import org.jspecify.annotations.Nullable;

/** The Mutator and the Adjuster. Boxes are named as in {@link Population}, and variations "variation0" and so on. */
final class SoundIntents {
    private final Workspace workspace;
    private final Map<Slot, Variation> beforeAudition = new EnumMap<>(Slot.class);
    private @Nullable Adjustment adjustment;

    /** Holds while the variation still sounds as the Adjuster left it; any other change makes the shift permanent. */
    private record Adjustment(
            Patch base, Map<Adjuster, Integer> amounts, Slot slot, Variation variation, Sound result) {
        boolean holds(Slot now, Patch patch) {
            return now == slot
                    && patch.description().variation().equals(variation)
                    && Sound.of(patch, variation).equals(result);
        }
    }

    SoundIntents(Workspace workspace, Intents intents) {
        this.workspace = workspace;
        intents.on("breed", this::breed);
        intents.on("audition", in -> {
            Sound sound = sound(in, in.text("box"));
            beforeAudition.put(in.slot(), realVariation(in.slot()));
            workspace.send(in.slot(), sound::audition);
        });
        intents.on(
                "endAudition",
                in -> workspace.send(in.slot(), patch -> List.of(new Edit.SelectVariation(realVariation(in.slot())))));
        intents.on("copyBox", in -> step("Copy sound", in, () -> put(in, in.text("to"), sound(in, in.text("box")))));
        intents.on(
                "keepRow",
                in -> step("Copy row to variations", in, () -> {
                    for (int i = 0; i < 8; i++) {
                        Sound sound = population(in.slot()).boxes().get("store" + (8 * in.number("row", 0, 2) + i));
                        if (sound != null) {
                            put(in, "variation" + i, sound);
                        }
                    }
                }));
        intents.on("adjust", this::adjust);
    }

    /** The selected variation, or while a sound is being auditioned the one that was. */
    Variation realVariation(Slot slot) {
        Variation selected = workspace.performance().patch(slot).description().variation();
        return selected.equals(Variation.SCRATCH) ? beforeAudition.getOrDefault(slot, Variation.FIRST) : selected;
    }

    private void step(String label, Intent in, Workspace.Action action) throws IOException {
        workspace.step(label, Address.of(in.slot()), in.drag(), action);
    }

    private Population population(Slot slot) {
        return workspace.populations.getOrDefault(slot, Population.EMPTY);
    }

    private static Optional<Variation> variation(String box) {
        return box.matches("variation[0-7]")
                ? Optional.of(new Variation(box.charAt(box.length() - 1) - '0'))
                : Optional.empty();
    }

    /** An empty mother is the patch as it sounds. */
    private Sound sound(Intent in, String box) {
        Patch patch = workspace.performance().patch(in.slot());
        return variation(box)
                .map(variation -> Sound.of(patch, variation))
                .or(() -> Optional.ofNullable(population(in.slot()).boxes().get(box)))
                .or(() -> Optional.of(Sound.of(patch, realVariation(in.slot()))).filter(any -> box.equals("mother")))
                .orElseThrow(() -> new EditException(
                        box.equals("father")
                                ? "There is no father yet. Drag a sound onto that box first."
                                : "That box is empty."));
    }

    private void put(Intent in, String box, Sound sound) throws IOException {
        Optional<Variation> variation = variation(box);
        if (variation.isPresent()) {
            workspace.send(in.slot(), patch -> sound.into(patch, variation.get()));
            return;
        }
        Population old = population(in.slot());
        workspace.populations.put(
                in.slot(),
                old.with(
                        !box.equals("store")
                                ? box
                                : IntStream.range(0, 24)
                                        .mapToObj(i -> "store" + i)
                                        .filter(name -> !old.boxes().containsKey(name))
                                        .findFirst()
                                        .orElseThrow(() -> new EditException(
                                                "All storage boxes are full. Drag the sound onto one to replace it.")),
                        sound));
    }

    private void breed(Intent in) throws IOException {
        Set<Mutator.Group> locked = in.list("locked").stream()
                .map(name -> Intent.choice(name.asText(), "locked", Mutator.Group.class))
                .collect(Collectors.toSet());
        Mutator mutator = new Mutator(workspace.performance().patch(in.slot()), locked, in.number("seed"));
        Sound mother = sound(in, in.text("mother"));
        String how = in.text("how");
        Optional<Sound> father =
                how.matches("interpolate|cross") ? Optional.of(sound(in, in.text("father"))) : Optional.empty();
        double probability = in.number("probability", 0, 100) / 100.0;
        List<Sound> children =
                switch (how) {
                    case "mutate" -> mutator.mutate(mother, probability, in.number("range", 0, 100) / 100.0);
                    case "randomize" -> mutator.randomize(mother);
                    case "interpolate" -> mutator.interpolate(mother, father.orElseThrow());
                    case "cross" -> mutator.cross(mother, father.orElseThrow(), probability);
                    default -> throw new EditException("The Mutator cannot '" + how + "'.");
                };
        step("Mutator", in, () -> {
            put(in, "mother", mother);
            if (father.isPresent()) {
                put(in, "father", father.get());
            }
            for (int i = 0; i < children.size(); i++) {
                put(in, "child" + i, children.get(i));
            }
        });
    }

    /** Where the Adjuster's knobs stand. */
    Map<Adjuster, Integer> amounts() {
        if (adjustment != null
                && !adjustment.holds(workspace.focus(), workspace.performance().patch(workspace.focus()))) {
            adjustment = null;
        }
        return adjustment == null ? Map.of() : adjustment.amounts();
    }

    private void adjust(Intent in) throws IOException {
        Map<Adjuster, Integer> amounts = new HashMap<>(amounts());
        amounts.put(in.choice("knob", Adjuster.class), in.number("value"));
        Patch base = adjustment == null || adjustment.slot() != in.slot()
                ? workspace.performance().patch(in.slot())
                : adjustment.base();
        Variation variation = base.description().variation();
        Sound result = Adjuster.shift(base, variation, amounts);
        workspace.edit("Adjuster", in.slot(), in.drag(), patch -> result.into(patch, variation));
        adjustment = new Adjustment(base, amounts, in.slot(), variation, result);
    }
}
