package org.g2kit.edit;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.g2kit.model.Controller;
import org.g2kit.model.Document;
import org.g2kit.model.Internal;
import org.g2kit.model.Morph;
import org.g2kit.model.Morphs;
import org.g2kit.model.Patch;
import org.g2kit.model.Performance;

/**
 * What the editor leaves out of a file that it opens, as Clavia's does. What leads nowhere is not its concern, because
 * every upload leaves that out.
 */
@Internal
public final class LoadRules {
    private LoadRules() {}

    /** Without repeated morphs, and without controllers whose numbers are repeated or barred. Each loss is told. */
    public static Document applied(Document document, Consumer<String> notices) {
        List<Patch> patches = new ArrayList<>();
        for (Patch patch : document.patches()) {
            Set<String> leftOut = new LinkedHashSet<>();
            patches.add(patch.withMorphs(morphs(patch, leftOut)).withControllers(controllers(patch, leftOut)));
            if (!leftOut.isEmpty()) {
                notices.accept("'" + patch.name() + "' was opened without " + Words.list(leftOut)
                        + ". The file is as it was.");
            }
        }
        return document instanceof Performance performance ? performance.withPatches(patches) : patches.get(0);
    }

    private static Morphs morphs(Patch patch, Set<String> leftOut) {
        return patch.morphs().map((variation, all) -> {
            Set<Morph> seen = new TreeSet<>();
            List<Morph> kept = new ArrayList<>();
            for (Morph morph : all) {
                if (seen.add(morph) || !patch.has(morph.param())) {
                    kept.add(morph);
                } else {
                    leftOut.add("a second " + patch.morphName(morph.group()) + " morph on "
                            + Words.param(patch, morph.param()));
                }
            }
            return kept;
        });
    }

    private static List<Controller> controllers(Patch patch, Set<String> leftOut) {
        Set<Integer> seen = new HashSet<>();
        List<Controller> kept = new ArrayList<>();
        for (Controller each : patch.controllers()) {
            boolean isBarred = !Patch.FIXED_CONTROLLERS.contains(each)
                    && Assignments.reservedFor(each.cc()).isPresent();
            if (!patch.has(each.param()) || (!isBarred && seen.add(each.cc()))) {
                kept.add(each);
            } else {
                leftOut.add("the " + (isBarred ? "reserved" : "repeated") + " MIDI controller " + each.cc() + " on "
                        + Words.param(patch, each.param()));
            }
        }
        return kept;
    }
}
