package syslens.control.plots;

import syslens.math.ball.Scalar;

/** A complex number in doubles. */
record PlanePoint(double re, double im) {
    static final PlanePoint ZERO = new PlanePoint(0, 0);
    static final PlanePoint ONE = new PlanePoint(1, 0);

    static PlanePoint of(Scalar value) {
        return new PlanePoint(value.re().doubleValue(), value.im().doubleValue());
    }

    static PlanePoint polar(double size, double angle) {
        return new PlanePoint(size * Math.cos(angle), size * Math.sin(angle));
    }

    PlanePoint add(PlanePoint other) {
        return new PlanePoint(re + other.re, im + other.im);
    }

    PlanePoint subtract(PlanePoint other) {
        return new PlanePoint(re - other.re, im - other.im);
    }

    PlanePoint multiply(PlanePoint other) {
        return new PlanePoint(re * other.re - im * other.im, re * other.im + im * other.re);
    }

    PlanePoint multiply(double factor) {
        return new PlanePoint(re * factor, im * factor);
    }

    PlanePoint reciprocal() {
        double square = re * re + im * im;
        return new PlanePoint(re / square, -im / square);
    }

    double size() {
        return Math.sqrt(re * re + im * im);
    }

    double distance(PlanePoint other) {
        return subtract(other).size();
    }
}
