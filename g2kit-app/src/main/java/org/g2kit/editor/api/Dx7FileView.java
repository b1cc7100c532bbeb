package org.g2kit.editor.api;

/**
 * A DX7 file that has been opened.
 *
 * @param id is higher for one that was opened later
 * @param place its path, or empty if it was dropped
 * @param remarks on what was clamped or lost, or empty
 */
public record Dx7FileView(long id, String name, String place, String remarks) {}
