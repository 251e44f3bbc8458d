package pcu.sim.bts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pcu.api.Direction;
import pcu.api.FrameNumber;
import pcu.sim.air.Count;
import pcu.sim.air.Rule;
import pcu.sim.air.Tuning;
import pcu.sim.codec.SentBlock;

/** The uplink blocks of one PDCH, from the air to their report. Of two in one period the BTS hears the first. */
final class PdchUplink {
    /** A power of two that divides the hyperframe and exceeds the longest delay. */
    private static final int PERIODS = 16;

    /** What arrived in one block period. */
    private static final class Reception {
        final SentBlock block = new SentBlock();
        final List<Burst> acks = new ArrayList<>();
        final List<Burst> timing = new ArrayList<>();

        @Nullable
        Radio owner;

        @Nullable
        Tuning tuning;

        boolean heard;
        double qualityDb;
        int quarterBitsLate;

        void clear() {
            owner = null;
            heard = false;
            acks.clear();
            timing.clear();
        }
    }

    private final Pdch pdch;
    private final @Nullable Reception[] receptions = new Reception[PERIODS];

    PdchUplink(Pdch pdch) {
        this.pdch = pdch;
    }

    /** Returns false if another phone is already sending in the present period. */
    boolean claim(Radio sender, Tuning tuning) {
        Reception reception = present();
        if (reception.owner == null || reception.tuning == null) {
            reception.owner = sender;
            reception.tuning = tuning;
            return true;
        }
        pdch.cell.counts().add(Count.UPLINK_COLLISIONS);
        if (!tuning.contendsWith(reception.tuning) && !sender.phone.isOutdone() && !reception.owner.phone.isOutdone()) {
            pdch.violate(Rule.ONE_UPLINK_OWNER, sender.phone + " and " + reception.owner.phone + " both send");
        }
        return false;
    }

    /** The block of the present period, for its owner to fill. */
    SentBlock block() {
        return present().block;
    }

    void hearBlock(double qualityDb, int quarterBitsLate) {
        Reception reception = present();
        reception.heard = true;
        reception.qualityDb = qualityDb;
        reception.quarterBitsLate = quarterBitsLate;
    }

    void hearAck(Burst burst) {
        present().acks.add(burst);
    }

    void hearTiming(Burst burst) {
        present().timing.add(burst);
    }

    void report(FrameNumber start) {
        Reception reception = at(start);
        PcuifWriter writer = pdch.cell.writer;
        report(Pcuif.PDTCH, reception.acks);
        if (!reception.heard) {
            writer.silence(start, pdch);
        } else {
            writer.block(start.value(), pdch, reception.block, reception.qualityDb, reception.quarterBitsLate);
            if (reception.block.isData()) {
                pdch.cell.counts().addDataBlock(Direction.UPLINK, reception.block.scheme());
            } else {
                pdch.cell.counts().add(Count.UPLINK_CONTROL_BLOCKS);
            }
        }
        report(Pcuif.PTCCH, reception.timing);
        reception.clear();
    }

    void clear() {
        Arrays.fill(receptions, null);
    }

    private void report(int sapi, List<Burst> bursts) {
        for (int i = 0; i < bursts.size(); i++) {
            pdch.cell.writer.accessBurst(sapi, bursts.get(i), pdch.arfcn(), pdch.trx, pdch.timeslot);
        }
    }

    private Reception present() {
        return at(pdch.cell.site.frame());
    }

    private Reception at(FrameNumber start) {
        Reception reception = receptions[start.block() % PERIODS];
        if (reception == null) {
            reception = new Reception();
            receptions[start.block() % PERIODS] = reception;
        }
        return reception;
    }
}
