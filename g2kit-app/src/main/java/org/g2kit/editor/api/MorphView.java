package org.g2kit.editor.api;

import org.g2kit.model.ParamRef;

/** A morph assignment of the selected variation. */
public record MorphView(ParamRef param, String title, int group, int range) {}
