package org.g2kit.librarian;

import java.io.IOException;
import java.util.Collection;
import java.util.Comparator;
import java.util.Iterator;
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
import org.g2kit.edit.Words;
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

    /**
     * Room for patches that come to a bank.
     *
     * @param places theirs, side by side
     * @param moves those of the others, which make the room
     */
    public record Room(List<BankLocation> places, Map<BankLocation, BankLocation> moves) {}

    /** Nothing makes room, so whatever is there is overwritten. */
    public static Room over(BankLocation first, int count) {
        int left = BankLocation.PER_BANK - first.location() + 1;
        if (count > left) {
            throw new BadInput(
                    "There is no room for " + Words.count(count, first.kind().word()) + ". From " + first
                            + " on, the bank has only " + Words.count(left, "place") + ". Nothing was changed.");
        }
        return new Room(Bank.of(first).places().subList(first.location() - 1, first.location() - 1 + count), Map.of());
    }

    /**
     * What is in the way goes to the places that the others are {@code leaving}, in order.
     *
     * @param occupied those of the bank of {@code first}
     */
    public static Room swapping(Collection<BankLocation> occupied, List<BankLocation> leaving, BankLocation first) {
        List<BankLocation> places = over(first, leaving.size()).places();
        Iterator<BankLocation> vacated =
                leaving.stream().filter(place -> !places.contains(place)).iterator();
        Map<BankLocation, BankLocation> moves = new TreeMap<>();
        for (BankLocation place : places) {
            if (!leaving.contains(place)) {
                BankLocation instead = vacated.next();
                if (occupied.contains(place)) {
                    moves.put(place, instead);
                }
            }
        }
        return new Room(places, moves);
    }

    /**
     * Room before or after a place. What is in the way moves only as far as the next free places: down for those that are
     * {@code leaving} from below, as in a list, and otherwise up while the bank has room there.
     *
     * @param occupied those of the bank of {@code at}
     */
    public static Room between(
            Collection<BankLocation> occupied, List<BankLocation> leaving, int count, BankLocation at, boolean after) {
        Bank bank = Bank.of(at);
        int gap = at.location() + (after ? 1 : 0);
        List<BankLocation> staying = occupied.stream()
                .filter(place -> !leaving.contains(place))
                .sorted()
                .toList();
        List<BankLocation> below =
                staying.stream().filter(place -> place.location() < gap).toList();
        if (staying.size() + count > BankLocation.PER_BANK) {
            throw new BadInput(
                    "The " + bank + " has " + Words.count(BankLocation.PER_BANK - staying.size(), "free place")
                            + ", and that needs " + count + ". Move or clear some first.");
        }
        int freeAbove = BankLocation.PER_BANK - gap + 1 - (staying.size() - below.size());
        int fromBelow = !after && !occupied.contains(at)
                ? 0
                : (int) leaving.stream()
                        .filter(place -> Bank.of(place).equals(bank) && place.location() < gap)
                        .count();
        int down = Math.max(fromBelow, count - freeAbove);
        Map<BankLocation, BankLocation> moves = new TreeMap<>();
        if (down < count) {
            moves.putAll(makeRoom(staying, bank.at(gap), count - down));
        }
        for (int i = below.size() - 1, next = gap - down - 1;
                i >= 0 && below.get(i).location() > next;
                i--, next--) {
            moves.put(below.get(i), bank.at(next));
        }
        return new Room(over(bank.at(gap - down), count).places(), moves);
    }

    /** They end up side by side from {@code first} on. */
    public static Map<BankLocation, BankLocation> sort(List<BankEntry> entries, BankLocation first, Order order) {
        return sort(entries, over(first, entries.size()).places(), order);
    }

    /** They take these places in turn. Those without a category come last. */
    public static Map<BankLocation, BankLocation> sort(
            List<BankEntry> entries, List<BankLocation> places, Order order) {
        Comparator<BankEntry> byName = Comparator.comparing(BankEntry::name, Text::compareNaturally);
        Comparator<BankEntry> byCategory = Comparator.<BankEntry, Boolean>comparing(
                        entry -> entry.category().equals(Category.NONE))
                .thenComparing(entry -> entry.category().toString(), Text::compareNaturally);
        Map<BankLocation, BankLocation> moves = new TreeMap<>();
        for (BankEntry entry : entries.stream()
                .sorted(order == Order.NAME ? byName : byCategory.thenComparing(byName))
                .toList()) {
            moves.put(entry.location(), places.get(moves.size()));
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
