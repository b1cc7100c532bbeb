package org.g2kit.fuzz;

import java.io.IOException;
/** What {@code tools/fuzz} has Jazzer call. */
public final class Fuzzer {
    private static final Parsers PARSER = Parsers.valueOf(System.getProperty("parser"));

    private Fuzzer() {}

    public static void fuzzerTestOneInput(byte[] data) throws IOException {
        PARSER.check(data);
    }
}
