package org.g2kit.engine.modules.osc;

import java.util.List;
import java.util.stream.IntStream;
import org.g2kit.engine.modules.mixer.Sum;
import org.g2kit.engine.unit.Input;
import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Output;
import org.g2kit.engine.unit.Param;
import org.g2kit.engine.unit.Unit;

/**
 * One output of a DXRouter. It reads only the operators that reach it in an algorithm which the patch can select. So only
 * true feedback makes a loop, whose one sample is the feedback's delay, and the other operators can run in blocks.
 */
final class DxRouter extends Unit {
    private final int target;
    private final Output out;
    private final Param algorithm = param("Algorithm");
    private final Param feedback = param("Feedback");
    private final Input[] ins = new Input[DxAlgorithm.OPERATORS];
    private final Sum sum = new Sum();

    private DxRouter(Instance module, int target, int[] algorithms, int mostFeedback) {
        super(module);
        this.target = target;
        out = output(target == DxAlgorithm.MAIN ? "Main" : "Out" + target);
        for (int from = 1; from <= ins.length; from++) {
            boolean isUsed = false;
            for (int each : algorithms) {
                isUsed |= DxAlgorithm.weight(each, mostFeedback, from, target) != 0;
            }
            ins[from - 1] = isUsed ? unsharedInput("In" + from) : new Input();
        }
    }

    static List<Unit> outputsOf(Instance module) {
        int[] algorithms = module.reachable("Algorithm").stream().toArray();
        int mostFeedback = module.reachable("Feedback").length() - 1;
        // Feedback goes to the highest operator of its loop, so from the top down that is where the loop starts.
        return IntStream.iterate(DxAlgorithm.MAIN, target -> target > 0, target -> target - 1)
                .<Unit>mapToObj(target -> new DxRouter(module, target, algorithms, mostFeedback))
                .toList();
    }

    @Override
    public void update() {
        sum.clear();
        for (int from = 1; from <= ins.length; from++) {
            sum.add(ins[from - 1], DxAlgorithm.weight(algorithm.option(), feedback.option(), from, target));
        }
    }

    @Override
    public void sample(int t) {
        out.set(t, sum.at(t));
    }

    @Override
    public boolean runBlock(int frames) {
        sum.writeTo(out, frames);
        return true;
    }
}
