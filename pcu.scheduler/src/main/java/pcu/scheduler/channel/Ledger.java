package pcu.scheduler.channel;

import org.jspecify.annotations.Nullable;

/** The one owner of each uplink block of a PDCH. */
public final class Ledger {
    /** How far ahead a block can be reserved. */
    public static final int HORIZON_BLOCKS = 200;

    private static final int SIZE = 256;

    private final long[] blocks = new long[SIZE];
    private final @Nullable BlockOwner[] owners = new BlockOwner[SIZE];
    private final @Nullable Occupant[] phones = new Occupant[SIZE];
    private final Purpose[] purposes = new Purpose[SIZE];
    private final long[] tags = new long[SIZE];

    /** No reservation is older than this block. */
    private long oldest;

    private int reservations;
    private long judged;

    private static int index(long block) {
        return (int) block & (SIZE - 1);
    }

    public boolean isFree(long block) {
        return owners[index(block)] == null;
    }

    public boolean isEmpty() {
        return reservations == 0;
    }

    public void reserve(long block, @Nullable Occupant phone, BlockOwner owner, Purpose purpose, long tag) {
        if (!isFree(block)) {
            throw new IllegalStateException("uplink block " + block + " has an owner");
        }
        int index = index(block);
        blocks[index] = block;
        owners[index] = owner;
        phones[index] = phone;
        purposes[index] = purpose;
        tags[index] = tag;
        oldest = reservations++ == 0 ? block : Math.min(oldest, block);
    }

    public @Nullable BlockOwner owner(long block) {
        return blocks[index(block)] == block ? owners[index(block)] : null;
    }

    /** The phone that is to send in the block, if it is known. */
    public @Nullable Occupant phone(long block) {
        return owner(block) == null ? null : phones[index(block)];
    }

    /** Whether the block is reserved for this purpose. */
    public boolean isFor(long block, Purpose purpose) {
        return owner(block) != null && purposes[index(block)] == purpose;
    }

    /** Ends a reservation that got its answer, and returns its tag. */
    public long settle(long block) {
        owners[index(block)] = null;
        phones[index(block)] = null;
        reservations--;
        return tags[index(block)];
    }

    /** Tells the owners of this block and all before it that they got no answer. */
    public void expireThrough(long last) {
        judged = Math.max(judged, last);
        while (reservations > 0 && oldest <= last) {
            if (last - oldest > SIZE) {
                oldest = findOldest();
            }
            long block = oldest;
            if (block > last) {
                return;
            }
            oldest++;
            BlockOwner owner = owner(block);
            if (owner != null) {
                owner.missed(purposes[index(block)], settle(block));
            }
        }
    }

    /** Ends every reservation of a PDCH that is gone, so that no owner waits for ever. */
    public void cancelAll() {
        for (int i = 0; i < SIZE; i++) {
            BlockOwner owner = owners[i];
            if (owner != null) {
                owner.cancelled(purposes[i], settle(blocks[i]));
            }
        }
    }

    /** Whether a later block has been judged already. */
    public boolean isPast(long block) {
        return block < judged;
    }

    private long findOldest() {
        long found = Long.MAX_VALUE;
        for (int i = 0; i < SIZE; i++) {
            found = owners[i] == null ? found : Math.min(found, blocks[i]);
        }
        return found;
    }
}
