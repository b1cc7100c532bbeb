package org.g2kit.edit;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.g2kit.model.Area;
import org.g2kit.model.Cable;
import org.g2kit.model.Description;
import org.g2kit.model.Document;
import org.g2kit.model.Patch;
import org.g2kit.model.PatchArea;
import org.g2kit.model.Performance;

/** One form for all the copies of a patch that a collection gathers over the years. */
public final class CanonicalForm {
    private CanonicalForm() {}

    /**
     * Equal for two documents that differ only in their names, categories, the indexes and positions of their modules, what
     * the Mutator leaves out, and what was on show. It is for comparing, not for sending. Upgrade an old version first.
     */
    public static Document of(Document document) {
        Document bare = mapPatches(document.normalized(), CanonicalForm::bare);
        Document renumbered =
                Renumbering.of(bare, slot -> inOrder(bare.patches().get(slot.ordinal())));
        return mapPatches(
                        renumbered,
                        patch -> patch.mapAreas(CanonicalForm::sorted).withoutJunk())
                .withName("");
    }

    private static Document mapPatches(Document document, UnaryOperator<Patch> change) {
        List<Patch> patches = document.patches().stream().map(change).toList();
        return document instanceof Performance performance ? performance.withPatches(patches) : patches.get(0);
    }

    private static Patch bare(Patch patch) {
        Description own = patch.description();
        return patch.withDescription(Description.DEFAULT.withVoices(own.voices(), own.voiceMode()))
                .mapAreas(area -> area.mapModules(module -> module.at(0, 0).withLocked(false)));
    }

    private static Renumbering inOrder(Patch patch) {
        Map<Area, Map<Integer, Integer>> indexes = new EnumMap<>(Area.class);
        for (Area area : Area.PATCHABLE) {
            Map<Integer, Integer> inArea = new HashMap<>();
            Signatures.order(patch, area).forEach(index -> inArea.put(index, inArea.size() + 1));
            // An assignment that leads nowhere must not come to lead to a module.
            Pairing.mentioned(patch, area).forEach(index -> inArea.putIfAbsent(index, 0));
            indexes.put(area, inArea);
        }
        return new Renumbering(indexes);
    }

    /** Between two inputs, a cable's direction means nothing. */
    private static PatchArea sorted(PatchArea area) {
        return new PatchArea(
                area.modulesByIndex(),
                area.cables().stream()
                        .map(cable -> !cable.from().isOutput() && cable.from().compareTo(cable.to()) > 0
                                ? new Cable(cable.to(), cable.from(), cable.color())
                                : cable)
                        .sorted(Comparator.comparing(Cable::from)
                                .thenComparing(Cable::to)
                                .thenComparing(Cable::color))
                        .toList());
    }
}
