package org.g2kit.edit;

import java.util.List;
import java.util.Set;
import org.g2kit.catalog.EditorRules;
import org.g2kit.catalog.ModuleType;
import org.g2kit.model.Area;
import org.g2kit.model.ParamRef;
import org.g2kit.model.Patch;
import org.g2kit.model.PatchModule;

/**
 * Breeds the values of a patch's modules, with the params and curves of Clavia's editor. What is locked, excluded or
 * never mutates always comes from the mother, and the same seed gives the same sounds.
 */
public final class Mutator {
    public static final int CHILDREN = 6;

    /** Kinds of params that can be locked together. */
    public enum Group {
        OSC_FREQ,
        OSC_FINE,
        ENVELOPE,
        SEQ_VALUE,
        SEQ_EVENT,
        DELAYS,
        EFFECTS,
        /** Whatever is in no other group. */
        OTHER
    }

    private final Patch patch;
    private final Set<Group> locked;
    private final Breeder breeder;

    public Mutator(Patch patch, Set<Group> locked, long seed) {
        this.patch = patch;
        this.locked = Set.copyOf(locked);
        this.breeder = new Breeder(patch, Breeder.Locks.NONE, seed);
    }

    /**
     * Children that differ from the mother.
     *
     * @param probability that a param changes, from 0 to 1
     * @param range the furthest that it moves, as a share of its whole range
     */
    public List<Sound> mutate(Sound mother, double probability, double range) {
        return children(mother, breeder.mutate(genome(mother), probability, share(range)));
    }

    /** Children that have only what is locked from the mother. */
    public List<Sound> randomize(Sound mother) {
        return children(mother, breeder.randomize(genome(mother)));
    }

    /** Even steps from the mother to the father, both left out. */
    public List<Sound> interpolate(Sound mother, Sound father) {
        return children(mother, breeder.interpolate(genome(mother), genome(father)));
    }

    /** Children that take runs of params from each parent in turn, changing over with this probability. */
    public List<Sound> cross(Sound mother, Sound father, double probability) {
        return children(mother, breeder.cross(genome(mother), genome(father), share(probability)));
    }

    private static double share(double value) {
        return value > 0 ? Math.min(1, value) : 0;
    }

    private Genome genome(Sound sound) {
        return Genome.of(
                patch,
                param -> param.area() == Area.SETTINGS ? 0 : sound.value(patch, param) + Genome.MIDDLE,
                List.of());
    }

    private List<Sound> children(Sound mother, Breeder.Brood brood) {
        return brood.children().stream()
                .map(child -> Sound.of(
                        patch, param -> isFree(param) ? child.value(patch, param) : mother.value(patch, param)))
                .toList();
    }

    private boolean isFree(ParamRef param) {
        return breeder.isFree(param) && !locked.contains(group(param));
    }

    private Group group(ParamRef param) {
        ModuleType type = patch.module(param).flatMap(PatchModule::type).orElseThrow();
        return EditorRules.lock(type, param.param())
                .map(lock -> Group.valueOf(lock.name()))
                .orElse(Group.OTHER);
    }
}
