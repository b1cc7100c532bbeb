package org.g2kit.engine.compile;

import static org.g2kit.engine.unit.Laws.TICK;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.g2kit.engine.unit.Input;
import org.g2kit.engine.unit.Output;
import org.g2kit.engine.unit.Unit;

/** Stages that feed each other, and so take turns for every sample. */
final class Loop implements Stage {
    private final Feedback feedback;
    private final Stage[] atTicks;
    private final Stage[] betweenTicks;

    /** Each member is a unit in all voices. They run in this order. */
    Loop(List<Unit[]> members) {
        Set<Output> unwritten = new HashSet<>();
        members.forEach(voices -> Arrays.stream(voices).forEach(unit -> unwritten.addAll(unit.outputs())));
        List<Input> early = new ArrayList<>();
        List<Stage> all = new ArrayList<>();
        List<Stage> fast = new ArrayList<>();
        for (Unit[] voices : members) {
            for (Unit unit : voices) {
                unit.inputs().stream()
                        .distinct()
                        .filter(input -> unwritten.contains(input.source()))
                        .forEach(early::add);
                unit.outputs().forEach(unwritten::remove);
            }
            Stage stage = Stages.of(voices);
            all.add(stage);
            if (Stages.runsEachSample(voices[0])) {
                fast.add(stage);
            }
        }
        feedback = new Feedback(early);
        atTicks = all.toArray(new Stage[0]);
        betweenTicks = fast.toArray(new Stage[0]);
    }

    @Override
    public void run(int frames) {
        for (int t = 0; t < frames; t++) {
            step(t);
        }
    }

    @Override
    public void step(int t) {
        feedback.step(t);
        for (Stage stage : t % TICK == 0 ? atTicks : betweenTicks) {
            stage.step(t);
        }
    }
}
