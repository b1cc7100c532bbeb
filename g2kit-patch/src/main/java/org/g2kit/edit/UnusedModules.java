package org.g2kit.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.g2kit.model.Area;
import org.g2kit.model.Internal;
import org.g2kit.model.Patch;
import org.g2kit.model.PatchArea;
import org.g2kit.model.PatchModule;

/** The editor's Delete Unused Modules. A module is unused if no output has a cable, or, without outputs, no input. */
@Internal
public final class UnusedModules {
    /** The first four send MIDI without a cable, and a name bar is the user's text. */
    private static final Set<String> NEVER = Set.of("Automate", "CtrlSend", "PCSend", "NoteZone", "Name");

    private UnusedModules() {}

    /** In both areas, together with the modules that only fed those. */
    public static Outcome<Edit> delete(Patch patch) {
        Draft draft = new Draft(patch);
        List<String> names = new ArrayList<>();
        for (Area area : Area.PATCHABLE) {
            List<Integer> unused = find(patch, area);
            unused.forEach(index -> names.add(Words.module(patch.area(area), index)));
            if (!unused.isEmpty()) {
                draft.addAll(Modules.delete(draft.patch(), area, unused));
            }
        }
        return Outcome.of(
                draft.edits(),
                List.of(names.isEmpty() ? "No module is unused." : "Deleted " + Words.some(names) + "."));
    }

    private static List<Integer> find(Patch patch, Area area) {
        List<Integer> found = new ArrayList<>();
        Patch rest = patch;
        while (true) {
            PatchArea content = rest.area(area);
            List<Integer> pass = content.modulesByIndex().stream()
                    .filter(module -> isUnused(content, module))
                    .map(PatchModule::index)
                    .toList();
            if (pass.isEmpty()) {
                return found;
            }
            found.addAll(pass);
            rest = Edits.apply(rest, Modules.delete(rest, area, pass));
        }
    }

    private static boolean isUnused(PatchArea area, PatchModule module) {
        return module.type()
                .filter(type -> !NEVER.contains(type.name()))
                .filter(type -> Counterparts.connected(
                                area, module, !type.outputs().isEmpty())
                        .isEmpty())
                .isPresent();
    }
}
