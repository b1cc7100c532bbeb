package org.g2kit.support;

import java.util.Objects;

/** Which g2kit this is, and what it runs on. */
public final class Versions {
    private Versions() {}

    public static String ours() {
        return Objects.requireNonNullElse(Versions.class.getPackage().getImplementationVersion(), "unpackaged");
    }

    public static String all() {
        return "g2kit " + ours() + ", Java " + Runtime.version() + ", " + System.getProperty("os.name") + " on "
                + System.getProperty("os.arch");
    }
}
