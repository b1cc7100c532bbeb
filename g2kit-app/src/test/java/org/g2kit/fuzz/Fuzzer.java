package org.g2kit.fuzz;

import java.io.IOException;

/** What {@code tools/fuzz} has Jazzer call. */
public final class Fuzzer {
    private static final Parsers PARSER = Parsers.valueOf(System.getProperty("parser"));

    private Fuzzer() {}

    /** Loading classes must not count against the time limit of the first input. */
    public static void fuzzerInitialize() throws IOException {
        for (byte[] seed : PARSER.seeds()) {
            PARSER.check(seed);
        }
    }

    public static void fuzzerTestOneInput(byte[] data) throws IOException {
        PARSER.check(data);
    }
}
