package org.g2kit.backup;

/** Hears how far a long transfer has come. */
@FunctionalInterface
public interface Progress {
    Progress NONE = (done, total, what) -> {};

    void at(int done, int total, String what);
}
