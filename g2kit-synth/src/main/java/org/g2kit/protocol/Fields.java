package org.g2kit.protocol;

import org.g2kit.device.Stored;
import org.g2kit.device.SynthSettings;
import org.g2kit.format.bits.BitReader;
import org.g2kit.format.bits.BitWriter;
import org.g2kit.model.BankLocation;
import org.g2kit.model.Bytes;
import org.g2kit.model.Jack;
import org.g2kit.model.Kind;
import org.g2kit.model.Knob;
import org.g2kit.model.ParamRef;
import org.g2kit.model.Slot;
import org.g2kit.model.Variation;

/** Fields that several items have. */
final class Fields {
    private static final int CURRENT_VERSION = 0x17;
    private static final int NO_DATA = 0xFFFF;
    private static final int WHOLE_PERFORMANCE = 0xFF;

    private Fields() {}

    static Slot slot(BitReader in) {
        return Slot.ALL.get(in.upTo(3, "slot"));
    }

    static Address address(BitReader in) {
        return Address.ALL.get(in.upTo(4, "slot"));
    }

    static Kind kind(BitReader in) {
        return Kind.values()[in.upTo(1, "kind of memory")];
    }

    static int page(BitReader in) {
        return in.upTo(Knob.PAGES - 1, "page");
    }

    static BankLocation location(BitReader in) {
        return place(in, kind(in));
    }

    static BitWriter location(BitWriter out, BankLocation location) {
        return place(out.u8(location.kind().ordinal()), location);
    }

    static BankLocation place(BitReader in, Kind kind) {
        return new BankLocation(
                kind, in.upTo(kind.banks() - 1, "bank") + 1, in.upTo(BankLocation.PER_BANK - 1, "location") + 1);
    }

    static BitWriter place(BitWriter out, BankLocation location) {
        return out.u8(location.bank() - 1).u8(location.location() - 1);
    }

    static ParamRef param(BitReader in) {
        return new ParamRef(in.area(8), in.u8(), in.u8());
    }

    static BitWriter param(BitWriter out, ParamRef param) {
        return out.area(8, param.area()).u8(param.module()).u8(param.param());
    }

    static Jack jack(BitReader in) {
        int module = in.u8();
        in.expect(1, 0);
        return new Jack(module, in.bit(), in.bits(6));
    }

    static BitWriter jacks(BitWriter out, Jack... jacks) {
        for (Jack jack : jacks) {
            out.u8(jack.module()).bit(false).bit(jack.isOutput()).bits(6, jack.number());
        }
        return out;
    }

    static Variation variation(BitReader in) {
        return new Variation(in.u8());
    }

    static SynthSettings settings(BitReader in) {
        return new SynthSettings(in.name(), in.bytes(SynthSettings.SIZE));
    }

    static void settings(BitWriter out, SynthSettings settings) {
        out.name(settings.name()).bytes(settings.data());
    }

    static Stored stored(BitReader in) {
        BankLocation location = location(in);
        String name = in.name();
        int size = in.u16();
        if (size == NO_DATA) {
            // Nobody has recorded whether the next two bytes still follow.
            in.bytes(Math.min(2, in.remainingBits() / 8));
            return new Stored(location, name, Bytes.EMPTY);
        }
        // The file's version, which its body repeats, and a byte that one editor sets for a performance.
        in.u16();
        return new Stored(location, name, in.bytes(Math.max(0, size - 1)));
    }

    static void stored(BitWriter out, Stored stored) {
        stored(out, stored, CURRENT_VERSION);
    }

    /** As the synth sends it, whose memory may hold a file of any version. */
    static void storedAsFound(BitWriter out, Stored stored) {
        if (stored.body().size() == 0) {
            location(out, stored.location()).name(stored.name()).u16(NO_DATA);
        } else {
            stored(out, stored, stored.body().get(0));
        }
    }

    private static void stored(BitWriter out, Stored stored, int version) {
        location(out, stored.location())
                .name(stored.name())
                .u16(stored.body().size() + 1)
                .u8(version)
                .u8(0)
                .bytes(stored.body());
    }

    static ClockField clockField(BitReader in) {
        in.expect(8, WHOLE_PERFORMANCE);
        return ClockField.values()[in.upTo(2, "clock setting")];
    }

    static void clock(BitWriter out, ClockField field, int value) {
        out.u8(WHOLE_PERFORMANCE).u8(field.ordinal()).u8(value);
    }
}
