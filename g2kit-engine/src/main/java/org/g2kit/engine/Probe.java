package org.g2kit.engine;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.g2kit.catalog.JackType;
import org.g2kit.catalog.ModuleType;
import org.g2kit.model.Area;
import org.g2kit.model.Document;
import org.g2kit.model.Jack;
import org.g2kit.model.Patch;
import org.g2kit.model.PatchModule;
import org.g2kit.model.Performance;
import org.g2kit.model.Slot;

/**
 * An output of a module, whose signal is to be read.
 *
 * @param slot A for a lone patch
 * @param output in the voice area, it is that of the voice which gets the first note
 */
public record Probe(Slot slot, Area area, Jack output) {
    private static final Pattern PLACE = Pattern.compile("(?i)(?:([A-D]):)?(fx:)?(.*)", Pattern.DOTALL);

    public Probe {
        if (!output.isOutput() || area == Area.SETTINGS) {
            throw new IllegalArgumentException("A probe goes on an output in the voice area or the FX area.");
        }
    }

    /**
     * Finds an output by name, as in {@code OscA1.Out}, {@code fx:Reverb1.OutL} or, in a performance, {@code
     * B:fx:Reverb1.OutL}. Without a slot, it is the one that has the focus. {@code #3.Out} is on the module with index 3,
     * for where two have one name.
     *
     * @throws IllegalArgumentException with a sentence for the user, if there is no such output
     */
    public static Probe named(Document document, String name) {
        Matcher place = PLACE.matcher(name);
        if (!place.matches() || !name.contains(".")) {
            throw new IllegalArgumentException(
                    "A probe is written as MODULE.OUTPUT, such as OscA1.Out, and not as " + name + ".");
        }
        Slot slot = document instanceof Performance performance
                ? performance.settings().focus()
                : Slot.A;
        slot = place.group(1) == null ? slot : Slot.valueOf(place.group(1).toUpperCase(Locale.ROOT));
        if (slot.ordinal() >= document.patches().size()) {
            throw new IllegalArgumentException("A lone patch has no slot " + slot + ".");
        }
        Area area = place.group(2) == null ? Area.VOICE : Area.FX;
        int dot = place.group(3).lastIndexOf('.');
        PatchModule module = moduleNamed(
                document.patches().get(slot.ordinal()), area, place.group(3).substring(0, dot));
        return new Probe(slot, area, outputNamed(module, place.group(3).substring(dot + 1)));
    }

    private static PatchModule moduleNamed(Patch patch, Area area, String name) {
        List<PatchModule> all = patch.area(area).modulesByIndex();
        List<PatchModule> exact =
                all.stream().filter(module -> module.title().equals(name)).toList();
        List<PatchModule> found = !exact.isEmpty()
                ? exact
                : all.stream()
                        .filter(module -> module.title().equalsIgnoreCase(name) || name.equals("#" + module.index()))
                        .toList();
        if (found.size() > 1) {
            throw new IllegalArgumentException("Several modules are called " + name + ". Write the index of one: "
                    + found.stream().map(module -> "#" + module.index()).collect(Collectors.joining(" or ")) + ".");
        } else if (found.isEmpty()) {
            boolean isInFx = area == Area.VOICE
                    && patch.fx().modules().stream()
                            .anyMatch(module -> module.title().equalsIgnoreCase(name));
            throw new IllegalArgumentException("The " + area.title() + " has no module called " + name + ". "
                    + (isInFx
                            ? "For that of the FX area, write fx:" + name + "."
                            : "It has " + listed(all.stream().map(PatchModule::title))));
        }
        return found.get(0);
    }

    private static Jack outputNamed(PatchModule module, String name) {
        List<JackType> outputs = module.type().map(ModuleType::outputs).orElse(List.of());
        for (int number = 0; number < outputs.size(); number++) {
            if (outputs.get(number).name().equalsIgnoreCase(name)) {
                return Jack.output(module.index(), number);
            }
        }
        throw new IllegalArgumentException(module.title() + " has no output called " + name + ". It has "
                + listed(outputs.stream().map(JackType::name)));
    }

    private static String listed(Stream<String> names) {
        String all = names.collect(Collectors.joining(", "));
        return (all.isEmpty() ? "none" : all) + ".";
    }
}
