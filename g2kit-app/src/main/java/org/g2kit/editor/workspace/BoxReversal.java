package org.g2kit.editor.workspace;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.g2kit.edit.Genome;
import org.g2kit.editor.api.BoxId;

/** Undoes or redoes what a step did to the Mutator's boxes, and leaves what was tweaked on the G2's panel since. */
final class BoxReversal {
    private BoxReversal() {}

    static MutatorBoxes of(MutatorBoxes now, MutatorBoxes start, MutatorBoxes end) {
        MutatorBoxes result = now;
        for (BoxId box : BoxId.all()) {
            Genome from = start.sounds().get(box);
            Genome to = end.sounds().get(box);
            Genome present = now.sounds().get(box);
            if (Objects.equals(from, to)) {
                continue;
            }
            if (to == null) {
                result = result.without(box);
            } else if (from == null || present == null || present.equals(from)) {
                result = result.with(box, to, end.tweaked().contains(box));
            } else {
                result = result.with(box, merged(present, from, to), true);
            }
        }
        return result;
    }

    private static Genome merged(Genome present, Genome from, Genome to) {
        List<Genome.Part> presentParts = present.parts();
        List<Genome.Part> fromParts = from.parts();
        List<Genome.Part> parts = new ArrayList<>();
        for (Genome.Part part : to.parts()) {
            List<Double> now = valuesOf(part, presentParts);
            List<Double> then = valuesOf(part, fromParts);
            parts.add(new Genome.Part(
                    part.area(),
                    part.module(),
                    part.typeId(),
                    IntStream.range(0, part.values().size())
                            .mapToObj(i -> then.get(i).equals(part.values().get(i))
                                    ? now.get(i)
                                    : part.values().get(i))
                            .toList()));
        }
        return Genome.of(parts, from.morphs().equals(to.morphs()) ? present.morphs() : to.morphs());
    }

    /** The values of the same module in another sound, or the part's own if that lacks it. */
    private static List<Double> valuesOf(Genome.Part part, List<Genome.Part> others) {
        return others.stream()
                .filter(other -> other.area() == part.area()
                        && other.module() == part.module()
                        && other.values().size() == part.values().size())
                .findFirst()
                .orElse(part)
                .values();
    }
}
