package pcu.scheduler.channel;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pcu.api.Direction;
import pcu.api.Page;
import pcu.api.Tfi;
import pcu.api.Usf;
import pcu.api.bts.PdchConfig;
import pcu.rlcmac.RadioBlocks;
import pcu.rlcmac.downlink.ControlMessages;

/** One packet data channel. */
public final class Pdch {
    public static final int MAX_NOTICES = 32;
    public static final int MAX_PAGES = 256;

    private final PdchConfig config;
    private final Ledger ledger = new Ledger();
    private final Identifiers downlinkTfis;
    private final Identifiers uplinkTfis;
    private final Identifiers usfs;
    private final List<Occupant> occupants = new ArrayList<>();
    private final ArrayDeque<byte[]> notices = new ArrayDeque<>();
    private final List<Page> pages = new ArrayList<>();
    private final TimingIndexes timingIndexes;
    private final RecentUse recent = new RecentUse();
    private int singleBlocks;
    private int gprsHoldings;
    private boolean enabled = true;

    /** Phones may still hold identifiers of the PDCH that was on this timeslot before. */
    public Pdch(PdchConfig config, @Nullable Pdch before) {
        this.config = config;
        downlinkTfis = before == null ? new Identifiers(Tfi.COUNT) : before.downlinkTfis;
        uplinkTfis = before == null ? new Identifiers(Tfi.COUNT) : before.uplinkTfis;
        usfs = before == null ? new Identifiers(Usf.NOBODY.value()) : before.usfs;
        timingIndexes = before == null ? new TimingIndexes() : before.timingIndexes;
    }

    public PdchConfig config() {
        return config;
    }

    public int trx() {
        return config.trx();
    }

    public int timeslot() {
        return config.timeslot();
    }

    public Ledger ledger() {
        return ledger;
    }

    public Identifiers tfis(Direction direction) {
        return direction == Direction.DOWNLINK ? downlinkTfis : uplinkTfis;
    }

    public Identifiers usfs() {
        return usfs;
    }

    public TimingIndexes timingIndexes() {
        return timingIndexes;
    }

    public RecentUse recent() {
        return recent;
    }

    /** The live list. */
    public List<Occupant> occupants() {
        return occupants;
    }

    /** Whether a TBF holds a TFI here, be it only until a timer ends. */
    public boolean hasTbf() {
        return downlinkTfis.takenCount() + uplinkTfis.takenCount() > 0;
    }

    /** Single blocks that are granted and have not passed. */
    public int singleBlocks() {
        return singleBlocks;
    }

    public void countSingleBlocks(int change) {
        singleBlocks += change;
    }

    /** Whether a phone in GPRS mode may be listening. */
    public boolean hasGprsPhone() {
        return gprsHoldings > 0;
    }

    public void countGprsHoldings(int change) {
        gprsHoldings += change;
    }

    /** Queues a control block that needs no answer. Returns false if too many wait. */
    public boolean post(byte[] controlBlock) {
        return notices.size() < MAX_NOTICES && notices.add(controlBlock);
    }

    /** Queues a page, behind all other notices. Returns false if too many wait. */
    public boolean post(Page page) {
        return pages.contains(page) || (pages.size() < MAX_PAGES && pages.add(page));
    }

    public boolean hasNotice() {
        return !notices.isEmpty() || !pages.isEmpty();
    }

    public void takeNotice(byte[] block) {
        if (notices.isEmpty()) {
            pages.subList(0, ControlMessages.pagingRequest(block, pages)).clear();
        } else {
            System.arraycopy(notices.removeFirst(), 0, block, 0, RadioBlocks.CONTROL_OCTETS);
        }
    }

    /** False once the timeslot has stopped being this PDCH. */
    public boolean isEnabled() {
        return enabled;
    }

    public void disable() {
        enabled = false;
    }

    @Override
    public String toString() {
        return "trx=" + trx() + " ts=" + timeslot();
    }
}
