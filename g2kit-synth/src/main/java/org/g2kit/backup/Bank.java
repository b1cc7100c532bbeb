package org.g2kit.backup;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.g2kit.model.BankLocation;
import org.g2kit.model.Kind;

/**
 * One of the synth's banks.
 *
 * @param number from 1
 */
public record Bank(Kind kind, int number) implements Comparable<Bank> {
    public Bank {
        if (number < 1 || number > kind.banks()) {
            throw new IllegalArgumentException(
                    "There is no " + kind.word() + " bank " + number + ". They go from 1 to " + kind.banks() + ".");
        }
    }

    /** All 32 patch banks and 8 performance banks. */
    public static List<Bank> all() {
        return Arrays.stream(Kind.values())
                .flatMap(kind -> IntStream.rangeClosed(1, kind.banks()).mapToObj(number -> new Bank(kind, number)))
                .toList();
    }

    public static Bank of(BankLocation location) {
        return new Bank(location.kind(), location.bank());
    }

    public BankLocation at(int location) {
        return new BankLocation(kind, number, location);
    }

    /** All 128, in order. */
    public List<BankLocation> places() {
        return IntStream.rangeClosed(1, BankLocation.PER_BANK)
                .mapToObj(this::at)
                .toList();
    }

    static Optional<Bank> withListName(String name) {
        return all().stream()
                .filter(bank -> bank.listName().equalsIgnoreCase(name))
                .findFirst();
    }

    /** What Clavia's editor calls its list: {@code PatchBank8}, {@code PerfBank5}. */
    public String listName() {
        return (kind == Kind.PATCH ? "PatchBank" : "PerfBank") + number;
    }

    @Override
    public int compareTo(Bank other) {
        return at(1).compareTo(other.at(1));
    }

    @Override
    public String toString() {
        return kind.word() + " bank " + number;
    }
}
