package org.g2kit.engine.dsp;

import static org.g2kit.engine.dsp.Maths.gainOf;

/** A Chebyshev filter of type I and even order. Edges are shares of the sample rate; the gain is that of the crests. */
public final class Chebyshev {
    private final Biquad[] sections;
    private final double gain;

    private Chebyshev(Biquad[] sections, double rippleDb, double gain) {
        this.sections = sections;
        this.gain = gain * gainOf(-rippleDb);
    }

    public static Chebyshev lowPass(int order, double rippleDb, double edge, double gain) {
        double w = Math.tan(Math.PI * edge);
        Biquad[] sections = new Biquad[order / 2];
        for (int k = 0; k < sections.length; k++) {
            Pole pole = Pole.of(order, rippleDb, k);
            double square = pole.square() * w * w;
            sections[k] = new Biquad().set(0, 0, square, -2 * pole.real() * w, square);
        }
        return new Chebyshev(sections, rippleDb, gain);
    }

    /** Its own order is twice that of the prototype. */
    public static Chebyshev bandPass(int order, double rippleDb, double lowEdge, double highEdge, double gain) {
        double low = Math.tan(Math.PI * lowEdge);
        double high = Math.tan(Math.PI * highEdge);
        Biquad[] sections = new Biquad[order];
        for (int k = 0; k < order / 2; k++) {
            // A pole p of the prototype becomes the two roots of s² - p·width·s + centre².
            Pole pole = Pole.of(order, rippleDb, k);
            double real = pole.real() * (high - low) / 2;
            double imaginary = pole.imaginary() * (high - low) / 2;
            Pole root = new Pole(real * real - imaginary * imaginary - low * high, 2 * real * imaginary).root();
            for (int side = 0; side < 2; side++) {
                int sign = 1 - 2 * side;
                Pole moved = new Pole(real + sign * root.real(), imaginary + sign * root.imaginary());
                sections[2 * k + side] = new Biquad()
                        .set(0, Math.sqrt(pole.square()) * (high - low), 0, -2 * moved.real(), moved.square());
            }
        }
        return new Chebyshev(sections, rippleDb, gain);
    }

    public double next(double x) {
        double y = gain * x;
        for (Biquad section : sections) {
            y = section.next(y);
        }
        return y;
    }

    private record Pole(double real, double imaginary) {
        static Pole of(int order, double rippleDb, int number) {
            double inverse = 1 / Math.sqrt(Math.pow(10, rippleDb / 10) - 1);
            double spread = Math.log(inverse + Math.hypot(inverse, 1)) / order;
            double angle = Math.PI * (2 * number + 1) / (2 * order);
            return new Pole(-Math.sinh(spread) * Math.sin(angle), Math.cosh(spread) * Math.cos(angle));
        }

        double square() {
            return real * real + imaginary * imaginary;
        }

        Pole root() {
            double size = Math.sqrt(Math.hypot(real, imaginary));
            double angle = Math.atan2(imaginary, real) / 2;
            return new Pole(size * Math.cos(angle), size * Math.sin(angle));
        }
    }
}
