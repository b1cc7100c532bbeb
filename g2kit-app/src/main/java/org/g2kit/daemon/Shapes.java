package org.g2kit.daemon;

import com.fasterxml.jackson.databind.node.NullNode;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.g2kit.client.SynthState;
import org.g2kit.device.BankEntry;
import org.g2kit.device.DspLoad;
import org.g2kit.device.SynthSettings.Setting;
import org.g2kit.format.bits.BitWriter;
import org.g2kit.format.section.GlobalKnobsSection;
import org.g2kit.format.section.Part;
import org.g2kit.format.section.PatchSplitter;
import org.g2kit.format.section.Section;
import org.g2kit.link.UsbDevice;
import org.g2kit.model.Area;
import org.g2kit.model.BankLocation;
import org.g2kit.model.Category;
import org.g2kit.model.Kind;
import org.g2kit.model.Patch;
import org.g2kit.model.Performance;
import org.g2kit.model.PerformanceSettings;
import org.g2kit.model.Slot;
import org.g2kit.model.SlotSettings;
import org.g2kit.model.Variation;
import org.g2kit.protocol.Address;
import org.g2kit.support.Json;

/** The objects that several commands and events share. */
final class Shapes {
    // Where the contract finds these in the performance's settings. Other sources give the bytes other meanings.
    private static final int CATEGORY = 0;
    private static final int CLOCK_TRIGGER = 4;

    private Shapes() {}

    static String hex(byte[] bytes) {
        return HexFormat.of().formatHex(bytes);
    }

    static List<Integer> numbers(byte[] bytes) {
        return IntStream.range(0, bytes.length).mapToObj(i -> bytes[i] & 0xFF).toList();
    }

    static String area(Area area) {
        return List.of("fx", "va", "patch").get(area.ordinal());
    }

    static Map<String, Object> patch(SynthState state, Slot slot) {
        Patch patch = state.patch(slot);
        byte[] data = Section.writeAll(new PatchSplitter(patch, Variation.LIVE)
                .sections(Stream.concat(Part.DOWNLOAD.stream(), Stream.of(Part.LAST_NOTES))
                        .toList()));
        return Json.object(
                "slot", slot, "name", patch.name(), "text", patch.notes(), "size", data.length, "data", hex(data));
    }

    static List<Map<String, Object>> patches(SynthState state) {
        return Slot.ALL.stream().map(slot -> patch(state, slot)).toList();
    }

    static String globalKnobs(SynthState state) {
        return hex(GlobalKnobsSection.of(state.performance()).payload());
    }

    static List<Integer> resources(DspLoad fx, DspLoad voice) {
        return numbers(new BitWriter()
                .u8(0)
                .bytes(fx.data())
                .u8(0x72)
                .u8(1)
                .bytes(voice.data())
                .toArray());
    }

    static Map<String, Object> performance(SynthState state) {
        Performance performance = state.performance();
        PerformanceSettings settings = performance.settings();
        Map<String, Object> fields = Json.object(
                "name",
                performance.name(),
                "focus",
                settings.focus(),
                "rangeEnable",
                settings.keyRanges(),
                "bpm",
                settings.tempo(),
                "clockRunning",
                settings.clockRunning(),
                "knobSourceGlobal",
                settings.globalPages(),
                "category",
                headByte(settings, CATEGORY),
                "clockKbdTrig",
                headByte(settings, CLOCK_TRIGGER) != 0);
        return Json.object(
                "performance",
                fields,
                // Older front ends look here in patch mode.
                "patches",
                state.settings().isOn(Setting.PERFORMANCE_MODE)
                        ? null
                        : Json.join(
                                fields,
                                Json.object(
                                        "name",
                                        performance.patch(settings.focus()).name())),
                "slots",
                Slot.ALL.stream()
                        .map(slot -> {
                            SlotSettings own = settings.slot(slot);
                            return Json.object(
                                    "slot",
                                    slot,
                                    "bank",
                                    own.bankIndex(),
                                    "patch",
                                    own.locationIndex(),
                                    "name",
                                    performance.patch(slot).name(),
                                    "active",
                                    own.enabled(),
                                    "key",
                                    own.keyboard(),
                                    "hold",
                                    own.hold(),
                                    "range",
                                    Json.object("lower", own.lowNote(), "upper", own.highNote()),
                                    "midiChannel",
                                    own.channel());
                        })
                        .toList());
    }

    private static int headByte(PerformanceSettings settings, int offset) {
        return (int) (settings.unknownBits() >>> 8 * (7 - offset)) & 0xFF;
    }

    static Map<String, Object> device(SynthState state) {
        return Json.join(SynthFields.of(state.settings()), performance(state));
    }

    static String category(Category category) {
        return category.toString().toLowerCase(Locale.ROOT).replace(' ', '_');
    }

    static Map<Integer, List<Object>> banks(SynthState state, Predicate<BankLocation> wanted) {
        return state.names().values().stream()
                .filter(entry -> wanted.test(entry.location()))
                .collect(Collectors.groupingBy(
                        entry -> entry.location().bank(),
                        TreeMap::new,
                        Collectors.mapping(
                                entry -> Json.object(
                                        "location",
                                        entry.location().location(),
                                        "name",
                                        entry.name(),
                                        "category",
                                        category(entry.category())),
                                Collectors.toList())));
    }

    static Map<String, Object> names(SynthState state, Predicate<BankLocation> wanted) {
        return Json.object(
                "patches",
                banks(state, wanted.and(place -> place.kind() == Kind.PATCH)),
                "performances",
                banks(state, wanted.and(place -> place.kind() == Kind.PERFORMANCE)),
                "flashUsage",
                state.memoryUse());
    }

    static Map<String, Object> devices(List<UsbDevice> all) {
        Function<UsbDevice, Map<String, Object>> one = device -> Json.object(
                "vid",
                HexFormat.of().toHexDigits((short) device.vendor()),
                "pid",
                HexFormat.of().toHexDigits((short) device.product()),
                "bus",
                device.bus(),
                "device",
                device.address());
        return Json.object(
                "all",
                all.stream()
                        .map(device -> Json.join(one.apply(device), Json.object("isG2", device.isG2())))
                        .toList(),
                "g2_count",
                all.stream().filter(UsbDevice::isG2).count(),
                "chosen",
                all.stream()
                        .filter(UsbDevice::isG2)
                        .findFirst()
                        .<Object>map(one)
                        .orElse(NullNode.instance));
    }

    static Map<String, Object> nameUpdated(BankEntry entry, SynthState state) {
        BankLocation place = entry.location();
        return Lines.of(
                "patch_names_updated",
                "kind",
                place.kind().word(),
                "bank",
                place.bank(),
                "location",
                place.location(),
                "name",
                entry.name(),
                "category",
                category(entry.category()),
                "flashUsage",
                state.memoryUse());
    }

    static Map<String, Object> stored(Address source, BankLocation place) {
        return Lines.of("patch_stored", "slot", source.ordinal(), "bank", place.bank(), "location", place.location());
    }

    static Map<String, Object> cleared(BankLocation place, SynthState state) {
        return Lines.of(
                "patch_cleared",
                "kind",
                place.kind().word(),
                "bank",
                place.bank(),
                "location",
                place.location(),
                "flashUsage",
                state.memoryUse());
    }

    static Map<String, Object> cleared(BankLocation first, BankLocation last, SynthState state) {
        return Lines.of(
                "bank_cleared",
                "kind",
                first.kind().word(),
                "bank",
                first.bank(),
                "from",
                first.location(),
                "to",
                last.location(),
                "flashUsage",
                state.memoryUse());
    }
}
