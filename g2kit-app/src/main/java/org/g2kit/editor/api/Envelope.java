package org.g2kit.editor.api;

import java.util.List;

/**
 * What a tab sends.
 *
 * @param id comes back in the reply
 * @param agreed the tickets of the questions about this intent to which the user has said yes
 */
public record Envelope(long id, Intent intent, List<Long> agreed) {}
