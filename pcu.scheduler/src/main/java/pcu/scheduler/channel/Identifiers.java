package pcu.scheduler.channel;

/** The numbers of one kind that a PDCH can give out, such as its USFs. A phone may hold one several times over. */
public final class Identifiers {
    private final int[] holds;
    private int free;

    Identifiers(int count) {
        holds = new int[count];
        free = (int) ((1L << count) - 1);
    }

    /** Bit n is set if number n is free. */
    public int free() {
        return free;
    }

    public int takenCount() {
        return holds.length - Integer.bitCount(free);
    }

    public void hold(int number, int change) {
        holds[number] += change;
        free = holds[number] == 0 ? free | 1 << number : free & ~(1 << number);
    }
}
