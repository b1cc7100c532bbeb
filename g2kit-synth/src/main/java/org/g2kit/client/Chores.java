package org.g2kit.client;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import org.g2kit.client.SynthEvent.Cause;
import org.g2kit.model.Slot;
import org.g2kit.protocol.Address;

/** What has to be asked of the synth before the mirror can be trusted again. */
final class Chores {
    /** What has to be read again, and why. */
    final Map<Address, Cause> stale = new EnumMap<>(Address.class);

    /** Whose counter may have changed unseen. */
    final Set<Address> doubted = EnumSet.noneOf(Address.class);

    final Set<Slot> loads = EnumSet.noneOf(Slot.class);
    final Set<Slot> lights = EnumSet.noneOf(Slot.class);

    /** The counter that each patch of the mirror belongs to. */
    final int[] readAt = new int[Slot.ALL.size()];

    /** Whether the performance's settings and global knobs have to be read. */
    boolean outline;

    void markStale(Address address, Cause cause) {
        stale.merge(address, cause, (old, now) -> old == Cause.REREAD ? now : old);
    }

    boolean isStale(Address address) {
        return stale.containsKey(address) || stale.containsKey(Address.SYSTEM);
    }

    boolean isEmpty() {
        return stale.isEmpty() && doubted.isEmpty() && loads.isEmpty() && lights.isEmpty() && !outline;
    }
}
