package org.g2kit.engine;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.g2kit.model.Document;

/** One run of an engine: events go in, and signals come out. */
final class Take {
    final Engine engine;
    private final Document document;

    Take(Document document) {
        this(document, builder -> builder);
    }

    Take(Document document, UnaryOperator<Engine.Builder> options) {
        this.document = document;
        engine = options.apply(Engine.builder(document)).build();
    }

    Take at(double seconds, Event event) {
        engine.schedule(seconds, event);
        return this;
    }

    Take note(int note, double on, double off) {
        return at(on, new Event.NoteOn(note, 100)).at(off, new Event.NoteOff(note));
    }

    Take control(double seconds, int controller, int value) {
        return at(seconds, new Event.ControlChange(controller, value));
    }

    Signal probe(double seconds, String name) {
        return probes(seconds, name).get(0);
    }

    List<Signal> probes(double seconds, String... names) {
        return read(
                engine.probes(Arrays.stream(names)
                        .map(name -> Probe.named(document, name))
                        .toList()),
                seconds);
    }

    List<Signal> outputs(double seconds) {
        return read(engine.outputs(), seconds);
    }

    static List<Signal> read(AudioStream stream, double seconds) {
        int frames = (int) Math.round(seconds * stream.rate());
        float[][] channels = new float[stream.channels()][frames];
        stream.read(channels, frames);
        return Arrays.stream(channels)
                .map(samples -> new Signal(samples, stream.rate()))
                .toList();
    }
}
