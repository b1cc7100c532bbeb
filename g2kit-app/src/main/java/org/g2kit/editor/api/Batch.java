package org.g2kit.editor.api;

import java.util.List;
import java.util.Map;

/**
 * What a tab is sent at a time. It takes in the parts first, so that it shows the outcome when it gets the reply.
 *
 * @param parts those that have changed, by their {@link Part#key}; one that has gone is null
 */
public record Batch(Map<String, Object> parts, List<Message> messages) {}
