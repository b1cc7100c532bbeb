package org.g2kit.editor.view;

import java.util.stream.IntStream;
import org.g2kit.engine.graph.ImpulseResponse;
import org.jtransforms.fft.DoubleFFT_1D;
import org.visnow.jlargearrays.ConcurrencyUtils;

/** A filter's gain from 20 Hz to 20 kHz, on a logarithmic axis. */
final class Spectrum {
    /** The samples of a response. A resonance that rings for longer comes out lower and wider than it is. */
    static final int LENGTH = 1 << 14;

    private static final double LOWEST = 20;
    private static final double HIGHEST = 20_000;
    private static final Axis OCTAVES = new Axis(Math.log(LOWEST), Math.log(HIGHEST));

    private static final double HERTZ_A_BIN = (double) ImpulseResponse.RATE / LENGTH;
    private static final int FIRST_BIN = (int) (LOWEST / HERTZ_A_BIN);
    private static final int[] PLACES = IntStream.rangeClosed(0, (int) (HIGHEST / HERTZ_A_BIN))
            .map(bin -> OCTAVES.place(Math.log(bin * HERTZ_A_BIN)))
            .toArray();

    /** It fades out the second half of a response, which would put ripples on the curve if it were cut off. */
    private static final double[] FADE = IntStream.range(0, LENGTH / 2)
            .mapToDouble(i -> (1 + Math.cos(2 * Math.PI * i / LENGTH)) / 2)
            .toArray();

    static {
        // The library would share out a transform of this size among threads of its own, which keep Java from ending.
        ConcurrencyUtils.setNumberOfThreads(1);
    }

    private static final DoubleFFT_1D FFT = new DoubleFFT_1D(LENGTH);

    private Spectrum() {}

    /** Overwrites the response. */
    static Trace of(double[] response, Axis decibels) {
        for (int i = 0; i < FADE.length; i++) {
            response[LENGTH / 2 + i] *= FADE[i];
        }
        FFT.realForward(response);
        Trace trace = new Trace();
        for (int bin = FIRST_BIN; bin < PLACES.length; bin++) {
            double real = response[2 * bin];
            double imaginary = response[2 * bin + 1];
            trace.add(PLACES[bin], decibels.place(10 * Math.log10(real * real + imaginary * imaginary)));
        }
        return trace;
    }
}
