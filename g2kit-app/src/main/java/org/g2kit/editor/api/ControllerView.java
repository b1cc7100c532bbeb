package org.g2kit.editor.api;

import org.g2kit.model.ParamRef;

/** A MIDI controller of the patch. One that is {@code fixed} cannot be freed. */
public record ControllerView(int cc, ParamRef param, String title, boolean fixed) {}
