package org.g2kit.catalog;

/**
 * An entry of a module type in the meter stream.
 *
 * @param ledCount the size of the LED group that the entry drives, or 0 for a level meter
 */
public record MeterType(String name, int ledCount) {}
