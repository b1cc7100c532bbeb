package org.g2kit.engine.modules.inout;

import org.g2kit.engine.unit.HeldKeys;
import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Output;
import org.g2kit.engine.unit.Param;
import org.g2kit.engine.unit.Unit;

/** One key out of all that are down, the same in every voice. It stays when all are up. */
final class MonoKey extends Unit {
    private final Output pitch = output("Pitch");
    private final Output gate = output("Gate");
    private final Output vel = output("Vel");
    private final Param priority = param("Priority");
    private final HeldKeys keys = slot.keys();
    private int key = 64;
    private int velocity;

    MonoKey(Instance module) {
        super(module);
    }

    @Override
    public void tick(int t) {
        if (!keys.isEmpty()) {
            key = switch (priority.option()) {
                case 0 -> keys.last();
                case 1 -> keys.lowest();
                default -> keys.highest();
            };
            velocity = keys.velocity(key);
        }
        pitch.set(t, (key - 64 + slot.pitchOffset(t)) / 64);
        gate.set(t, !keys.isEmpty());
        vel.set(t, velocity / 127.0);
    }
}
