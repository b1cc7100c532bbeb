package org.g2kit.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.g2kit.catalog.JackType;
import org.g2kit.catalog.ModuleType;
import org.g2kit.catalog.ParamType;
import org.g2kit.model.Area;
import org.g2kit.model.Jack;
import org.g2kit.model.Patch;
import org.g2kit.model.Slot;

/** A module with values and input signals that are drawn at random, and all that can be seen of it. */
final class Situation {
    private static final int LOOKS = 4;
    private static final int FRAMES_A_LOOK = Engine.RATE / 25;
    private static final int UNITY = 64;

    private final ModuleType type;
    private final Map<String, Integer> values = new LinkedHashMap<>();
    private final Map<String, Source> sources = new LinkedHashMap<>();
    private int inputGain = UNITY;

    private record Source(String type, String values) {}

    /** A signal for each of the module's outputs, or without any, for each jack. The rest is its lights and its MIDI messages. */
    record Seen(List<Signal> signals, List<Object> rest) {
        boolean differsFrom(Seen other) {
            return !rest.equals(other.rest)
                    || IntStream.range(0, signals.size())
                            .anyMatch(i -> !Arrays.equals(signals.get(i).samples, other.signals.get(i).samples));
        }
    }

    private Situation(ModuleType type) {
        this.type = type;
    }

    /** Defaults and low values come up often, since they keep a module switched on and its times short. */
    static Situation drawn(ModuleType type, Random random) {
        Situation situation = new Situation(type);
        for (ParamType dial : dials(type)) {
            int[] choices = {
                dial.defaultValue(),
                dial.defaultValue(),
                random.nextInt(dial.max() / 4 + 1),
                random.nextInt(dial.max() + 1)
            };
            situation.values.put(dial.name(), choices[random.nextInt(choices.length)]);
        }
        for (JackType input : type.inputs()) {
            if (random.nextInt(3) > 0) {
                situation.sources.put(input.name(), source(input, random));
            }
        }
        return situation;
    }

    /** Every knob is at one of its ends, and every input goes as far as a cable can. */
    static Situation extreme(ModuleType type, Random random) {
        Situation situation = new Situation(type);
        for (ParamType dial : dials(type)) {
            situation.values.put(
                    dial.name(), dial.max() < 40 ? random.nextInt(dial.max() + 1) : dial.max() * random.nextInt(2));
        }
        situation.values.replace("Active", 1);
        type.inputs().forEach(input -> situation.sources.put(input.name(), source(input, random)));
        situation.inputGain = 127;
        return situation;
    }

    static List<ParamType> dials(ModuleType type) {
        return Stream.concat(type.params().stream(), type.modes().stream()).toList();
    }

    private static Source source(JackType input, Random random) {
        if (input.signal() == JackType.Signal.AUDIO || (input.dynamic() && random.nextInt(8) == 0)) {
            return new Source("OscA", "Waveform=" + random.nextInt(4) + " Coarse=" + (30 + random.nextInt(60)));
        }
        int rate = input.name().equals("Clk") ? 115 + random.nextInt(13) : 55 + random.nextInt(45);
        int wave = input.signal() == JackType.Signal.LOGIC ? 3 : 1;
        return new Source("LfoA", "Range=2 Waveform=" + wave + " Rate=" + rate);
    }

    private Situation copy() {
        Situation copy = new Situation(type);
        copy.values.putAll(values);
        copy.sources.putAll(sources);
        return copy;
    }

    Situation withOther(ParamType dial, Random random) {
        Situation other = copy();
        other.values.put(dial.name(), (values.get(dial.name()) + 1 + random.nextInt(dial.max())) % (dial.max() + 1));
        return other;
    }

    List<String> cabledInputs() {
        return List.copyOf(sources.keySet());
    }

    /** The cable stays, since merely having one can change a law. */
    Situation withSilent(String input) {
        Situation other = copy();
        other.sources.computeIfPresent(input, (name, old) -> new Source(old.type(), old.values() + " Active=0"));
        return other;
    }

    /** The module is called It. Each source passes a mixer whose second channel is turned down. */
    Rack rack() {
        Rack rack = new Rack();
        if (type.page().equals("In/Out")) {
            rack.add("Hum", "OscA").add("ToFx", "2-Out", "Destination=2").add("ToBus", "2-Out", "Destination=4");
            Stream.of("ToFx.InL", "ToFx.InR", "ToBus.InL").forEach(to -> rack.cable("Hum.Out", to));
        }
        if (type.fxOnly()) {
            rack.fx();
        }
        sources.forEach((input, source) -> rack.add("Source" + input, source.type(), source.values())
                .add("Gain" + input, "LevAmp", "Gain=" + inputGain)
                .add("Mix" + input, "Mix2-1A", "Lev1=127 Lev2=0")
                .cable("Source" + input + ".Out", "Gain" + input + ".In")
                .cable("Gain" + input + ".Out", "Mix" + input + ".In1"));
        rack.add("It", type.name());
        values.forEach((name, value) -> rack.set("It." + name, value));
        sources.keySet().forEach(input -> rack.cable("Mix" + input + ".Out", "It." + input));
        return rack;
    }

    Seen look() {
        return look(rack().patch());
    }

    Seen look(Patch patch) {
        List<Object> rest = new ArrayList<>();
        Take take = new Take(
                patch,
                builder -> builder.meters()
                        .input(new Tones(Engine.RATE, 100, 200, 300, 400))
                        .midiOut(
                                (seconds, status, first, second) -> rest.add(List.of(seconds, status, first, second))));
        perform(take);
        Area area = type.fxOnly() ? Area.FX : Area.VOICE;
        int index = patch.area(area).modules().size();
        AudioStream stream = type.outputs().isEmpty()
                ? take.engine.outputs()
                : take.engine.probes(IntStream.range(0, type.outputs().size())
                        .mapToObj(output -> new Probe(Slot.A, area, Jack.output(index, output)))
                        .toList());
        float[][] all = new float[stream.channels()][LOOKS * FRAMES_A_LOOK];
        float[][] part = new float[stream.channels()][FRAMES_A_LOOK];
        for (int look = 0; look < LOOKS; look++) {
            stream.read(part, FRAMES_A_LOOK);
            for (int channel = 0; channel < all.length; channel++) {
                System.arraycopy(part[channel], 0, all[channel], look * FRAMES_A_LOOK, FRAMES_A_LOOK);
            }
            rest.add(take.engine.lights(Slot.A, area, index));
        }
        return new Seen(
                Arrays.stream(all)
                        .map(samples -> new Signal(samples, Engine.RATE))
                        .toList(),
                rest);
    }

    /** It reaches the notes and controllers that modules listen for by default, and every control of the keyboard. */
    static void perform(Take take) {
        take.note(40, 0.005, 0.07).note(76, 0.03, 0.06).note(64, 0.05, 0.08).note(52, 0.11, 0.13);
        IntStream.of(1, 7, 11, 96, 97).forEach(controller -> take.control(0.02, controller, 90));
        take.at(0.02, new Event.Pressure(50)).at(0.09, new Event.Bend(3000));
        take.control(0.14, 64, 127).control(0.15, 70, 16);
    }

    @Override
    public String toString() {
        return type + " " + values + " " + sources;
    }
}
