package org.g2kit.protocol;

import org.g2kit.model.PerformanceSettings;

/** What item 3F sets or reports, in the order of their numbers on the wire. */
public enum ClockField {
    RUNNING,
    TEMPO,
    /** Not part of the clock, but sent the same way: whether the knobs show the global pages. */
    GLOBAL_PAGES;

    public PerformanceSettings applyTo(PerformanceSettings settings, int value) {
        return switch (this) {
            case RUNNING -> settings.withClock(settings.tempo(), value != 0);
            case TEMPO -> settings.withClock(value, settings.clockRunning());
            case GLOBAL_PAGES -> settings.withGlobalPages(value != 0);
        };
    }

    public int of(PerformanceSettings settings) {
        return switch (this) {
            case RUNNING -> settings.clockRunning() ? 1 : 0;
            case TEMPO -> settings.tempo();
            case GLOBAL_PAGES -> settings.globalPages() ? 1 : 0;
        };
    }
}
