package org.g2kit.format;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.g2kit.edit.Words;

/**
 * The voices in a file for the Yamaha DX7: banks and single voices as SysEx, also within MIDI files and those of
 * librarians, or bare voices without a header. Reading goes by content, and mends what real files get wrong. It is immutable.
 */
public final class Dx7File {
    private final List<Dx7Voice> voices;
    private final List<String> onTheFile;

    private Dx7File(Dx7Search search) {
        voices = List.copyOf(search.voices());
        onTheFile = search.remarks();
    }

    /**
     * Reads a file of up to {@link Formats#MAX_SIZE} bytes.
     *
     * @throws FormatException if it has no DX7 voice, with a sentence on what it is instead
     */
    public static Dx7File read(Path file) throws IOException {
        return read(Formats.content(file), String.valueOf(file.getFileName()));
    }

    /** The same for the content of a file of this name. The name only goes into the notes of the patches, and may be empty. */
    public static Dx7File read(byte[] data, String fileName) throws FormatException {
        Formats.checkSize(data);
        return find(data, fileName).orElseThrow(() -> new FormatException(ForeignFiles.insteadOfDx7(data)));
    }

    /** As {@link #read(byte[], String)}, but empty where that throws. */
    public static Optional<Dx7File> find(byte[] data, String fileName) {
        if (data.length > Formats.MAX_SIZE || Header.isOne(data)) {
            return Optional.empty();
        }
        Dx7Search search = Dx7Search.of(data, fileName);
        return search.voices().isEmpty() ? Optional.empty() : Optional.of(new Dx7File(search));
    }

    /** Whether the first {@link Formats#START} bytes of a file make it worth reading whole. */
    public static boolean mayBeOne(byte[] start) {
        return !Header.isOne(start) && Dx7Search.isPromising(start);
    }

    /** In the order of the file. There is at least one. */
    public List<Dx7Voice> voices() {
        return voices;
    }

    /** Sentences on what was clamped or lost of the file and its voices, and on what may surprise. Each kind has one. */
    public List<String> remarks() {
        return Stream.concat(onTheFile.stream(), Dx7Remarks.on(voices).stream()).toList();
    }

    /** What a reader of G2 files says of it. */
    String notForG2() {
        return "This is a Yamaha DX7 file with " + Words.count(voices.size(), "voice")
                + ", not a G2 file. 'g2 import FILE --out DIR' makes "
                + (voices.size() == 1 ? "a G2 patch of it." : "G2 patches of them.");
    }
}
