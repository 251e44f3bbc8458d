package pcu.scheduler.channel;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import pcu.api.Usf;
import pcu.api.trace.RadioTracer.Category;
import pcu.rlcmac.EgprsPoll;
import pcu.rlcmac.MacHeader;
import pcu.rlcmac.RadioBlocks;
import pcu.rlcmac.Rrbp;

/** The downlink block that is being built. Reused for every block. */
public final class Transmission {
    private final byte[] data = new byte[RadioBlocks.MAX_OCTETS];
    private @Nullable Pdch pdch;
    private long block;
    private int length;
    private Category category = Category.DL_DUMMY;
    private @Nullable Occupant phone;
    private Usf usf = Usf.NOBODY;
    private boolean gmskOnly;
    private boolean blockedByGmsk;

    public void start(Pdch on, long number) {
        pdch = on;
        block = number;
        length = 0;
        usf = Usf.NOBODY;
        gmskOnly = false;
        blockedByGmsk = false;
    }

    /** The phone whose procedure is at work: reservations are for it, and an exception is blamed on it. */
    public @Nullable Occupant phone() {
        return phone;
    }

    public void turnTo(@Nullable Occupant occupant) {
        phone = occupant;
    }

    public Pdch pdch() {
        return Objects.requireNonNull(pdch);
    }

    /** The number of this block on the cell's {@link BlockClock}. */
    public long block() {
        return block;
    }

    public byte[] data() {
        return data;
    }

    public int length() {
        return length;
    }

    public Category category() {
        return category;
    }

    /** Whether the USF is for a phone that cannot demodulate 8-PSK. */
    public boolean isGmskOnly() {
        return gmskOnly;
    }

    /** Notes that a retransmission waits for a block in 8-PSK. */
    public void blockedByGmsk() {
        blockedByGmsk = true;
    }

    public boolean wasBlockedByGmsk() {
        return blockedByGmsk;
    }

    /** Declares what has been written into {@link #data}. */
    public void holds(Category kind, int octets) {
        category = kind;
        length = octets;
    }

    public void holdsControl() {
        holds(Category.DL_CTRL, RadioBlocks.CONTROL_OCTETS);
    }

    /** Gives the next uplink block to a TBF. */
    public void grant(Usf flag, BlockOwner owner, Purpose purpose, long tag, boolean egprs) {
        pdch().ledger().reserve(block + 1, phone, owner, purpose, tag);
        usf = flag;
        gmskOnly = !egprs;
    }

    public Usf usf() {
        return usf;
    }

    public boolean canPoll() {
        return freeRrbp() != null;
    }

    /** Makes the written block poll, which {@link #canPoll} must allow, and returns the block of the answer. */
    public long poll(BlockOwner owner, Purpose purpose, long tag, EgprsPoll egprsKind) {
        Rrbp rrbp = Objects.requireNonNull(freeRrbp(), "no uplink block is free for a poll");
        if (category == Category.DL_DATA_EGPRS) {
            MacHeader.pollEgprs(data, rrbp, egprsKind);
        } else {
            MacHeader.poll(data, rrbp);
        }
        pdch().ledger().reserve(block + rrbp.blocks(), phone, owner, purpose, tag);
        return block + rrbp.blocks();
    }

    private @Nullable Rrbp freeRrbp() {
        for (int i = 0; i < Rrbp.ALL.size(); i++) {
            if (pdch().ledger().isFree(block + Rrbp.ALL.get(i).blocks())) {
                return Rrbp.ALL.get(i);
            }
        }
        return null;
    }
}
