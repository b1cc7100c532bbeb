package org.g2kit.cli;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.g2kit.backup.Bank;
import org.g2kit.client.Session;
import org.g2kit.device.BankEntry;
import org.g2kit.model.BankLocation;
import org.g2kit.model.Kind;
import org.g2kit.protocol.Address;

/** Reads slots, places and ranges as the command line writes them. */
final class Places {
    private static final Pattern RANGE = Pattern.compile("(\\d{1,4}:\\d{1,4})-(?:(\\d{1,4}):)?(\\d{1,4})");
    private static final Pattern NUMBERS = Pattern.compile("(\\d{1,7})(?:-(\\d{1,7}))?");

    private Places() {}

    /** Both ends are included, and lie in one bank. */
    record Range(BankLocation first, BankLocation last) {
        List<BankLocation> places() {
            return Bank.of(first).places().subList(first.location() - 1, last.location());
        }

        List<BankEntry> occupied(Session session) throws IOException {
            return session.memory().list(first.kind(), first.bank()).stream()
                    .filter(entry -> entry.location().compareTo(first) >= 0
                            && entry.location().compareTo(last) <= 0)
                    .toList();
        }

        @Override
        public String toString() {
            return first.kind().word() + " " + first + (first.equals(last) ? "" : " to " + last);
        }
    }

    /** The arguments of a command that may start with {@code perf} for the performance banks. */
    record OfKind(Kind kind, List<String> words) {
        /** A slot's letter stands for patches, as in g2-cli. */
        static OfKind of(List<String> given) {
            String first = given.get(0).toLowerCase(Locale.ROOT);
            boolean named = given.size() > 1 && first.matches("patch|perf|performance|[a-d]");
            return new OfKind(
                    named && first.startsWith("perf") ? Kind.PERFORMANCE : Kind.PATCH,
                    given.subList(named ? 1 : 0, given.size()));
        }

        OfKind exactly(int count, String usage) {
            if (words.size() != count) {
                throw new UsageException(usage);
            }
            return this;
        }

        BankLocation place(int index) {
            return Places.place(kind, words.get(index));
        }

        Range range(int index) {
            return Places.range(kind, words.get(index));
        }
    }

    static Address address(String word) {
        int found = List.of("a", "b", "c", "d", "perf", "performance").indexOf(word.toLowerCase(Locale.ROOT));
        if (found < 0) {
            throw new UsageException(
                    word.matches("\\d+:\\d+")
                            ? word
                                    + " is a place in memory, and a slot comes first here: A, B, C, D, or perf for the whole performance."
                            : "'" + word + "' is not a slot. Write A, B, C or D, or perf for the whole performance.");
        }
        return Address.ALL.get(Math.min(found, Address.SYSTEM.ordinal()));
    }

    /** Whether it is a bank, a place or a range of either, rather than a slot or a file. */
    static boolean isInMemory(String word) {
        return word.matches("\\d+([:-]\\d+)*");
    }

    static BankLocation place(Kind kind, String text) {
        return UsageException.parsing(() -> BankLocation.parse(kind, text));
    }

    /** {@code 8:1}, {@code 8:1-5} or {@code 8:1-8:5}. */
    static Range range(Kind kind, String text) {
        Matcher range = RANGE.matcher(text);
        BankLocation first = place(kind, range.matches() ? range.group(1) : text);
        BankLocation last = range.matches()
                ? place(kind, Objects.requireNonNullElse(range.group(2), "" + first.bank()) + ":" + range.group(3))
                : first;
        if (last.bank() != first.bank() || last.compareTo(first) < 0) {
            throw new UsageException("A range goes upwards within one bank, as in 8:1-16, and " + text + " does not.");
        }
        return new Range(first, last);
    }

    /** {@code 4} or {@code 1-4}. */
    static List<Integer> numbers(String text, String what) {
        Matcher range = NUMBERS.matcher(text.strip());
        if (!range.matches()
                || (range.group(2) != null && Integer.parseInt(range.group(2)) < Integer.parseInt(range.group(1)))) {
            throw new UsageException(
                    "'" + text + "' is not " + what + ". Write a number such as 4, or a range such as 1-4.");
        }
        return IntStream.rangeClosed(
                        Integer.parseInt(range.group(1)),
                        Integer.parseInt(Objects.requireNonNullElse(range.group(2), range.group(1))))
                .boxed()
                .toList();
    }

    static List<Bank> banks(Kind kind, String text) {
        return UsageException.parsing(() -> numbers(text, "a bank").stream()
                .map(number -> new Bank(kind, number))
                .toList());
    }

    static String words(Address address) {
        return address == Address.SYSTEM ? "the performance" : "slot " + address;
    }

    static String words(BankLocation place) {
        return place.kind().word() + " location " + place;
    }
}
