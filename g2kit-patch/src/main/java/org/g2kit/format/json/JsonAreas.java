package org.g2kit.format.json;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import org.g2kit.catalog.Catalog;
import org.g2kit.catalog.ModuleType;
import org.g2kit.edit.Signals;
import org.g2kit.format.FormatException;
import org.g2kit.model.Area;
import org.g2kit.model.Cable;
import org.g2kit.model.CableColor;
import org.g2kit.model.Jack;
import org.g2kit.model.ParamValues;
import org.g2kit.model.Patch;
import org.g2kit.model.PatchArea;
import org.g2kit.model.PatchModule;
import org.g2kit.model.Text;

/** Reads the modules and cables of the text. */
final class JsonAreas {
    private static final int MAX_IN_FILES = 0xFF;
    private static final int MAX_CABLES = 10_000;
    private static final List<String> TYPES =
            Catalog.moduleTypes().stream().map(ModuleType::name).toList();

    private JsonAreas() {}

    static Patch read(Patch patch, Area area, JsonValue tree) throws FormatException {
        List<JsonValue> entries = tree.get("modules").items();
        List<JsonValue> cableEntries = tree.get("cables").items();
        if (entries.size() > MAX_IN_FILES || cableEntries.size() > MAX_CABLES) {
            throw tree.problem("The " + area.title() + " has too many modules or cables; a G2 takes 127 modules.");
        }
        List<PatchModule> modules = modules(entries, patch.stamp().isOld());
        JsonNames names = new JsonNames(patch.withArea(area, new PatchArea(modules, List.of())));
        List<Cable> cables = new ArrayList<>();
        for (JsonValue entry : cableEntries) {
            entry.only("from", "to", "fromInput", "color");
            cables.add(new Cable(
                    names.jack(entry.get("from"), area, !entry.get("fromInput").flag(false)),
                    names.jack(entry.get("to"), area, false),
                    CableColor.WHITE));
        }
        Set<Integer> uprated = Signals.uprated(new PatchArea(modules, cables));
        for (int i = 0; i < modules.size(); i++) {
            modules.set(
                    i,
                    modules.get(i)
                            .withUprated(entries.get(i)
                                    .get("uprated")
                                    .flag(uprated.contains(modules.get(i).index()))));
        }
        Map<Jack, CableColor> colors = Signals.colors(new PatchArea(modules, cables));
        for (int i = 0; i < cables.size(); i++) {
            int usual =
                    colors.getOrDefault(cables.get(i).to(), CableColor.WHITE).ordinal();
            cables.set(
                    i,
                    cables.get(i)
                            .withColor(CableColor.ALL.get(cableEntries
                                    .get(i)
                                    .get("color")
                                    .choice("There is no colour", JsonNames.COLORS, usual))));
        }
        return patch.withArea(area, new PatchArea(modules, cables));
    }

    private static List<PatchModule> modules(List<JsonValue> entries, boolean old) throws FormatException {
        Set<Integer> indexes = new HashSet<>();
        Set<String> names = new HashSet<>();
        for (JsonValue entry : entries) {
            entry.only(
                    "name", "type", "index", "at", "color", "uprated", "locked", "modes", "values", "labels", "view");
            if (entry.get("index").isGiven() && !indexes.add(entry.get("index").number(0, MAX_IN_FILES))) {
                throw entry.get("index").problem("Another module of this area has the same index. It can be left out.");
            }
            names.add(entry.get("name").isGiven() ? entry.get("name").name(Text.MAX_NAME) : "");
        }
        List<PatchModule> modules = new ArrayList<>();
        for (JsonValue entry : entries) {
            JsonValue typeGiven = entry.get("type");
            int typeId = typeGiven.isText() || !typeGiven.isGiven()
                    ? Catalog.moduleTypes()
                            .get(typeGiven.find("There is no module type", typeGiven.text(), TYPES))
                            .id()
                    : typeGiven.number(0, MAX_IN_FILES);
            Optional<ModuleType> type = Catalog.moduleType(typeId);
            int index =
                    entry.get("index").isGiven() ? entry.get("index").number(0, MAX_IN_FILES) : firstFree(indexes::add);
            String stem = type.map(ModuleType::name).orElse("Module");
            String name = entry.get("name").isGiven()
                    ? entry.get("name").storable()
                    : stem + firstFree(number -> names.add(stem + number));
            List<JsonValue> at = entry.get("at").items();
            if (!at.isEmpty() && at.size() != 2) {
                throw entry.get("at").problem("\"at\" has to be a column and a row, such as [0, 4].");
            }
            modules.add(JsonModule.read(
                    new PatchModule(
                            index,
                            typeId,
                            at.isEmpty() ? -1 : at.get(0).number(0, PatchModule.MAX_POSITION),
                            at.isEmpty() ? 0 : at.get(1).number(0, PatchModule.MAX_POSITION),
                            entry.get("color").number(0, MAX_IN_FILES, 0),
                            false,
                            entry.get("locked")
                                    .flag(type.map(ModuleType::startsLocked).orElse(false)),
                            0,
                            List.of(),
                            name,
                            ParamValues.NONE,
                            List.of()),
                    entry,
                    old));
        }
        for (int i = 0; i < modules.size(); i++) {
            modules.set(i, modules.get(i).column() < 0 ? placed(modules.get(i), modules) : modules.get(i));
        }
        return modules;
    }

    private static int firstFree(IntPredicate claim) {
        int number = 1;
        while (!claim.test(number)) {
            number++;
        }
        return number;
    }

    /** Below the others, in the first column that is not yet a screen high. */
    private static PatchModule placed(PatchModule module, List<PatchModule> all) {
        IntUnaryOperator bottom = column -> all.stream()
                .filter(other -> other.column() == column)
                .mapToInt(other -> other.row() + other.height())
                .max()
                .orElse(0);
        int column = firstFree(number -> bottom.applyAsInt(number - 1) + module.height() <= 40) - 1;
        return module.at(column, bottom.applyAsInt(column));
    }
}
