package org.g2kit.librarian;

import java.io.IOException;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import org.g2kit.backup.Bank;
import org.g2kit.backup.BankPlan;
import org.g2kit.backup.Progress;
import org.g2kit.client.Session;
import org.g2kit.device.BankEntry;
import org.g2kit.device.Stored;
import org.g2kit.edit.EditException;
import org.g2kit.model.BankLocation;
import org.g2kit.model.Category;
import org.g2kit.model.Text;
import org.g2kit.support.BadInput;

/** Works out which stored patch goes where. Each result maps the places that give to those that get. */
public final class Rearranging {
    private Rearranging() {}

    /** What a bank can be sorted by. */
    public enum Order {
        NAME,
        CATEGORY
    }

    /** The places keep their distances, so the gaps move along. */
    public static Map<BankLocation, BankLocation> move(
            List<BankLocation> occupied, BankLocation first, BankLocation to) {
        Map<BankLocation, BankLocation> moves = new TreeMap<>();
        for (BankLocation from : occupied) {
            int location = to.location() + from.location() - first.location();
            if (location > BankLocation.PER_BANK) {
                throw new BadInput("From " + to + " on, the bank has no room for all of these.");
            }
            moves.put(from, Bank.of(to).at(location));
        }
        return moves;
    }

    /**
     * Frees {@code count} places from {@code at} on. What is in the way goes up, only as far as the next free places.
     *
     * @param occupied the places of that bank that keep their contents
     */
    public static Map<BankLocation, BankLocation> makeRoom(
            Collection<BankLocation> occupied, BankLocation at, int count) {
        Map<BankLocation, BankLocation> moves = new TreeMap<>();
        int next = at.location() + count;
        for (BankLocation place : new TreeSet<>(occupied).tailSet(at)) {
            if (place.location() >= next || next > BankLocation.PER_BANK + 1) {
                break;
            } else if (next <= BankLocation.PER_BANK) {
                moves.put(place, Bank.of(at).at(next));
            }
            next++;
        }
        if (next > BankLocation.PER_BANK + 1) {
            throw new BadInput(
                    "From " + at + " on, the bank has too few free places to make room. Move or clear some first.");
        }
        return moves;
    }

    /** Takes one out and puts it at {@code to}. Further up in its own bank, those in between close up to make the room. */
    public static Map<BankLocation, BankLocation> insert(
            Collection<BankLocation> occupied, BankLocation from, BankLocation to) {
        Map<BankLocation, BankLocation> moves = new TreeMap<>();
        if (Bank.of(from).equals(Bank.of(to)) && from.location() < to.location()) {
            for (BankLocation place = to; !place.equals(from) && occupied.contains(place); ) {
                BankLocation below = Bank.of(to).at(place.location() - 1);
                moves.put(place, below);
                place = below;
            }
        } else {
            moves.putAll(makeRoom(
                    occupied.stream().filter(place -> !place.equals(from)).toList(), to, 1));
        }
        moves.put(from, to);
        return moves;
    }

    /** They end up side by side from {@code first} on. Those without a category come last. */
    public static Map<BankLocation, BankLocation> sort(List<BankEntry> entries, BankLocation first, Order order) {
        Comparator<BankEntry> byName = Comparator.comparing(BankEntry::name, Text::compareNaturally);
        Comparator<BankEntry> byCategory = Comparator.<BankEntry, Boolean>comparing(
                        entry -> entry.category().equals(Category.NONE))
                .thenComparing(entry -> entry.category().toString(), Text::compareNaturally);
        Map<BankLocation, BankLocation> moves = new TreeMap<>();
        for (BankEntry entry : entries.stream()
                .sorted(order == Order.NAME ? byName : byCategory.thenComparing(byName))
                .toList()) {
            moves.put(entry.location(), Bank.of(first).at(first.location() + moves.size()));
        }
        return moves;
    }

    /** The plan that gives a stored patch another name. */
    public static BankPlan rename(Session session, BankLocation place, String name) throws IOException {
        Stored old = session.memory()
                .read(place)
                .orElseThrow(() ->
                        new EditException("There is nothing at " + place.kind().word() + " " + place + "."));
        return BankPlan.of(session, Map.of(), List.of(new Stored(place, name, old.body())), List.of(), Progress.NONE);
    }
}
