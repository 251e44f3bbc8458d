package pcu.scheduler.history;

/** Times, as a story tells them. */
final class Words {
    private Words() {}

    static String span(long nanos) {
        long tenths = nanos / 100_000_000;
        if (tenths < 100) {
            return tenths / 10 + "." + tenths % 10 + " s";
        }
        return tenths < 6000 ? tenths / 10 + " s" : tenths / 600 + " min";
    }
}
