package org.g2kit.edit;

import java.util.Collection;
import java.util.List;
import org.g2kit.catalog.JackType;
import org.g2kit.catalog.ParamType;
import org.g2kit.model.Area;
import org.g2kit.model.Description;
import org.g2kit.model.Internal;
import org.g2kit.model.Jack;
import org.g2kit.model.ParamRef;
import org.g2kit.model.Patch;
import org.g2kit.model.PatchArea;
import org.g2kit.model.VoiceMode;

/** Names the parts of a patch as a musician would, also those that are missing. */
@Internal
public final class Words {
    private static final int MOST_LISTED = 8;

    private Words() {}

    /** {@code OscB1}; with its index, as {@code OscB1#4}, if another module of the area has the same name. */
    public static String module(PatchArea area, int index) {
        return area.module(index)
                .map(module -> area.modules().stream()
                                        .filter(other -> other.title().equals(module.title()))
                                        .count()
                                > 1
                        ? module.title() + "#" + index
                        : module.title())
                .orElse("missing module " + index);
    }

    /** {@code OscB1 Coarse}, {@code Reverb1 Time (FX)}. */
    public static String param(Patch patch, ParamRef param) {
        String name = patch.module(param)
                .flatMap(module -> module.paramType(param.param()))
                .map(ParamType::name)
                .orElse("param " + param.param());
        return module(patch.area(param.area()), param.module()) + " " + name + (param.area() == Area.FX ? " (FX)" : "");
    }

    /** A sentence on a param that the patch lacks. */
    public static String noSuchParam(Patch patch, ParamRef param) {
        return patch.module(param)
                .map(module -> module.title() + " has no param " + param.param() + ".")
                .orElse("There is no module " + param.module() + " in the "
                        + param.area().title() + ".");
    }

    /** {@code OscB1 Out}. */
    public static String jack(PatchArea area, Jack jack) {
        return module(area, jack.module()) + " "
                + area.jackType(jack)
                        .map(JackType::name)
                        .orElse((jack.isOutput() ? "output " : "input ") + jack.number());
    }

    /** {@code OscB1 Out -> FltNord1 In}. */
    public static String cable(PatchArea area, Jack from, Jack to) {
        return jack(area, from) + " -> " + jack(area, to);
    }

    /** {@code 8 voices}, {@code mono}. */
    public static String voices(Description description) {
        return description.voiceMode() == VoiceMode.POLY
                ? count(description.voices(), "voice")
                : description.voiceMode().word();
    }

    /** {@code 1 cable}, {@code 2 cables}, {@code 2 patches}. */
    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : noun.endsWith("ch") ? "es" : "s");
    }

    /** As {@link #list}, but a long one ends in {@code and 12 more}. */
    public static String some(Collection<?> items) {
        List<String> words = items.stream().map(String::valueOf).toList();
        return words.size() <= MOST_LISTED + 1
                ? list(words)
                : String.join(", ", words.subList(0, MOST_LISTED)) + " and " + (words.size() - MOST_LISTED) + " more";
    }

    /** {@code A}, {@code A and B}, {@code A, B and C}. */
    public static String list(Collection<?> items) {
        List<String> words = items.stream().map(String::valueOf).toList();
        return words.size() < 2
                ? String.join("", words)
                : String.join(", ", words.subList(0, words.size() - 1)) + " and " + words.get(words.size() - 1);
    }
}
