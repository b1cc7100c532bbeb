package org.g2kit.format.upgrade;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** The functions by which the upgrade steps remap values. */
final class UpgradeCurves {
    private static final int[] LEVEL = numbers("""
            0 2 2 2 3 3 3 4 4 5 5 6 6 7 8 8
            9 9 10 11 11 12 13 14 14 15 16 16 17 18 19 20
            20 21 22 23 24 24 25 26 27 28 29 30 31 32 32 33
            34 35 36 37 38 39 40 41 42 43 45 46 47 48 49 50
            51 52 53 54 56 57 58 59 60 61 63 64 65 66 67 68
            70 71 72 73 75 76 77 78 79 81 82 83 84 86 87 88
            89 91 92 93 94 96 97 98 99 100 102 103 104 105 107 108
            109 110 112 113 114 115 116 118 119 120 121 122 123 125 126 127
            """);

    private static final int[] GLIDE = numbers("""
            0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 1
            2 3 3 4 5 6 6 7 8 9 10 10 11 12 12 13
            14 15 16 16 17 18 19 19 20 21 22 22 23 24 25 25
            26 27 28 28 29 30 30 31 32 33 33 34 35 36 37 37
            38 39 40 40 41 42 43 43 44 45 45 46 47 48 48 49
            50 51 51 52 53 54 54 55 56 57 57 58 59 60 61 61
            62 63 64 65 65 66 67 68 68 69 70 71 71 72 73 73
            74 75 76 76 77 78 79 80 81 81 82 83 84 85 85 87
            """);

    private UpgradeCurves() {}

    private static int[] numbers(String table) {
        return Arrays.stream(table.strip().split("\\s+", -1))
                .mapToInt(Integer::parseInt)
                .toArray();
    }

    static int level(int value) {
        return LEVEL[value];
    }

    static int glide(int value) {
        return GLIDE[value];
    }

    /** For the random waveforms of an LFO, by its range: Sub, Lo, Hi, BPM or Clk. */
    static @Nullable IntUnaryOperator rate(int range) {
        return switch (range) {
            case 0 -> v -> Math.min(127, 2 * v + 1);
            case 1, 2 -> v -> Math.min(127, v + 12);
            case 3 -> v -> v <= 10 ? 2 * v + 12 : v <= 26 ? 4 * v - 8 : v <= 32 ? 2 * v + 44 : Math.min(127, v + 76);
            case 4 -> v -> v <= 47 ? v + 8 : Math.min(127, v + 12);
            default -> null;
        };
    }
}
