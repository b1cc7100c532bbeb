package org.g2kit.editor.view;

import java.util.List;
import java.util.Optional;
import org.g2kit.catalog.ParamType;
import org.g2kit.edit.KnobPages;
import org.g2kit.edit.Words;
import org.g2kit.model.Area;
import org.g2kit.model.Morph;
import org.g2kit.model.ParamRef;
import org.g2kit.model.Patch;

/** What a param is called away from its panel, where the user's own label says more than the catalogue's name. */
final class ParamNames {
    private static final int MORPH_SETTINGS = 1;

    private ParamNames() {}

    /** {@code Bass}, or {@code Lev1} without a label. */
    static String name(Patch patch, ParamRef param) {
        return label(patch, param).orElseGet(() -> plainName(patch, param));
    }

    static String plainName(Patch patch, ParamRef param) {
        return patch.paramType(param).map(ParamType::name).orElse("param " + param.param());
    }

    /** {@code Mixer Lev1 "Bass"}. The name stays, because a level and its switch share their label. */
    static String title(Patch patch, ParamRef param) {
        return Words.param(patch, param)
                + label(patch, param).map(label -> " \"" + label + "\"").orElse("");
    }

    /** The value, or the user's label for that option. */
    static String valueText(Patch patch, ParamRef param) {
        int value = patch.value(param, patch.description().variation());
        List<String> labels = labels(patch, param);
        return labels.size() > 1 && value < labels.size() && isUsers(patch, param, value)
                ? labels.get(value)
                : patch.module(param)
                        .orElseThrow()
                        .valueText(param.param(), patch.description().variation());
    }

    /** A morph dial goes by its group's name, and a level by the label of the button under its knob. */
    private static Optional<String> label(Patch patch, ParamRef param) {
        if (param.area() == Area.SETTINGS && param.module() == MORPH_SETTINGS && param.param() < Morph.GROUPS) {
            return Optional.of(patch.morphName(param.param()));
        }
        return ownLabel(patch, param)
                .or(() -> KnobPages.button(patch, param).flatMap(button -> ownLabel(patch, button)));
    }

    private static Optional<String> ownLabel(Patch patch, ParamRef param) {
        List<String> labels = labels(patch, param);
        return labels.size() == 1 && isUsers(patch, param, 0) ? Optional.of(labels.get(0)) : Optional.empty();
    }

    private static boolean isUsers(Patch patch, ParamRef param, int option) {
        String label = labels(patch, param).get(option);
        List<String> defaults = patch.paramType(param).map(ParamType::labels).orElse(List.of());
        return !label.isBlank() && (option >= defaults.size() || !label.equals(defaults.get(option)));
    }

    private static List<String> labels(Patch patch, ParamRef param) {
        return patch.module(param).map(module -> module.labelsOf(param.param())).orElse(List.of());
    }
}
