package org.g2kit.format.json;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.g2kit.catalog.JackType;
import org.g2kit.catalog.ModuleType;
import org.g2kit.catalog.ParamType;
import org.g2kit.format.FormatException;
import org.g2kit.model.Area;
import org.g2kit.model.CableColor;
import org.g2kit.model.Category;
import org.g2kit.model.Jack;
import org.g2kit.model.Knob;
import org.g2kit.model.ParamRef;
import org.g2kit.model.Patch;
import org.g2kit.model.PatchModule;
import org.g2kit.model.Variation;

/** How the text refers to modules, jacks, params and variations, both ways. {@code #3} is a number where no name will do. */
final class JsonNames {
    static final List<String> AREAS = List.of("fx", "voice", "settings");
    static final List<String> SLOTS = List.of("A", "B", "C", "D");
    static final List<String> COLORS =
            CableColor.ALL.stream().map(CableColor::word).toList();
    static final List<String> VARIATIONS = IntStream.range(0, 256)
            .mapToObj(index -> index < Variation.LIVE ? new Variation(index).toString() : "#" + index)
            .toList();
    static final List<String> CATEGORIES = IntStream.range(0, 256)
            .mapToObj(code -> new Category(code).toString())
            .toList();
    static final List<String> KNOBS = IntStream.range(0, Knob.COUNT)
            .mapToObj(index -> new Knob(index).toString())
            .toList();

    private static final Pattern NUMBERED = Pattern.compile("(?s).*#(\\d{1,3})");

    private final Patch patch;

    JsonNames(Patch patch) {
        this.patch = patch;
    }

    static Object variation(Variation variation) {
        return variation.index() < 8 ? (Object) (variation.index() + 1) : VARIATIONS.get(variation.index());
    }

    /** The catalogue describes version 23, so the params of older files go by number. */
    static List<String> names(PatchModule module, boolean old, Function<ModuleType, List<ParamType>> which) {
        return module.type().filter(type -> !old).map(which).orElse(List.of()).stream()
                .map(ParamType::name)
                .toList();
    }

    static String member(List<String> names, int number) {
        return number < names.size() ? names.get(number) : "#" + number;
    }

    static int member(JsonValue at, String what, String name, List<String> names, int max) throws FormatException {
        if (name.matches("#\\d{1,3}") && Integer.parseInt(name.substring(1)) <= max) {
            return Integer.parseInt(name.substring(1));
        }
        return at.find(what, name, names);
    }

    private String module(Area area, int index) {
        String title = patch.module(area, index).map(PatchModule::title).orElse("");
        boolean unique = patch.area(area).modules().stream()
                        .filter(other -> other.title().equals(title))
                        .count()
                == 1;
        return unique && !NUMBERED.matcher(title).matches() ? title : title + "#" + index;
    }

    private int module(JsonValue at, Area area) throws FormatException {
        String name = at.text().substring(0, dot(at));
        Matcher numbered = NUMBERED.matcher(name);
        if (numbered.matches() && Integer.parseInt(numbered.group(1)) <= 0xFF) {
            return Integer.parseInt(numbered.group(1));
        }
        List<PatchModule> modules = patch.area(area).modules();
        List<String> titles = modules.stream().map(PatchModule::title).toList();
        PatchModule module = modules.get(at.find("The " + area.title() + " has no module", name, titles));
        if (Collections.frequency(titles, module.title()) > 1) {
            throw at.problem("Several modules are called \"" + name + "\". Add the index, as in \"" + name + "#"
                    + module.index() + "\".");
        }
        return module.index();
    }

    private static int dot(JsonValue at) throws FormatException {
        int dot = at.text().lastIndexOf('.');
        if (dot < 0) {
            throw at.problem("\"" + at.key()
                    + "\" has to be a module's name, a dot and a jack or param, such as \"OscB1.Out\".");
        }
        return dot;
    }

    private List<String> params(Area area, int module) {
        return patch.module(area, module)
                .map(found -> names(found, patch.stamp().isOld(), ModuleType::params))
                .orElse(List.of());
    }

    /** Adds the keys {@code area} and {@code param}. */
    Map<String, Object> withParam(Map<String, Object> entry, ParamRef param) {
        if (param.area() != Area.VOICE) {
            entry.put("area", AREAS.get(param.area().ordinal()));
        }
        entry.put(
                "param",
                module(param.area(), param.module()) + "."
                        + member(params(param.area(), param.module()), param.param()));
        return entry;
    }

    ParamRef param(JsonValue entry) throws FormatException {
        Area area = Area.values()[entry.get("area").choice("There is no area", AREAS, Area.VOICE.ordinal())];
        JsonValue at = entry.get("param");
        int module = module(at, area);
        return new ParamRef(
                area,
                module,
                member(
                        at,
                        module(area, module) + " has no param",
                        at.text().substring(dot(at) + 1),
                        params(area, module),
                        127));
    }

    private List<String> jacks(Area area, int module, boolean outputs) {
        return patch
                .module(area, module)
                .flatMap(PatchModule::type)
                .map(type -> outputs ? type.outputs() : type.inputs())
                .orElse(List.of())
                .stream()
                .map(JackType::name)
                .toList();
    }

    String jack(Area area, Jack jack) {
        return module(area, jack.module()) + "." + member(jacks(area, jack.module(), jack.isOutput()), jack.number());
    }

    /** Whether a cable that starts at this jack has to say that it starts at an input. */
    boolean looksLikeOutput(Area area, Jack jack) {
        String name = member(jacks(area, jack.module(), false), jack.number());
        return !jack.isOutput()
                && (name.startsWith("#")
                        || jacks(area, jack.module(), true).stream().anyMatch(name::equalsIgnoreCase));
    }

    Jack jack(JsonValue at, Area area, boolean mayBeOutput) throws FormatException {
        int module = module(at, area);
        String name = at.text().substring(dot(at) + 1);
        List<String> outputs = mayBeOutput ? jacks(area, module, true) : List.of();
        List<String> all = Stream.concat(outputs.stream(), jacks(area, module, false).stream())
                .toList();
        int number = member(at, module(area, module) + " has no " + (mayBeOutput ? "jack" : "input"), name, all, 63);
        boolean output = name.startsWith("#") ? mayBeOutput : number < outputs.size();
        return new Jack(module, output, output ? number : number - outputs.size());
    }
}
