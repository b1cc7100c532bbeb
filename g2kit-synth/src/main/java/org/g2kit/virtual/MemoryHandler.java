package org.g2kit.virtual;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.g2kit.device.BankEntry;
import org.g2kit.device.Stored;
import org.g2kit.device.SynthSettings.Setting;
import org.g2kit.format.FormatException;
import org.g2kit.format.Upgrade;
import org.g2kit.model.BankLocation;
import org.g2kit.model.Document;
import org.g2kit.protocol.Address;
import org.g2kit.protocol.NamePage;
import org.g2kit.protocol.Report;
import org.g2kit.protocol.Report.Cleared;
import org.g2kit.protocol.Report.Content;
import org.g2kit.protocol.Report.CurrentSettings;
import org.g2kit.protocol.Report.LocationStatus;
import org.g2kit.protocol.Report.MemoryDone;
import org.g2kit.protocol.Report.MemoryUse;
import org.g2kit.protocol.Report.Names;
import org.g2kit.protocol.Report.RangeCleared;
import org.g2kit.protocol.Request;
import org.g2kit.protocol.Request.Clear;
import org.g2kit.protocol.Request.ClearRange;
import org.g2kit.protocol.Request.ListNames;
import org.g2kit.protocol.Request.Load;
import org.g2kit.protocol.Request.ReadLocation;
import org.g2kit.protocol.Request.Store;
import org.g2kit.protocol.Request.WriteLocation;

/** Answers the requests about the virtual G2's banks. */
final class MemoryHandler {
    private static final int NAMES_PER_PAGE = 14;

    private final Instrument g2;

    MemoryHandler(Instrument g2) {
        this.g2 = g2;
    }

    /** Empty if the request is not about memory. */
    List<Report> answer(Request request) throws IOException {
        if (request instanceof ListNames list) {
            return list(list);
        } else if (request instanceof ReadLocation read) {
            return List.of(read(read.location()));
        } else if (request instanceof WriteLocation write) {
            return write(write.content());
        } else if (request instanceof Load load) {
            List<Report> items = new ArrayList<>(load(load.target(), load.from()));
            items.add(new MemoryDone(load.from(), 0, items.isEmpty() ? MemoryDone.CANNOT_LOAD : MemoryDone.LOADED));
            g2.streaming &= items.size() == 1;
            return items;
        } else if (request instanceof Store store) {
            return store(store.source(), store.to());
        } else if (request instanceof Clear clear) {
            if (isProtected()) {
                return List.of(new MemoryDone(clear.location(), clear.origin(), MemoryDone.PROTECTED));
            }
            g2.banks.clear(clear.location());
            return List.of(
                    new Cleared(clear.location()),
                    use(),
                    new MemoryDone(clear.location(), clear.origin(), MemoryDone.CLEARED));
        }
        return request instanceof ClearRange range ? clear(range) : List.of();
    }

    private boolean isProtected() {
        return g2.settings.isOn(Setting.MEMORY_PROTECT);
    }

    private MemoryUse use() throws IOException {
        return new MemoryUse(g2.banks.thousandthsUsed());
    }

    private List<Report> list(ListNames from) throws IOException {
        int position = from.bankIndex() * BankLocation.PER_BANK + from.locationIndex();
        int bank = position / BankLocation.PER_BANK + 1;
        List<BankEntry> entries = bank > from.kind().banks()
                ? List.of()
                : g2.banks.entries(
                        new BankLocation(from.kind(), bank, position % BankLocation.PER_BANK + 1), NAMES_PER_PAGE + 1);
        boolean more = entries.size() > NAMES_PER_PAGE;
        return List.of(
                use(), new Names(true, NamePage.of(from, more ? entries.subList(0, NAMES_PER_PAGE) : entries, more)));
    }

    private Report read(BankLocation location) throws IOException {
        try {
            return g2.banks
                    .read(location)
                    .<Report>map(Content::new)
                    .orElse(new LocationStatus(LocationStatus.EMPTY, location));
        } catch (FormatException damaged) {
            return new LocationStatus(LocationStatus.DAMAGED, location);
        }
    }

    private List<Report> write(Stored content) throws IOException {
        BankLocation location = content.location();
        if (isProtected() || g2.memoryFull) {
            return List.of(new LocationStatus(isProtected() ? 1 : LocationStatus.FULL, location));
        }
        try {
            Document document = content.document();
            if (document.kind() != location.kind() || document.stamp().isOld()) {
                throw new FormatException("It is of the wrong kind or version.");
            }
        } catch (FormatException e) {
            g2.complaints.add("Written to " + location + ": " + e.getMessage());
            return List.of(new LocationStatus(LocationStatus.DAMAGED, location));
        }
        Names changed = changed(g2.banks.write(content));
        return List.of(new LocationStatus(LocationStatus.WRITTEN, location), use(), changed);
    }

    private static Names changed(BankEntry entry) {
        BankLocation at = entry.location();
        return new Names(
                false, NamePage.of(new ListNames(at.kind(), at.bank() - 1, at.location() - 1), List.of(entry), true));
    }

    /** The items that tell of the new content; none if there is nothing to load. */
    List<Report> load(Address target, BankLocation from) throws IOException {
        if (!(read(from) instanceof Content content)) {
            return List.of();
        }
        List<Report> items =
                g2.replace(target, Upgrade.of(content.stored().document()).document());
        rememberOrigin(target, from);
        return items;
    }

    List<Report> store(Address source, BankLocation to) throws IOException {
        if (isProtected() || g2.memoryFull) {
            return List.of(new MemoryDone(to, 0, isProtected() ? MemoryDone.PROTECTED : MemoryDone.FULL));
        }
        Names changed = changed(g2.banks.write(Stored.of(to, g2.document(source))));
        rememberOrigin(source, to);
        g2.announce(
                Address.SYSTEM, source == Address.SYSTEM ? List.of(new CurrentSettings(g2.settings)) : g2.outline());
        return List.of(use(), changed, new MemoryDone(to, 0, MemoryDone.STORED));
    }

    private void rememberOrigin(Address address, BankLocation place) {
        if (address == Address.SYSTEM) {
            g2.setSettings(g2.settings
                    .with(Setting.PERFORMANCE_BANK, place.bank() - 1)
                    .with(Setting.PERFORMANCE_LOCATION, place.location() - 1));
        } else {
            g2.setPerformanceSettings(
                    g2.performance.settings().withSlot(address.slot(), slot -> slot.withOrigin(place)));
        }
    }

    private List<Report> clear(ClearRange range) throws IOException {
        if (isProtected()) {
            return List.of(new MemoryDone(range.first(), 0, MemoryDone.PROTECTED));
        }
        for (BankEntry entry : g2.banks.entries(range.first(), Integer.MAX_VALUE)) {
            if (entry.location().compareTo(range.last()) <= 0) {
                g2.banks.clear(entry.location());
            }
        }
        return List.of(new RangeCleared(range.first(), range.last()), use());
    }
}
