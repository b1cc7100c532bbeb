package org.g2kit.editor.api;

/**
 * What changes many times a second in the computer's sound.
 *
 * @param peak in decibels from full scale
 * @param limited the decibels that the limiter takes away
 * @param load in percent of one core
 * @param recorded in seconds
 */
public record LevelView(int peak, int limited, int load, int dropOuts, int recorded) {}
