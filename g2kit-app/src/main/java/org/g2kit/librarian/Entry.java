package org.g2kit.librarian;

import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;

/**
 * A line of the history.
 *
 * @param number from 1; it never changes
 * @param name the true one, whatever its copy has to be called
 * @param digest names its content, which several entries may share
 */
public record Entry(int number, Instant time, Fate fate, Site site, String name, String digest) {
    /** What happened to it. These names stand in the journal. */
    public enum Fate {
        REPLACED,
        CLEARED,
        MOVED,
        RENAMED,
        /** Replaced or cleared, by a release that did not note which. */
        REMOVED,
        /** It lost a choice in the editor, or was saved just in case. */
        SET_ASIDE;

        public String words() {
            return name().toLowerCase(Locale.ROOT).replace('_', ' ');
        }
    }

    /** As {@code g2 history restore} takes them, such as {@code 3 7-9}. */
    public static String numbers(List<Entry> entries) {
        int[] numbers = entries.stream().mapToInt(Entry::number).sorted().toArray();
        StringJoiner runs = new StringJoiner(" ");
        for (int first = 0, last = 0; first < numbers.length; first = ++last) {
            while (last + 1 < numbers.length && numbers[last + 1] == numbers[last] + 1) {
                last++;
            }
            runs.add(numbers[first] + (first == last ? "" : "-" + numbers[last]));
        }
        return runs.toString();
    }

    /** The sentence that tells the way back. {@code option} chooses the synth, and is empty or ends in a space. */
    public static String wayBack(List<Entry> entries, String option) {
        return (entries.size() == 1 ? "'" + entries.get(0).name() + "' is" : "What was there is")
                + " kept in the history: 'g2 "
                + (entries.stream().anyMatch(entry -> entry.site().isOnSynth()) ? option : "") + "history restore "
                + numbers(entries) + "' puts it back.";
    }
}
