package org.g2kit.engine.run;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.g2kit.engine.compile.BuiltModule;
import org.g2kit.engine.compile.Circuit;
import org.g2kit.engine.compile.Program;
import org.g2kit.engine.compile.Transition;
import org.jspecify.annotations.Nullable;

/** The circuit that an area plays, with its lights. In the voice area they show one voice. */
public final class RunningArea {
    /** A circuit with its meters, and the way to it from the one before if that is playing. */
    record Version(
            Circuit circuit,
            List<LevelMeter> meters,
            @Nullable Transition transition) {
        static Version of(Circuit circuit, @Nullable Transition transition) {
            List<LevelMeter> meters = new ArrayList<>();
            for (BuiltModule module : circuit.modules()) {
                for (int number = 0; number < module.type().meters().size(); number++) {
                    if (module.type().meters().get(number).ledCount() == 0) {
                        meters.add(new LevelMeter(module, number));
                    }
                }
            }
            return new Version(circuit, meters, transition);
        }
    }

    /** Another thread may read the lights. */
    private volatile Version version = Version.of(Circuit.EMPTY, null);

    private Program program = Circuit.EMPTY.program();
    private List<BuiltModule> playing = List.of();
    private int transitionLeft;
    private int lastFrames;
    private int shownVoice;
    private boolean isWatched;

    public Circuit circuit() {
        return version.circuit;
    }

    /** The voice of the latest note. */
    public int shownVoice() {
        return shownVoice;
    }

    /** The modules have to be updated afterwards. */
    void change(Version next) {
        version = next;
        Transition transition = next.transition;
        if (transition == null) {
            start(next.circuit.program(), next.circuit.modules());
        } else {
            transition.handOver();
            start(transition.program(), transition.modules());
            transitionLeft = Transition.LENGTH;
        }
    }

    private void start(Program next, List<BuiltModule> modules) {
        program = next;
        playing = modules;
        program.start(lastFrames);
    }

    boolean isChanging() {
        return transitionLeft > 0;
    }

    /** Lets every module of every voice take in its params, its cables and the tempo. */
    void updateAll() {
        for (int i = 0; i < playing.size(); i++) {
            playing.get(i).update();
        }
    }

    void run(long frame, int frames, int voices, int voiceToShow) {
        program.run(frames, voices);
        lastFrames = frames;
        shownVoice = voiceToShow;
        if (isWatched) {
            measure(frame, frames);
        }
        if (isChanging()) {
            transitionLeft -= frames;
            if (!isChanging()) {
                change(new Version(version.circuit, version.meters, null));
                updateAll();
            }
        }
    }

    private void measure(long frame, int frames) {
        List<LevelMeter> meters = version.meters;
        for (int i = 0; i < meters.size(); i++) {
            LevelMeter meter = meters.get(i);
            meter.measure(shownVoice, frames);
            if ((frame + frames) % LevelMeter.INTERVAL == 0) {
                meter.report();
            }
        }
    }

    /** The level meters cost time, so they stand still until this is called. */
    public void watch() {
        isWatched = true;
    }

    public List<Boolean> leds(BuiltModule module) {
        return IntStream.range(0, module.type().leds().size())
                .mapToObj(module.mainUnit(shownVoice)::led)
                .toList();
    }

    /** A module has either level meters or one group of LEDs. */
    public List<Integer> meters(BuiltModule module) {
        return module.type().meters().stream().anyMatch(meter -> meter.ledCount() > 0)
                ? List.of(module.mainUnit(shownVoice).ledGroup())
                : version.meters.stream()
                        .filter(meter -> meter.isOn(module))
                        .map(LevelMeter::entry)
                        .toList();
    }
}
