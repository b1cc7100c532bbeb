package org.g2kit.edit;

import java.util.List;
import java.util.stream.IntStream;
import org.g2kit.model.Area;
import org.g2kit.model.ParamRef;
import org.g2kit.model.Patch;
import org.g2kit.model.PatchModule;
import org.g2kit.model.Variation;

/** What the buttons have in common that are on one type's panel and are no params. */
final class PanelButtons {
    private PanelButtons() {}

    /** Throws unless there is such a module, and it is of this type. */
    static PatchModule owner(Patch patch, Area area, int index, String type) {
        PatchModule module = EditRules.placed(patch, area, index);
        EditException.require(module.typeName().equals(type), module.title() + " is not a " + type + ".");
        return module;
    }

    /** Gives each param its value, with no edit for those that have it. */
    static List<Edit> set(
            Area area, PatchModule module, List<Integer> params, List<Integer> values, Variation variation) {
        return IntStream.range(0, params.size())
                .filter(i -> module.value(params.get(i), variation) != values.get(i))
                .<Edit>mapToObj(i ->
                        new Edit.SetParam(new ParamRef(area, module.index(), params.get(i)), values.get(i), variation))
                .toList();
    }
}
