package org.g2kit.format;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.g2kit.edit.Words;
import org.g2kit.format.dx7.Dx7Patch;
import org.g2kit.model.Patch;
import org.g2kit.model.Text;

/** What there is to say of DX7 voices: in a line for their file, and in the notes of their patch. */
final class Dx7Remarks {
    /** The line break of G2-Edit, the only source that shows one. */
    private static final String BREAK = "\r";

    private static final int LONGEST_FILE_NAME = 60;
    private static final int MOST_RUNS = 8;

    private static final List<Kind> KINDS = List.of(
            new Kind(
                    voice -> voice.origin().checksum() == Dx7Voice.Checksum.WRONG,
                    "The checksum is wrong, so values may be damaged in "),
            new Kind(
                    voice -> voice.origin().checksum() == Dx7Voice.Checksum.MISSING,
                    "The checksum or some other byte is missing, so values may be shifted in "),
            new Kind(Dx7Voice::hadTopBit, "Stray top bits were dropped in "),
            new Kind(
                    voice -> voice.clamped() > (voice.hadWildTranspose() ? 1 : 0),
                    "Values out of range were clamped in "),
            new Kind(Dx7Voice::hadWildTranspose, "A transpose out of range was taken as none in "),
            new Kind(Dx7Voice::isProbablyDamaged, "Probably damaged: "),
            new Kind(Dx7Voice::isSilent, "Silent, with all levels at 0: "),
            new Kind(Dx7Voice::drones, "Never silent, and may sound before a key is played: "),
            new Kind(Dx7Patch::shortensSweep, "A stage of the pitch envelope was shortened to 45 s in "),
            new Kind(Dx7Patch::clampsBreakPoint, "A transposed break point was clamped in "));

    private record Kind(Predicate<Dx7Voice> applies, String lead) {}

    private Dx7Remarks() {}

    static List<String> on(List<Dx7Voice> voices) {
        List<String> sentences = new ArrayList<>();
        for (Kind kind : KINDS) {
            List<Dx7Voice> some = voices.stream().filter(kind.applies).toList();
            if (!some.isEmpty()) {
                sentences.add(kind.lead + numbers(some) + ".");
            }
        }
        return List.copyOf(sentences);
    }

    /** As in {@code voices 1, 2 and 17-32}. */
    private static String numbers(List<Dx7Voice> voices) {
        List<String> runs = new ArrayList<>();
        int next = 0;
        while (next < voices.size() && runs.size() < MOST_RUNS) {
            int first = voices.get(next).number();
            int length = 1;
            while (next + length < voices.size() && voices.get(next + length).number() == first + length) {
                length++;
            }
            runs.add(length < 3 ? Integer.toString(first) : first + "-" + (first + length - 1));
            next += length < 3 ? 1 : length;
        }
        if (next < voices.size()) {
            runs.add((voices.size() - next) + " more");
        }
        return (voices.size() == 1 ? "voice " : "voices ") + Words.list(runs);
    }

    /** Where the voices come from, and as many of the remarks as a G2 has room for. */
    static String notes(List<Dx7Voice> voices) {
        String file = fileOf(voices.get(0));
        boolean oneFile = voices.stream().allMatch(voice -> fileOf(voice).equals(file));
        StringBuilder notes = new StringBuilder();
        if (voices.size() == 1) {
            notes.append("Imported by g2kit from DX7 " + title(voices.get(0)) + file + ".");
        } else {
            notes.append("Imported by g2kit from DX7 voices" + (oneFile ? file : "") + ".");
            for (int i = 0; i < voices.size(); i++) {
                notes.append(BREAK + "Variation " + (i + 1) + ": " + title(voices.get(i))
                        + (oneFile ? "" : fileOf(voices.get(i))));
            }
        }
        List<String> lines = new ArrayList<>(on(voices));
        lines.addAll(Dx7Patch.hints(voices));
        for (String line : lines) {
            if (notes.length() + BREAK.length() + line.length() <= Patch.MAX_NOTES) {
                notes.append(BREAK).append(line);
            }
        }
        return notes.toString();
    }

    private static String title(Dx7Voice voice) {
        return "voice " + voice.number() + (voice.name().isEmpty() ? "" : " '" + voice.name() + "'");
    }

    private static String fileOf(Dx7Voice voice) {
        String name = voice.origin().fileName();
        return name.isEmpty() ? "" : " of " + Text.fit(name, LONGEST_FILE_NAME);
    }
}
