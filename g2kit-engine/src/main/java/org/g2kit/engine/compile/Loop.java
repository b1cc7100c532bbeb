package org.g2kit.engine.compile;

import static org.g2kit.engine.unit.Laws.TICK;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.g2kit.engine.unit.Input;
import org.g2kit.engine.unit.Output;
import org.g2kit.engine.unit.Unit;

/** Units that feed each other, and so take turns for every sample. */
final class Loop extends Stage {
    /** So many voices share each call, and hide each other's waiting. More would not fit in the processor's cache. */
    private static final int SIDE_BY_SIDE = 8;

    private final Feedback feedback;
    private final Stage[] atTicks;
    private final Stage[] betweenTicks;
    private final int stride;
    private int lastOfBlock;

    /** Each member is a unit in all voices. They run in this order. It changes the connections that lead back. */
    Loop(List<Unit[]> members, Set<Output> readPerSample, Map<Input, Output> connections) {
        stride = members.stream().anyMatch(member -> Stages.runsEachSample(member[0])) ? 1 : TICK;
        List<Input> early = earlyInputs(members, connections);
        Set<Output> filled = new HashSet<>(readPerSample);
        if (stride == 1) {
            early.forEach(input -> filled.add(connections.get(input)));
        }
        List<Stage> all = new ArrayList<>();
        List<Stage> fast = new ArrayList<>();
        for (Unit[] member : members) {
            Stage stage = Stages.of(member);
            all.add(stage);
            Staircase.after(member, filled).ifPresent(all::add);
            if (Stages.runsEachSample(member[0])) {
                fast.add(stage);
            }
        }
        feedback = new Feedback(early, members.get(0).length, connections);
        atTicks = all.toArray(new Stage[0]);
        betweenTicks = fast.toArray(new Stage[0]);
    }

    /** Those that are read before their source is written. */
    private static List<Input> earlyInputs(List<Unit[]> members, Map<Input, Output> connections) {
        List<Input> early = new ArrayList<>();
        for (int voice = 0; voice < members.get(0).length; voice++) {
            Set<Output> unwritten = new HashSet<>();
            for (Unit[] member : members) {
                unwritten.addAll(member[voice].outputs());
            }
            for (Unit[] member : members) {
                member[voice].inputs().stream()
                        .distinct()
                        .filter(input -> unwritten.contains(connections.get(input)))
                        .forEach(early::add);
                member[voice].outputs().forEach(unwritten::remove);
            }
        }
        return early;
    }

    @Override
    void resume(int lastFrames) {
        lastOfBlock = Math.max(0, lastFrames - stride);
    }

    @Override
    void run(int frames, int voices) {
        for (Stage stage : atTicks) {
            stage.startBlock(frames, voices);
        }
        for (int first = 0; first < voices; first += SIDE_BY_SIDE) {
            for (int t = 0; t < frames; t += stride) {
                step(t, first, Math.min(voices, first + SIDE_BY_SIDE));
            }
        }
        lastOfBlock = frames - stride;
    }

    @Override
    void step(int t, int firstVoice, int endVoice) {
        feedback.step(t, t == 0 ? lastOfBlock : t - stride, firstVoice, endVoice);
        for (Stage stage : (t & 3) == 0 ? atTicks : betweenTicks) {
            stage.step(t, firstVoice, endVoice);
        }
    }
}
