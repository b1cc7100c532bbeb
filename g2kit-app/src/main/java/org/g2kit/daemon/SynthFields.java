package org.g2kit.daemon;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import org.g2kit.device.SynthSettings;
import org.g2kit.device.SynthSettings.Setting;
import org.g2kit.model.Text;
import org.g2kit.support.Json;

/** The synth settings as the contract spells them, both ways. */
final class SynthFields {
    private enum Form {
        NUMBER,
        FROM_ONE,
        FLAG,
        INVERTED_FLAG
    }

    private record Field(String path, Setting setting, Form form) {}

    private static final List<Field> FIELDS = List.of(
            new Field("/perfBank", Setting.PERFORMANCE_BANK, Form.NUMBER),
            new Field("/perfLoc", Setting.PERFORMANCE_LOCATION, Form.NUMBER),
            new Field("/memProtect", Setting.MEMORY_PROTECT, Form.FLAG),
            new Field("/midi/slots/A", Setting.CHANNEL_A, Form.FROM_ONE),
            new Field("/midi/slots/B", Setting.CHANNEL_B, Form.FROM_ONE),
            new Field("/midi/slots/C", Setting.CHANNEL_C, Form.FROM_ONE),
            new Field("/midi/slots/D", Setting.CHANNEL_D, Form.FROM_ONE),
            new Field("/midi/slots/global", Setting.GLOBAL_CHANNEL, Form.FROM_ONE),
            new Field("/midi/sysex", Setting.SYSEX_ID, Form.FROM_ONE),
            new Field("/midi/local", Setting.LOCAL_ON, Form.FLAG),
            new Field("/midi/ctrlsRecv", Setting.RECEIVE_CONTROLLERS, Form.FLAG),
            new Field("/midi/ctrlsSend", Setting.SEND_CONTROLLERS, Form.FLAG),
            new Field("/midi/clkse", Setting.SEND_CLOCK, Form.FLAG),
            new Field("/midi/clkre", Setting.IGNORE_EXTERNAL_CLOCK, Form.INVERTED_FLAG),
            new Field("/tuning/semi", Setting.TUNE_SEMITONES, Form.NUMBER),
            new Field("/tuning/cent", Setting.TUNE_CENTS, Form.NUMBER),
            new Field("/globalOctaveShiftActive", Setting.GLOBAL_OCTAVE_SHIFT_ON, Form.FLAG),
            new Field("/globalOctaveShift", Setting.GLOBAL_OCTAVE_SHIFT, Form.NUMBER),
            new Field("/pedal/polarity", Setting.PEDAL_POLARITY, Form.FLAG),
            new Field("/pedal/gain", Setting.PEDAL_GAIN, Form.NUMBER));

    private SynthFields() {}

    static Map<String, Object> of(SynthSettings settings) {
        ObjectNode root = JsonNodeFactory.instance
                .objectNode()
                .put("synthName", settings.name())
                .put("mode", settings.isOn(Setting.PERFORMANCE_MODE) ? "Performance" : "Patch");
        for (Field field : FIELDS) {
            int cut = field.path.lastIndexOf('/');
            ObjectNode parent = cut == 0 ? root : root.withObject(field.path.substring(0, cut));
            int value = settings.get(field.setting);
            parent.putPOJO(
                    field.path.substring(cut + 1),
                    switch (field.form) {
                        case NUMBER -> value;
                        case FROM_ONE -> value + 1;
                        case FLAG -> value != 0;
                        case INVERTED_FLAG -> value == 0;
                    });
        }
        root.withObject("/midi")
                .put(
                        "prgch",
                        settings.get(Setting.SEND_PROGRAM_CHANGE) | settings.get(Setting.RECEIVE_PROGRAM_CHANGE) << 1);
        Map<String, Object> fields = Json.object();
        root.properties().forEach(member -> fields.put(member.getKey(), member.getValue()));
        return fields;
    }

    /** The mode, and whatever the object leaves out, stay as they are. */
    static SynthSettings apply(SynthSettings old, JsonNode given) {
        for (String required : List.of("/synthName", "/midi/slots", "/tuning", "/pedal")) {
            if (given.at(required).isMissingNode()) {
                throw Refusal.invalid(
                        "The settings lack " + required.substring(1).replace('/', '.') + ".");
            }
        }
        SynthSettings settings =
                old.withName(new Args(List.of(given.get("synthName"))).name("synthName", Text.MAX_NAME));
        for (Field field : FIELDS) {
            if (!given.at(field.path).isMissingNode()) {
                Args value = new Args(List.of(given.at(field.path)));
                String what = "setting " + field.path.substring(1).replace('/', '.');
                settings = settings.with(
                        field.setting,
                        switch (field.form) {
                            case NUMBER -> value.number(what, -128, 255);
                            case FROM_ONE -> value.number(what, 1, 17) - 1;
                            case FLAG -> value.flag(what) ? 1 : 0;
                            case INVERTED_FLAG -> value.flag(what) ? 0 : 1;
                        });
            }
        }
        if (!given.at("/midi/prgch").isMissingNode()) {
            int bits = new Args(List.of(given.at("/midi/prgch"))).number("setting midi.prgch", 0, 3);
            settings = settings.with(Setting.SEND_PROGRAM_CHANGE, bits & 1)
                    .with(Setting.RECEIVE_PROGRAM_CHANGE, bits >> 1);
        }
        return settings;
    }
}
