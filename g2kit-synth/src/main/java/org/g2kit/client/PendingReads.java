package org.g2kit.client;

import java.util.Collection;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.g2kit.client.SynthEvent.Cause;
import org.g2kit.model.Slot;
import org.g2kit.protocol.Address;

/** What has to be asked of the synth before the mirror can be trusted again. */
final class PendingReads {
    private static final long SUSPICION_NANOS = TimeUnit.SECONDS.toNanos(1);
    private static final int SUSPICIONS_AT_ONCE = 8;

    /** What may hold another patch or performance, and why. */
    final Map<Address, Cause> stale = new EnumMap<>(Address.class);

    /** Whose counter may have changed unseen. */
    final Set<Address> doubted = EnumSet.noneOf(Address.class);

    /**
     * What is still the same patch or performance, but may have changed unannounced. {@link Address#SYSTEM} stands for
     * both kinds of settings and the global knobs.
     */
    final Set<Address> unverified = EnumSet.noneOf(Address.class);

    final Set<Slot> loads = EnumSet.noneOf(Slot.class);
    final Set<Slot> lights = EnumSet.noneOf(Slot.class);

    /** The counter that each patch of the mirror belongs to. */
    final int[] readAt = new int[Slot.ALL.size()];

    /** Whether the synth may have stopped the stream. */
    boolean streamStopped;

    private final Set<Address> suspected = EnumSet.noneOf(Address.class);
    private long suspicionsPaidUntil = System.nanoTime();

    void markStale(Address address, Cause cause) {
        stale.merge(address, cause, (old, now) -> old == Cause.REREAD ? now : old);
    }

    boolean isStale(Address address) {
        return stale.containsKey(address) || stale.containsKey(Address.SYSTEM);
    }

    /** After a message that was not understood. It may come again and again, so these reads are rationed. */
    void suspect(Collection<Address> addresses) {
        suspected.addAll(addresses);
    }

    boolean hasSuspects() {
        return !suspected.isEmpty();
    }

    /** Has the suspects verified: the first few times at once, and then once a second. */
    void admitSuspects() {
        long now = System.nanoTime();
        long owed = Math.max(0, suspicionsPaidUntil - now);
        if (hasSuspects() && owed < SUSPICIONS_AT_ONCE * SUSPICION_NANOS) {
            suspicionsPaidUntil = now + owed + SUSPICION_NANOS;
            unverified.addAll(suspected);
            suspected.clear();
        }
    }

    boolean isEmpty() {
        return stale.isEmpty()
                && doubted.isEmpty()
                && unverified.isEmpty()
                && loads.isEmpty()
                && lights.isEmpty()
                && !streamStopped;
    }
}
