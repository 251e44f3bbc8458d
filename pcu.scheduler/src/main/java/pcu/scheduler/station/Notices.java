package pcu.scheduler.station;

import java.util.BitSet;
import pcu.api.Octets;
import pcu.api.SlotSet;
import pcu.api.runtime.Timer;
import pcu.rlcmac.RadioBlocks;
import pcu.rlcmac.downlink.ControlMessages;
import pcu.scheduler.cell.Cell;
import pcu.scheduler.channel.Pdch;
import pcu.scheduler.transfer.Transfers;

/** What all phones on a PDCH are told without being named. */
final class Notices {
    /** A phone that has had no PSI13 for 30 s leaves to read SI13 (TS 44.060 5.5.1.2.1), so two in a row may be lost. */
    private static final int PSI13_PERIOD_MILLIS = 9800;

    /** A phone that hears the release first would drop a TBF that a move is about to save. */
    private static final int MOVE_MILLIS = 500;

    private final Cell cell;
    private final Transfers transfers;
    private final Timer psi13;
    private final Timer release;
    private final BitSet shrunkTrxs = new BitSet();

    Notices(Cell cell, Transfers transfers) {
        this.cell = cell;
        this.transfers = transfers;
        psi13 = cell.newTimer(this::sendPsi13);
        release = cell.newTimer(this::sendPdchRelease);
    }

    void start() {
        if (!psi13.isRunning()) {
            psi13.startMillis(PSI13_PERIOD_MILLIS);
        }
    }

    void stop() {
        psi13.stop();
        release.stop();
    }

    private void sendPsi13() {
        start();
        Octets si13 = cell.broadcast.message(13);
        byte[] block = new byte[RadioBlocks.CONTROL_OCTETS];
        if (si13 != null && !transfers.all().isEmpty() && ControlMessages.psi13(block, si13)) {
            transfers.pacchs().forEach(pdch -> cell.post(pdch, block));
        }
    }

    void onPdchLost(Pdch gone) {
        if (gone.hasTbf()) {
            shrunkTrxs.set(gone.trx());
            release.startMillis(MOVE_MILLIS);
        }
    }

    /** The BTS takes no more blocks for a timeslot that has gone, so the others of its TRX tell (TS 44.060 8.2). */
    private void sendPdchRelease() {
        for (Pdch pdch : cell.pdchs()) {
            if (shrunkTrxs.get(pdch.trx()) && pdch.hasTbf()) {
                int left = cell.pdchs().stream()
                        .filter(other -> other.trx() == pdch.trx())
                        .mapToInt(other -> 1 << other.timeslot())
                        .sum();
                byte[] block = new byte[RadioBlocks.CONTROL_OCTETS];
                ControlMessages.pdchRelease(block, SlotSet.ofMask(left));
                cell.post(pdch, block);
            }
        }
        shrunkTrxs.clear();
    }
}
