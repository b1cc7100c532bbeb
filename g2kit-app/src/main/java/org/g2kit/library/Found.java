package org.g2kit.library;

/**
 * A patch or performance in the library, or something that should have been one.
 *
 * @param place its {@link PatchPath}, which every command takes
 * @param meaning equal for two that are copies of each other
 * @param error why it cannot be read, or empty
 */
public record Found(long id, String place, String name, String kind, String category, String meaning, String error) {}
