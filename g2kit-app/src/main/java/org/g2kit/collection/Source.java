package org.g2kit.collection;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/**
 * A file that is to be read.
 *
 * @param named whether the user named it; one that was only found in a folder may be nothing of ours
 * @param unused what there is to say instead, if it cannot or shall not be read
 * @param size as it was found, or 0
 * @param modified as it was found, in microseconds, or 0
 */
public record Source(PatchPath path, boolean named, Optional<Item.Unused> unused, long size, long modified) {
    static Source named(PatchPath path) {
        return new Source(path, true, Optional.empty(), 0, 0);
    }

    static Source found(Path file, BasicFileAttributes attributes) {
        return new Source(
                PatchPath.of(file),
                false,
                Optional.empty(),
                attributes.size(),
                attributes.lastModifiedTime().to(TimeUnit.MICROSECONDS));
    }

    static Source unused(Path file, Item.Cause cause, String reason) {
        PatchPath path = PatchPath.of(file);
        return new Source(path, false, Optional.of(new Item.Unused(path, cause, reason)), 0, 0);
    }

    /** Whether a file that was found is still there, with the same size and time. */
    public boolean isUnchanged() {
        try {
            return equals(found(path.file(), Files.readAttributes(path.file(), BasicFileAttributes.class)));
        } catch (IOException gone) {
            return false;
        }
    }
}
