package org.g2kit.editor.api;

import org.g2kit.model.CableColor;

/** A cable. Those that carry one signal have the same {@code net}. */
public record CableView(JackId from, JackId to, CableColor color, int net) {}
