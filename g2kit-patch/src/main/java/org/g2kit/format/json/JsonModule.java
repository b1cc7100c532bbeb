package org.g2kit.format.json;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.g2kit.catalog.ModuleType;
import org.g2kit.catalog.ParamType;
import org.g2kit.catalog.Scale;
import org.g2kit.edit.Words;
import org.g2kit.format.FormatException;
import org.g2kit.model.Label;
import org.g2kit.model.ParamValues;
import org.g2kit.model.PatchModule;
import org.g2kit.model.Variation;

/** Reads the modes, values and labels of one module of the text. */
final class JsonModule {
    private static final int MAX_IN_FILES = 0xFF;

    private JsonModule() {}

    static PatchModule read(PatchModule bare, JsonValue entry, boolean old) throws FormatException {
        PatchModule module = old ? bare : bare.completed(Variation.IN_FILES);
        List<String> modes = JsonNames.names(module, old, ModuleType::modes);
        List<String> params = JsonNames.names(module, old, ModuleType::params);
        for (Map.Entry<Integer, JsonValue> mode : members(
                        entry.get("modes"), module.typeName() + " has no mode", modes, params, 14)
                .entrySet()) {
            module = module.withMode(
                    mode.getKey(), raw(mode.getValue(), module, module.modeType(mode.getKey()), Variation.FIRST, 63));
        }
        Map<Integer, JsonValue> values =
                members(entry.get("values"), module.typeName() + " has no param", params, modes, 126);
        // Switches first, because what "440Hz" means can depend on them.
        for (int param : values.keySet().stream()
                .sorted(Comparator.comparingInt(number -> turn(bare, number)))
                .toList()) {
            module = values(module, param, Objects.requireNonNull(values.get(param)));
        }

        List<Label> labels = new ArrayList<>();
        for (JsonValue view : entry.get("view").items()) {
            labels.add(new Label.View(view.number(0, MAX_IN_FILES)));
        }
        for (JsonValue member : entry.get("labels").members()) {
            int param =
                    JsonNames.member(member, module.typeName() + " has no param", member.key(), params, MAX_IN_FILES);
            List<String> texts = new ArrayList<>();
            for (JsonValue text : member.items()) {
                texts.add(text.name(Label.MAX_LENGTH));
            }
            if (param < params.size() && texts.size() > module.labelsOf(param).size()) {
                throw member.problem(member.key() + " takes "
                        + Words.count(module.labelsOf(param).size(), "label") + ".");
            }
            labels.add(new Label.Text(param, texts));
        }
        return old ? module.withLabels(labels) : module.withLabels(labels).completed(Variation.IN_FILES);
    }

    private static int turn(PatchModule module, int param) {
        return module.paramType(param).filter(JsonModule::isSwitch).isPresent() ? 0 : 1;
    }

    private static boolean isSwitch(ParamType type) {
        return type.control() == ParamType.Control.SELECTOR;
    }

    /** The members of "modes" or "values" by their numbers; {@code others} are the names that belong in the other one. */
    private static Map<Integer, JsonValue> members(
            JsonValue object, String what, List<String> names, List<String> others, int max) throws FormatException {
        Map<Integer, JsonValue> members = new LinkedHashMap<>();
        for (JsonValue member : object.members()) {
            if (names.stream().noneMatch(member.key()::equalsIgnoreCase)
                    && others.stream().anyMatch(member.key()::equalsIgnoreCase)) {
                throw member.problem(what + " \"" + member.key() + "\". It belongs under \""
                        + (object.key().equals("modes") ? "values" : "modes") + "\".");
            } else if (members.put(JsonNames.member(member, what, member.key(), names, max), member) != null) {
                member.warn(member.key() + " is given twice, and this one is used.");
            }
        }
        return members;
    }

    private static PatchModule values(PatchModule module, int param, JsonValue given) throws FormatException {
        if (given.isObject()) {
            given.only(Stream.concat(
                            Stream.of("all"), JsonNames.VARIATIONS.stream().limit(Variation.IN_FILES))
                    .toArray(String[]::new));
        }
        int[] raws = new int[Variation.IN_FILES];
        for (Variation variation : Variation.first(Variation.IN_FILES)) {
            JsonValue value = !given.isObject()
                    ? given
                    : given.get(given.get(variation.toString()).isGiven() ? variation.toString() : "all");
            raws[variation.index()] = value.isGiven()
                    ? raw(value, module, module.paramType(param), variation, 127)
                    : module.value(param, variation);
        }
        return module.withValues(ParamValues.of(
                Variation.IN_FILES,
                Math.max(module.values().paramCount(), param + 1),
                (v, p) -> p == param ? raws[v] : module.value(p, new Variation(v))));
    }

    private static int raw(JsonValue value, PatchModule module, Optional<ParamType> type, Variation variation, int max)
            throws FormatException {
        if (!value.isText() || type.isEmpty()) {
            try {
                return value.number(0, max);
            } catch (FormatException e) {
                throw type.isEmpty()
                        ? e
                        : new FormatException(
                                e.getMessage() + " That is the raw value. One in its unit goes in quotes, such as \""
                                        + module.scale(type.get(), variation)
                                                .text(type.get().defaultValue()) + "\".");
            }
        }

        Scale scale = module.scale(type.get(), variation);
        Optional<Scale.Match> match = scale.match(value.text());
        if (match.isPresent() && match.get().doubt().isEmpty()) {
            return match.get().raw();
        }
        String subject = module.typeName() + " " + type.get();
        String typed = "\"" + value.text().substring(0, Math.min(value.text().length(), 40)) + "\"";
        String wayOut = wayOut(module, type.get(), variation, value.text());
        if (match.isEmpty()) {
            throw value.problem(subject + " has no value " + typed + ". " + scale.hint() + wayOut);
        }
        value.warn(subject + " " + typed + " is taken as "
                + scale.text(match.get().raw()) + ". " + match.get().doubt() + wayOut);
        return match.get().raw();
    }

    /** The first setting of a mode or a switch, such as Range, with which the param has that value. */
    private static String wayOut(PatchModule module, ParamType type, Variation variation, String typed) {
        ModuleType moduleType = module.type().orElseThrow();
        for (ParamType other : Stream.concat(
                        moduleType.modes().stream(),
                        moduleType.params().stream().filter(JsonModule::isSwitch))
                .toList()) {
            int mode = moduleType.modes().indexOf(other);
            for (int raw = 0; raw <= other.max(); raw++) {
                PatchModule changed = mode >= 0
                        ? module.withMode(mode, raw)
                        : module.withValue(moduleType.params().indexOf(other), variation, raw);
                if (changed.scale(type, variation)
                        .match(typed)
                        .filter(match -> match.doubt().isEmpty())
                        .isPresent()) {
                    return " It is within reach with \"" + (mode >= 0 ? "modes" : "values") + "\": {\"" + other
                            + "\": \"" + changed.scale(other, variation).text(raw) + "\"}.";
                }
            }
        }
        return "";
    }
}
