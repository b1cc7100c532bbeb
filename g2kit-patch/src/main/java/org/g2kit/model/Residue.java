package org.g2kit.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a patch's file held that has no meaning, kept so that saving changes no byte.
 *
 * @param sections only those that have something to keep
 */
public record Residue(List<OfSection> sections) {
    public static final Residue NONE = new Residue(List.of());

    /**
     * What one section held.
     *
     * @param position its place among the 18 sections of a patch, from 0
     * @param filler the six bits after the area in cable and name lists
     * @param padding the bits that fill up its last byte
     * @param count the number of variations that an empty value list claims, or of knobs beyond or short of 120
     * @param order the entries of a list of modules' values, labels or names, unless they are the usual ones
     */
    public record OfSection(int position, int filler, int padding, int count, List<Entry> order) {
        public OfSection {
            order = List.copyOf(order);
        }
    }

    /**
     * An entry in a list of modules' values, labels or names.
     *
     * @param stray what the entry holds, if the patch has no such module
     */
    public record Entry(int module, @Nullable PatchModule stray) {}

    public Residue {
        sections = List.copyOf(sections);
    }

    public OfSection of(int position) {
        for (OfSection section : sections) {
            if (section.position() == position) {
                return section;
            }
        }
        return new OfSection(position, 0, 0, 0, List.of());
    }

    /** Only the junk bits, without unusual counts and list entries. */
    public Residue bitsOnly() {
        return new Residue(sections.stream()
                .filter(old -> (old.filler() | old.padding()) != 0)
                .map(old -> new OfSection(old.position(), old.filler(), old.padding(), 0, List.of()))
                .toList());
    }
}
