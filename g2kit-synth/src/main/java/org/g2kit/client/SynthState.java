package org.g2kit.client;

import java.util.List;
import java.util.SortedMap;
import org.g2kit.device.BankEntry;
import org.g2kit.device.SynthInfo;
import org.g2kit.device.SynthSettings;
import org.g2kit.model.BankLocation;
import org.g2kit.model.Patch;
import org.g2kit.model.Performance;
import org.g2kit.model.Slot;

/**
 * The mirror of a synth at one moment.
 *
 * @param connected if false, the rest is as it was last seen
 * @param performance with the patches of all four slots, in patch mode too
 * @param names the occupied places of all banks; it fills up after connecting, until {@code namesComplete}
 * @param memoryUse in thousandths
 * @param counters the synth's version counters, by {@link org.g2kit.protocol.Address}
 */
public record SynthState(
        boolean connected,
        boolean virtual,
        SynthInfo info,
        SynthSettings settings,
        Performance performance,
        List<SlotStatus> slots,
        int globalPage,
        SortedMap<BankLocation, BankEntry> names,
        boolean namesComplete,
        int memoryUse,
        List<Integer> counters) {

    public Patch patch(Slot slot) {
        return performance.patch(slot);
    }

    public SlotStatus status(Slot slot) {
        return slots.get(slot.ordinal());
    }
}
