package org.g2kit.engine.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.g2kit.engine.compile.BuiltModule;
import org.g2kit.engine.compile.Program;

/** The program of an area, with its lights. In the voice area they show one voice. */
public final class RunningArea {
    private final Program program;
    private final LevelMeter[] meters;
    private int shownVoice;
    private boolean isWatched;

    RunningArea(Program program) {
        this.program = program;
        List<LevelMeter> found = new ArrayList<>();
        for (BuiltModule module : program.modules()) {
            for (int number = 0; number < module.type().meters().size(); number++) {
                if (module.type().meters().get(number).ledCount() == 0) {
                    found.add(new LevelMeter(module, number));
                }
            }
        }
        meters = found.toArray(new LevelMeter[0]);
    }

    public Program program() {
        return program;
    }

    /** Lets every module of every voice take in its params and the tempo. */
    void updateAll() {
        List<BuiltModule> modules = program.modules();
        for (int i = 0; i < modules.size(); i++) {
            for (int voice = 0; voice < modules.get(i).voices().size(); voice++) {
                modules.get(i).update(voice);
            }
        }
    }

    void run(long frame, int frames, int voiceToShow) {
        program.run(frames);
        shownVoice = voiceToShow;
        for (int i = 0; i < meters.length && isWatched; i++) {
            LevelMeter meter = meters[i];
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
                : Arrays.stream(meters)
                        .filter(meter -> meter.isOn(module))
                        .map(LevelMeter::entry)
                        .toList();
    }
}
