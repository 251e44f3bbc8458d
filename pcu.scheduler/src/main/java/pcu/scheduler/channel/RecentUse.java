package pcu.scheduler.channel;

/** When a PDCH last did certain things, as block numbers. */
public final class RecentUse {
    /** What a block was used or wanted for. */
    public enum Kind {
        CS_BLOCK,
        NOTICE,
        EGPRS_DATA,
        DOWNLINK_DATA,
        UPLINK_DATA
    }

    /** For how long after the last contest a direction counts as busy. */
    private static final int BUSY_BLOCKS = 10;

    private final long[] last = new long[Kind.values().length];
    private int blockedByGmsk;
    private int idlePhones;

    public void note(Kind kind, long block) {
        last[kind.ordinal()] = block;
    }

    public long blocksSince(Kind kind, long block) {
        return block - last[kind.ordinal()];
    }

    public boolean isBusy(Kind kind, long block) {
        return blocksSince(kind, block) < BUSY_BLOCKS;
    }

    /** Blocks in a row in which a retransmission had to wait because they had to be GMSK. */
    public int blockedByGmsk() {
        return blockedByGmsk;
    }

    public void setBlockedByGmsk(int blocks) {
        blockedByGmsk = blocks;
    }

    /** How many phones with an idle downlink TBF get their polls here. */
    public int idlePhones() {
        return idlePhones;
    }

    public void setIdlePhones(int phones) {
        idlePhones = phones;
    }
}
