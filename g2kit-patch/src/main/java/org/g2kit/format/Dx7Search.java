package org.g2kit.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.g2kit.edit.Words;
import org.g2kit.format.Dx7Voice.Checksum;

/** Finds the DX7 voices in a file. Real ones have F0 and F7 inside their data, so a dump is counted off, not split. */
final class Dx7Search {
    private static final int START = 0xF0;
    private static final int END = 0xF7;
    private static final int YAMAHA = 0x43;
    private static final int HEADER = 5;

    private final byte[] data;
    private final String fileName;
    private final List<Dx7Voice> voices = new ArrayList<>();
    private final Set<String> remarks = new LinkedHashSet<>();

    /** What the other messages are, in words. */
    private final Set<String> others = new LinkedHashSet<>();

    private int brokenDumps;
    private int voicesBeforeBreak;

    private enum Dump {
        BANK(32, Dx7Voice.PACKED_SIZE),
        SINGLE(1, Dx7Voice.UNPACKED_SIZE);

        private final int voices;
        private final int voiceSize;

        Dump(int voices, int voiceSize) {
            this.voices = voices;
            this.voiceSize = voiceSize;
        }
    }

    private Dx7Search(byte[] data, String fileName) {
        this.data = data;
        this.fileName = fileName;
    }

    static Dx7Search of(byte[] data, String fileName) {
        Dx7Search search = new Dx7Search(data, fileName).throughMessages();
        if (MidiFiles.isOne(data)) {
            // Only its events join a dump that comes in packets, and only its bytes show one in a damaged track.
            Dx7Search inEvents = new Dx7Search(MidiFiles.sysEx(data), fileName).throughMessages();
            search = inEvents.voices.size() >= search.voices.size() ? inEvents : search;
            if (MidiFiles.isCutShort(data)) {
                search.remarks.add("The MIDI file is cut short or damaged, so later voices may be missing.");
            }
        } else if (search.voices.isEmpty() && search.at(0) != START) {
            return new Dx7Search(data, fileName).asRecords().orElse(search);
        }
        return search;
    }

    static boolean isPromising(byte[] start) {
        Dx7Search search = new Dx7Search(start, "");
        return IntStream.range(0, start.length)
                        .anyMatch(at -> search.at(at) == START
                                && search.dumpAt(search.afterLength(at + 1)).isPresent())
                || Stream.of(Dump.values()).anyMatch(kind -> search.rightRecords(kind.voiceSize) > 0);
    }

    List<Dx7Voice> voices() {
        return voices;
    }

    /** On the file as a whole. */
    List<String> remarks() {
        List<String> all = new ArrayList<>(remarks);
        if (brokenDumps > 0) {
            all.add("Left out, as incomplete or damaged: " + Words.count(brokenDumps, "DX7 dump")
                    + (brokenDumps == 1 ? " " : ", the first ")
                    + (voicesBeforeBreak == 0 ? "before voice 1." : "after voice " + voicesBeforeBreak + "."));
        }
        if (!others.isEmpty()) {
            all.add("Its other messages are lost: " + Words.some(others) + ".");
        }
        return List.copyOf(all);
    }

    /** A sentence on the messages of a file without voices, if it has any that can be named. */
    Optional<String> contents() {
        if (brokenDumps > 0) {
            return Optional.of("It has the start of a DX7 dump, but the rest is missing or damaged. Try another copy.");
        }
        return others.isEmpty() ? Optional.empty() : Optional.of("It holds " + Words.some(others) + ".");
    }

    /** Beyond the end it is -1. */
    private int at(int offset) {
        return offset < data.length ? data[offset] & 0xFF : -1;
    }

    private Dx7Search throughMessages() {
        int next = 0;
        while (next < data.length) {
            next = at(next) == START ? message(afterLength(next + 1)) : next + 1;
        }
        return this;
    }

    /** In a MIDI file the length of a bank or of a single voice comes first. */
    private int afterLength(int offset) {
        int length = at(offset) << 8 | at(offset + 1);
        return length == 0xA007 || length == 0x8122 ? offset + 2 : offset;
    }

    /** Takes the offset of the maker's number, and returns where the search goes on. */
    private int message(int maker) {
        Optional<Dump> dump = dumpAt(maker);
        if (dump.isPresent()) {
            return take(dump.get(), maker + HEADER);
        }
        // In a file that is no SysEx, an F0 means nothing by itself.
        if (at(0) == START && at(maker) >= 0 && at(maker) < 0x80) {
            others.add(describe(maker));
        }
        return maker;
    }

    private Optional<Dump> dumpAt(int maker) {
        if (at(maker) != YAMAHA || at(maker + 1) >> 4 != 0) {
            return Optional.empty();
        }
        return switch (at(maker + 2) << 16 | at(maker + 3) << 8 | at(maker + 4)) {
            // Some programs wrote the 4,096 as two whole bytes.
            case 0x092000, 0x091000 -> Optional.of(Dump.BANK);
            case 0x00011B -> Optional.of(Dump.SINGLE);
            default -> Optional.empty();
        };
    }

    private String describe(int maker) {
        if (at(maker) != YAMAHA) {
            return SysEx.isG2(Arrays.copyOfRange(data, maker - 1, maker + HEADER))
                    ? "SysEx for a G2"
                    : "SysEx of a maker other than Yamaha";
        }
        int format = at(maker + 2);
        if (at(maker + 1) >> 4 != 0 || format < 0) {
            return at(maker + 1) >> 4 == 1 ? "Yamaha parameter changes" : "Yamaha messages that are no dumps";
        }
        return "Yamaha format " + Integer.toHexString(format).toUpperCase(Locale.ROOT)
                + switch (format) {
                    case 1, 2 -> " (performances)";
                    case 3, 4 -> " (voices of a four-operator synth)";
                    case 5, 6 -> " (the extra settings of later models)";
                    case 0x7E -> " (a bulk dump of a later model)";
                    default -> "";
                };
    }

    private int take(Dump dump, int start) {
        int end = start + dump.voices * dump.voiceSize;
        if (at(end + 1) == END || at(end) == END) {
            add(start, dump.voices, dump.voiceSize, at(end + 1) == END ? checksum(start, end) : Checksum.MISSING);
            return end + 1;
        }
        int last = Math.min(end, data.length);
        int whole = (last - start) / dump.voiceSize;
        boolean endsTheFile = at(end + 1) < 0;
        if (whole == 0
                || IntStream.range(start, last).anyMatch(each -> at(each) == START || at(each) == END)
                || !(endsTheFile || (at(end + 1) == START && checksum(start, end) == Checksum.NO_DOUBT))) {
            voicesBeforeBreak = brokenDumps == 0 ? voices.size() : voicesBeforeBreak;
            brokenDumps++;
            return start;
        }
        add(start, whole, dump.voiceSize, at(end) < 0 ? Checksum.NO_DOUBT : checksum(start, end));
        if (endsTheFile) {
            remarks.add(
                    whole == dump.voices
                            ? "The file is cut short after its last voice."
                            : "The file is cut short, and lacks the last "
                                    + Words.count(dump.voices - (long) whole, "voice") + " of a bank.");
        }
        return end + 1;
    }

    /** It stands at the end. Many have their top bit set. */
    private Checksum checksum(int start, int end) {
        return (IntStream.rangeClosed(start, end).map(this::at).sum() & 0x7F) == 0 ? Checksum.NO_DOUBT : Checksum.WRONG;
    }

    private void add(int start, int count, int size, Checksum checksum) {
        for (int i = 0; i < count; i++) {
            voices.add(new Dx7Voice(
                    data, start + i * size, size, new Dx7Voice.Origin(fileName, voices.size() + 1, checksum)));
        }
    }

    private Optional<Dx7Search> asRecords() {
        for (Dump kind : Dump.values()) {
            int count = data.length / kind.voiceSize;
            if (count > 0 && data.length % kind.voiceSize == 0 && 2 * rightRecords(kind.voiceSize) >= count) {
                add(0, count, kind.voiceSize, Checksum.NO_DOUBT);
                return Optional.of(this);
            }
        }
        return Optional.empty();
    }

    private long rightRecords(int size) {
        return IntStream.range(0, data.length / size)
                .filter(record -> Dx7Voice.looksRight(data, record * size, size))
                .count();
    }
}
