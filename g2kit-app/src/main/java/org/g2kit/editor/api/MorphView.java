package org.g2kit.editor.api;

import org.g2kit.model.ParamRef;

/**
 * A morph assignment of the selected variation.
 *
 * @param text from where to where it moves the param, in the param's units
 * @param lowest the range that takes the param to its minimum
 * @param highest the range that takes it to its maximum
 */
public record MorphView(ParamRef param, String title, int group, int range, String text, int lowest, int highest) {}
