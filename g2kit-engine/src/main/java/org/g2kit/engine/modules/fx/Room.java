package org.g2kit.engine.modules.fx;

/** The lengths, in samples, of the Reverb's delays for one RoomType. */
final class Room {
    private static final double[] SIZES = {0.78, 0.98, 1.19, 1.31};

    /** The input's four all-passes, and the delay after them. */
    private static final int[][] DIFFUSERS = {
        {81, 113, 215, 304, 61}, {103, 142, 271, 381, 77}, {126, 173, 329, 462, 94}, {140, 190, 361, 510, 103}
    };

    private static final int[][] BRANCH_A = {
        {4, 524, 2144, 1794, 449, 3393},
        {4, 659, 2694, 2254, 564, 4263},
        {5, 800, 3271, 2737, 685, 5177},
        {6, 880, 3601, 3014, 753, 5699}
    };

    private static final int[][] BRANCH_B = {
        {3, 575, 2097, 1915, 831, 3119},
        {4, 723, 2634, 2406, 1044, 3919},
        {5, 877, 3199, 2921, 1268, 4758},
        {6, 965, 3521, 3217, 1395, 5238}
    };

    private static final int[][] LEFT_TAPS = {
        {1492, 1468, 1319, 115, 356, 72, 2208},
        {1875, 1844, 1658, 116, 448, 91, 2775},
        {2276, 2240, 2013, 117, 544, 110, 3370},
        {2506, 2466, 2216, 118, 599, 121, 3709}
    };

    private static final int[][] RIGHT_TAPS = {
        {3, 763, 36, 2565, 1620, 1513, 748},
        {4, 958, 46, 3223, 2035, 1901, 940},
        {5, 1164, 55, 3913, 2472, 2308, 1142},
        {5, 1281, 61, 4308, 2721, 2542, 1257}
    };

    final int[] diffusers;
    final int[] branchA;
    final int[] branchB;
    final int[] leftTaps;
    final int[] rightTaps;

    /** The way round the whole tank. */
    final int round;

    /** The decay in seconds at the top of Time. */
    final int longestDecay;

    Room(int type) {
        diffusers = DIFFUSERS[type];
        branchA = BRANCH_A[type];
        branchB = BRANCH_B[type];
        leftTaps = LEFT_TAPS[type];
        rightTaps = RIGHT_TAPS[type];
        round = (int) (22_599 * SIZES[type]);
        longestDecay = 3 * (type + 1);
    }
}
