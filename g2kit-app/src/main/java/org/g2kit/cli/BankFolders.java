package org.g2kit.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.g2kit.format.Dx7File;
import org.g2kit.format.FileFormat;
import org.g2kit.format.G2Files;

/** Gives each DX7 file a folder that no other has, and that is the same when the import is run again. */
final class BankFolders {
    /** How the notes of an imported patch name each of its voices. */
    private static final Pattern VOICE = Pattern.compile(
            "^(?:Imported by g2kit from DX7|Variation \\d:) voice (\\d{1,6})(?: '(.{1,10})')?(?: of |\\.?$)",
            Pattern.MULTILINE);

    private final OutputFolder out;
    private final Set<String> claimed = new HashSet<>();

    BankFolders(OutputFolder out) {
        this.out = out;
    }

    /** The wanted folder, or else that with a number. Collections are full of banks of one name. */
    Path claim(Path wanted, Dx7File bank) {
        String key = out.key(wanted);
        for (int number = 1; ; number++) {
            String suffix = number == 1 ? "" : " (" + number + ")";
            if (!claimed.contains(key + suffix)) {
                Path folder = wanted.resolveSibling(wanted.getFileName() + suffix);
                if (isFreeFor(bank, folder)) {
                    claimed.add(key + suffix);
                    return folder;
                }
            }
        }
    }

    /** A bank without an extension is itself in the way of its folder. */
    private static boolean isFreeFor(Dx7File bank, Path folder) {
        return !Files.exists(folder) || (Files.isDirectory(folder) && !holdsAnotherBank(bank, folder));
    }

    /** Most of its voices decide, since the user may have renamed one or moved a stray patch there. */
    private static boolean holdsAnotherBank(Dx7File bank, Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> FileFormat.PATCH.matches(file.toString()))
                            .flatMap(file -> VOICE.matcher(notes(file)).results())
                            .mapToInt(voice -> has(bank, voice) ? -1 : 1)
                            .sum()
                    > 0;
        } catch (IOException | UncheckedIOException closed) {
            // Writing into it will say what is wrong.
            return false;
        }
    }

    private static boolean has(Dx7File bank, MatchResult voice) {
        int index = Integer.parseInt(voice.group(1)) - 1;
        return index >= 0
                && index < bank.voices().size()
                && bank.voices().get(index).name().equals(Objects.requireNonNullElse(voice.group(2), ""));
    }

    private static String notes(Path file) {
        try {
            return G2Files.read(file).document().patches().get(0).notes();
        } catch (IOException noPatch) {
            return "";
        }
    }
}
