package syslens.parametric.step;

/** When a step response first reaches its final value, and when and where it is furthest beyond it. */
record Crest(double riseTime, double peakTime, double peak) {
    /** How far apart the times of two responses are, as the logarithm of the larger ratio. */
    double distance(Crest other) {
        return Math.max(Math.abs(Math.log(riseTime / other.riseTime)), Math.abs(Math.log(peakTime / other.peakTime)));
    }
}
