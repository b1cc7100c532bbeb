package org.g2kit.editor.workspace;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.g2kit.edit.Genome;
import org.g2kit.editor.api.BoxId;
import org.g2kit.editor.api.BoxId.BoxKind;
import org.g2kit.model.Area;
import org.g2kit.model.Morph;
import org.g2kit.model.ParamRef;
import org.g2kit.model.Slot;
import org.g2kit.model.Variation;
import org.jspecify.annotations.Nullable;

/** {@link SideWork} as the file for recovery has it. The Adjuster's knobs are left out, since the patch has their effect. */
record StoredSideWork(@Nullable String typedNotes, int selectedBefore, List<StoredBox> boxes) {
    /** Fractions only steer later mutations, so three places are plenty. */
    private static final double PLACES = 1000;

    record StoredBox(
            String kind,
            int index,
            boolean tweaked,
            boolean heard,
            List<StoredModule> modules,
            List<StoredMorph> morphs) {}

    record StoredModule(String area, int index, int type, List<Double> values) {}

    record StoredMorph(String area, int module, int param, int group, int range) {}

    static StoredSideWork of(SideWork work) {
        MutatorBoxes boxes = work.boxes();
        return new StoredSideWork(
                work.typedNotes(),
                boxes.selectedBefore().index(),
                BoxId.all().stream()
                        .filter(boxes.sounds()::containsKey)
                        .map(box -> stored(boxes, box))
                        .toList());
    }

    private static StoredBox stored(MutatorBoxes boxes, BoxId box) {
        Genome sound = requireNonNull(boxes.sounds().get(box));
        return new StoredBox(
                box.kind().name(),
                box.index(),
                boxes.tweaked().contains(box),
                box.equals(boxes.heard()),
                sound.parts().stream()
                        .map(part -> new StoredModule(
                                part.area().name(),
                                part.module(),
                                part.typeId(),
                                part.values().stream()
                                        .map(StoredSideWork::shortened)
                                        .toList()))
                        .toList(),
                sound.morphs().stream()
                        .map(morph -> new StoredMorph(
                                morph.param().area().name(),
                                morph.param().module(),
                                morph.param().param(),
                                morph.group(),
                                morph.range()))
                        .toList());
    }

    private static double shortened(double value) {
        return (((int) value) * PLACES + Math.min(PLACES - 1, Math.rint(value % 1 * PLACES))) / PLACES;
    }

    /** A box that cannot be read costs only that box. Version 1 of the file has no side work, which reads as none. */
    static SideWork read(JsonNode json, Slot slot, Consumer<String> notices) {
        int before = json.path("selectedBefore").asInt();
        MutatorBoxes boxes = MutatorBoxes.EMPTY.returningTo(
                before > 0 && before < Variation.IN_FILES ? new Variation(before) : Variation.FIRST);
        for (JsonNode stored : json.path("boxes")) {
            try {
                BoxId box = new BoxId(BoxKind.valueOf(stored.path("kind").asText()), number(stored, "index"));
                boxes = boxes.with(box, sound(stored), stored.path("tweaked").asBoolean());
                boxes = stored.path("heard").asBoolean() ? boxes.hearing(box) : boxes;
            } catch (IllegalArgumentException e) {
                notices.accept(
                        "One of the Mutator's sounds in slot " + slot + " cannot be recovered, because it is damaged.");
            }
        }
        return new SideWork(boxes, json.path("typedNotes").textValue(), null);
    }

    private static Genome sound(JsonNode box) {
        return Genome.of(
                list(box, "modules")
                        .map(module -> new Genome.Part(
                                area(module),
                                number(module, "index"),
                                number(module, "type"),
                                list(module, "values")
                                        .map(value -> value.isNumber() ? value.asDouble() : Double.NaN)
                                        .toList()))
                        .toList(),
                list(box, "morphs")
                        .map(morph -> new Morph(
                                new ParamRef(area(morph), number(morph, "module"), number(morph, "param")),
                                number(morph, "group"),
                                number(morph, "range")))
                        .toList());
    }

    private static Area area(JsonNode json) {
        return Area.valueOf(json.path("area").asText());
    }

    private static Stream<JsonNode> list(JsonNode json, String key) {
        if (!json.path(key).isArray()) {
            throw new IllegalArgumentException(key);
        }
        return json.path(key).valueStream();
    }

    private static int number(JsonNode json, String key) {
        if (!json.path(key).isInt()) {
            throw new IllegalArgumentException(key);
        }
        return json.path(key).asInt();
    }
}
