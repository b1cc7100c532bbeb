package org.g2kit.librarian;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import org.g2kit.collection.PatchPath;
import org.g2kit.device.Stored;
import org.g2kit.device.SynthSettings;
import org.g2kit.format.FileNames;
import org.g2kit.format.G2Files;
import org.g2kit.model.Bytes;
import org.g2kit.model.Document;
import org.g2kit.model.Kind;
import org.g2kit.support.BadInput;
import org.g2kit.support.Problems;

/** Something that is about to go into the history. */
record Copy(
        Instant time,
        Entry.Fate fate,
        Site site,
        String name,
        String fileName,
        Problems.FileWork<InputStream> content) {
    private static final String SETTINGS_HEADER = "g2kit synth settings, format 1\n";

    private static Copy of(Entry.Fate fate, Site site, String name, String extension, byte[] content) {
        return new Copy(
                Instant.now(),
                fate,
                site,
                name,
                FileNames.safe(name) + extension,
                () -> new ByteArrayInputStream(content));
    }

    static Copy of(Entry.Fate fate, Stored stored, boolean virtual) {
        Kind kind = stored.location().kind();
        return of(
                fate,
                Site.of(stored.location(), virtual),
                stored.name(),
                kind.extension(),
                G2Files.withHeader(kind, stored.body().toArray()));
    }

    static Copy of(Entry.Fate fate, Site site, Document document) {
        return of(fate, site, document.name(), document.kind().extension(), G2Files.toBytes(document));
    }

    static Copy of(SynthSettings settings, boolean virtual) {
        return of(
                Entry.Fate.REPLACED,
                new Site(Site.Type.SETTINGS, "", virtual),
                settings.name(),
                ".settings",
                (SETTINGS_HEADER + settings.data() + "\n").getBytes(US_ASCII));
    }

    /** Reads what {@link #of(SynthSettings, boolean)} writes. */
    static SynthSettings settings(byte[] content, String name) {
        return BadInput.checking(() -> new SynthSettings(
                        "",
                        Bytes.fromHex(new String(content, US_ASCII)
                                .replace(SETTINGS_HEADER, "")
                                .strip()))
                .withName(name));
    }

    static Copy of(Entry.Fate fate, Path file) {
        String name = PatchPath.of(file).fileName();
        return new Copy(
                Instant.now(), fate, Site.of(file), name, FileNames.safe(name), () -> Files.newInputStream(file));
    }

    Copy at(Instant other) {
        return new Copy(other, fate, site, name, fileName, content);
    }
}
