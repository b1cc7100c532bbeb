package org.g2kit.library;

/**
 * A patch, performance or DX7 voice in the library, or something that should have been one.
 *
 * @param place its {@link PatchPath}, which every command takes. That of a DX7 voice is for import and open
 * @param meaning equal for two that are copies of each other
 * @param error why it cannot be read, or empty
 */
public record Found(long id, String place, String name, String kind, String category, String meaning, String error) {
    /** The kind of what still has to be imported. */
    public static final String DX7_VOICE = "DX7 voice";

    public boolean isDx7() {
        return kind.equals(DX7_VOICE);
    }
}
