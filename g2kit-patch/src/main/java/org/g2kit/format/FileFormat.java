package org.g2kit.format;

import java.util.List;
import java.util.Optional;
import org.g2kit.model.Kind;

/** What the extension of a file's name promises, in any letter case. Reading goes by content, and writing by this. */
public enum FileFormat {
    PATCH(Kind.PATCH.extension()),
    PERFORMANCE(Kind.PERFORMANCE.extension()),
    SYSEX(".syx"),
    JSON(".json"),
    /** The index of a bank whose places are files beside it. */
    BANK_LIST(BankList.EXTENSION),
    /** A song, which may have dumps in it. */
    MIDI(".mid", ".midi"),
    ZIP(".zip");

    private static final List<FileFormat> ALL = List.of(values());

    @SuppressWarnings("ImmutableEnumChecker")
    private final List<String> extensions;

    FileFormat(String... extensions) {
        this.extensions = List.of(extensions);
    }

    /** Empty if the name has none of these extensions. */
    public static Optional<FileFormat> of(String fileName) {
        for (FileFormat format : ALL) {
            if (format.matches(fileName)) {
                return Optional.of(format);
            }
        }
        return Optional.empty();
    }

    /** The synth's own format for a patch or a performance. */
    public static FileFormat of(Kind kind) {
        return kind == Kind.PATCH ? PATCH : PERFORMANCE;
    }

    /** Empty unless the name is one under which a patch or a performance can be written. */
    public static Optional<FileFormat> ofDocument(String fileName) {
        Optional<FileFormat> format = of(fileName);
        return format.isPresent()
                        && (format.get().holds(Kind.PATCH) || format.get().holds(Kind.PERFORMANCE))
                ? format
                : Optional.empty();
    }

    /** The usual one, with its dot. */
    public String extension() {
        return extensions.get(0);
    }

    /** Whether a name ends in one of its extensions. */
    public boolean matches(String fileName) {
        for (String extension : extensions) {
            if (fileName.regionMatches(
                    true, fileName.length() - extension.length(), extension, 0, extension.length())) {
                return true;
            }
        }
        return false;
    }

    /** Whether a document of a kind can be written in this format. */
    public boolean holds(Kind kind) {
        return this == of(kind) || this == SYSEX || this == JSON;
    }
}
