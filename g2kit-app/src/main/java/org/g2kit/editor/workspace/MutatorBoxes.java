package org.g2kit.editor.workspace;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.g2kit.edit.Genome;
import org.g2kit.editor.api.BoxId;
import org.g2kit.editor.api.BoxId.BoxKind;
import org.g2kit.editor.workspace.RemovedModules.ModuleId;
import org.g2kit.model.Patch;
import org.g2kit.model.Variation;
import org.jspecify.annotations.Nullable;

/**
 * The sounds in the Mutator's boxes, for one slot.
 *
 * @param tweaked the boxes whose sounds the user has changed by hand
 * @param heard the box that was last played. While the scratch variation is selected, that holds its sound
 * @param selectedBefore the variation to go back to from the scratch variation
 */
public record MutatorBoxes(
        Map<BoxId, Genome> sounds,
        Set<BoxId> tweaked,
        @Nullable BoxId heard,
        Variation selectedBefore) {
    static final MutatorBoxes EMPTY = new MutatorBoxes(Map.of(), Set.of(), null, Variation.FIRST);

    public MutatorBoxes with(BoxId box, Genome sound, boolean byHand) {
        Map<BoxId, Genome> changed = new HashMap<>(sounds);
        changed.put(box, sound);
        return new MutatorBoxes(changed, marking(box, byHand), heard, selectedBefore);
    }

    public MutatorBoxes without(BoxId box) {
        Map<BoxId, Genome> changed = new HashMap<>(sounds);
        changed.remove(box);
        return new MutatorBoxes(changed, marking(box, false), box.equals(heard) ? null : heard, selectedBefore);
    }

    private Set<BoxId> marking(BoxId box, boolean byHand) {
        return Stream.concat(
                        tweaked.stream().filter(other -> !other.equals(box)),
                        Stream.of(box).filter(any -> byHand))
                .collect(Collectors.toSet());
    }

    public MutatorBoxes hearing(@Nullable BoxId box) {
        return new MutatorBoxes(sounds, tweaked, box, selectedBefore);
    }

    MutatorBoxes returningTo(Variation variation) {
        return new MutatorBoxes(sounds, tweaked, heard, variation);
    }

    /** The box of a variation gives the patch's own sound, with fractions from the seed. */
    public Optional<Genome> sound(BoxId box, Patch patch, long seed) {
        return box.kind() == BoxKind.VARIATION
                ? Optional.of(Genome.of(patch, new Variation(box.index()), seed))
                : Optional.ofNullable(sounds.get(box));
    }

    /** The box that sounds now, if the patch is not playing one of its variations. */
    public Optional<BoxId> playing(Patch patch) {
        return Optional.ofNullable(heard).filter(any -> Auditions.isOn(patch));
    }

    /** Whether the box has a sound that none of the patch's variations has. */
    public boolean isUnkept(BoxId box, Patch patch) {
        Genome sound = sounds.get(box);
        return sound != null
                && Variation.first(Variation.IN_FILES).stream().noneMatch(variation -> sound.isIn(patch, variation));
    }

    /** The boxes that were tweaked or put into storage, and that no variation has. Other children are easily bred again. */
    public List<BoxId> atStake(Patch patch) {
        Set<Genome> seen = new HashSet<>();
        return BoxId.all().stream()
                .filter(box -> (tweaked.contains(box) || box.kind() == BoxKind.STORE) && isUnkept(box, patch))
                .filter(box -> seen.add(sounds.get(box)))
                .toList();
    }

    public MutatorBoxes map(UnaryOperator<Genome> change) {
        Map<BoxId, Genome> changed = new HashMap<>(sounds);
        changed.replaceAll((box, sound) -> change.apply(sound));
        return new MutatorBoxes(changed, tweaked, heard, selectedBefore);
    }

    /** The next module with one of these indexes has to enter each box at its defaults. */
    MutatorBoxes withoutModules(List<ModuleId> removed) {
        MutatorBoxes left = this;
        for (ModuleId module : removed) {
            left = left.map(sound -> sound.without(module.area(), module.index()));
        }
        return left;
    }

    /** Takes what was changed in the scratch variation into the box that sounds. */
    MutatorBoxes withTweaks(Patch patch) {
        Genome sound = playing(patch).map(sounds::get).orElse(null);
        return heard == null || sound == null || sound.isIn(patch, Variation.SCRATCH)
                ? this
                : with(heard, sound.updatedFrom(patch, Variation.SCRATCH), true);
    }
}
