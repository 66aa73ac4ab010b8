package syslens.bench;

/** One line of the table. A wrong or missing answer misses its target, however fast it came. */
record Row(
        String work,
        String ours,
        String peer,
        String ratio,
        String target,
        String verdict,
        String accuracy,
        String memory) {
    static final String HEADER = """
            | Work | Syslens | Peer | Ratio | Target | Met | Accuracy | Peak memory |
            |---|---|---|---|---|---|---|---|""";

    /** Two answers further apart than this, relative to the largest entry, are not the same answer. */
    private static final double AGREEMENT = 1e-8;

    /** A job that has a time to keep. */
    static Row within(String work, Measurement ours, double limit) {
        return timed(work, ours.seconds(), limit)
                .requiring(ours.succeeded())
                .withAccuracy(ours.accuracy())
                .withMemory(Units.memory(ours.peakBytes()));
    }

    static Row timed(String work, double seconds, double limit) {
        return figure(work, Units.time(seconds), Units.time(limit), seconds <= limit);
    }

    static Row figure(String work, String figure, String target, boolean met) {
        return new Row(work, figure, "", "", target, verdict(met), "", "");
    }

    /** A job that may take at most {@code factor} times as long as a peer takes for the same answer. */
    static Row against(String work, Measurement ours, String peerName, Measurement peer, double factor) {
        double distance = ours.distanceTo(peer);
        String peerBound = peer.bound() == 0 ? "" : "; " + peerName + " " + Units.error(peer.bound() / peer.largest());
        return race(work, ours.seconds(), peerName, peer.seconds(), factor)
                .requiring(ours.succeeded() && distance <= AGREEMENT)
                .withAccuracy(ours.accuracy() + peerBound + "; apart " + Units.error(distance))
                .withMemory(Units.memory(ours.peakBytes()) + "; peer " + Units.memory(peer.peakBytes()));
    }

    static Row race(String work, double seconds, String peerName, double peerSeconds, double factor) {
        boolean asSpeedUp = factor < 0.1;
        return new Row(
                work,
                Units.time(seconds),
                peerName + " " + Units.time(peerSeconds),
                ratio(seconds / peerSeconds, asSpeedUp),
                ratio(factor, asSpeedUp),
                verdict(seconds <= factor * peerSeconds),
                "",
                "");
    }

    /** A figure that has no target. */
    static Row noted(String work, double seconds) {
        return new Row(work, Units.time(seconds), "", "", "", "", "", "");
    }

    static Row unmeasured(String work, String reason) {
        return new Row(work, "", "", "", "", reason, "", "");
    }

    Row requiring(boolean condition) {
        return condition ? this : new Row(work, ours, peer, ratio, target, verdict(false), accuracy, memory);
    }

    Row withAccuracy(String text) {
        return new Row(work, ours, peer, ratio, target, verdict, text, memory);
    }

    Row withMemory(String text) {
        return new Row(work, ours, peer, ratio, target, verdict, accuracy, text);
    }

    String markdown() {
        return "| " + String.join(" | ", work, ours, peer, ratio, target, verdict, accuracy, memory) + " |";
    }

    private static String ratio(double share, boolean asSpeedUp) {
        return asSpeedUp ? Units.number(1 / share) + "× faster" : Units.number(share) + "× its time";
    }

    private static String verdict(boolean met) {
        return met ? "yes" : "**no**";
    }
}
