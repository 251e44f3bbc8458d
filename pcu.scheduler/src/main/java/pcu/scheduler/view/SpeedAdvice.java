package pcu.scheduler.view;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import pcu.api.CodingScheme;
import pcu.api.health.Finding;
import pcu.scheduler.cell.Broadcast;
import pcu.scheduler.cell.Cell;
import pcu.scheduler.channel.Pdch;
import pcu.scheduler.count.CellCounter;

/** What a cell's timeslots, System Information and settings cost in speed. */
final class SpeedAdvice {
    /** What the usual phone, of class 12, can receive on. */
    private static final int USUAL_SLOTS = 4;

    /** Enough for four slots of MCS-9 and the time that an ack takes. */
    private static final int LEAST_WINDOW = 192;

    private final Cell cell;
    private final List<Finding> findings = new ArrayList<>();

    SpeedAdvice(Cell cell) {
        this.cell = cell;
    }

    List<Finding> findings() {
        timeslots();
        schemes();
        receiver();
        systemInformation();
        settings();
        return findings;
    }

    private void timeslots() {
        int longest = 0;
        for (Pdch pdch : cell.pdchs()) {
            int run = 1;
            while (cell.find(pdch.trx(), pdch.timeslot() + run) != null) {
                run++;
            }
            longest = Math.max(longest, run);
        }
        String saw = cell.pdchs().size() + " PDCH, up to " + longest + " side by side";
        if (longest < USUAL_SLOTS) {
            advise(
                    Finding.Part.PDCH,
                    saw,
                    "Most phones could receive on four timeslots that lie side by side",
                    "In osmo-bsc.cfg, under neighbouring timeslots: phys_chan_config PDCH");
        } else {
            findings.add(Finding.ok(cell.bts, Finding.Part.PDCH, saw));
        }
        long rejects = cell.counters.get(CellCounter.IMMEDIATE_ASSIGNMENT_REJ)
                + cell.counters.get(CellCounter.PKT_ACCESS_REJECT);
        if (rejects > 0) {
            advise(
                    Finding.Part.PDCH,
                    rejects + " accesses have been rejected",
                    "The cell was full at times",
                    "In osmo-bsc.cfg, under further timeslots: phys_chan_config PDCH");
        }
    }

    private void schemes() {
        StringJoiner forbidden = new StringJoiner(", ");
        boolean egprs = false;
        for (CodingScheme scheme : CodingScheme.ALL) {
            if (cell.config().schemes().contains(scheme)) {
                egprs |= scheme.isEgprs();
            } else {
                forbidden.add(scheme.toString());
            }
        }
        if (forbidden.length() > 0) {
            advise(
                    Finding.Part.BTS,
                    "the BSC forbids " + forbidden,
                    egprs
                            ? "The BSC or the BTS's model leaves these schemes out"
                            : "Without EGPRS a timeslot carries 20 kbit/s at most, not 59",
                    egprs
                            ? "Allow them in the BSC, if the BTS has them"
                            : "In osmo-bsc.cfg, under its 'bts': gprs mode egprs");
        }
        cap("cs", false, CodingScheme.CS4);
        cap("mcs", true, CodingScheme.MCS9);
    }

    private void receiver() {
        if (cell.schemes().missesDemanding(true)) {
            advise(
                    Finding.Part.UPLINK,
                    "the BTS decodes no 8-PSK, so uploads are held to MCS-4",
                    "The transceiver does not demodulate it, or the signal is too poor",
                    "In osmo-trx.cfg, under 'trx': egprs enable");
        }
        if (cell.schemes().missesDemanding(false)) {
            advise(
                    Finding.Part.UPLINK,
                    "the BTS decodes no CS-4, so uploads are held to CS-3",
                    "CS-4 has no error correction, and the signal is too poor for that",
                    "Check the receiver's gain, antenna and interference");
        }
    }

    private void cap(String command, boolean egprs, CodingScheme best) {
        int max = Math.min(
                cell.settings.schemes.max(egprs).downlink(),
                cell.settings.schemes.max(egprs).uplink());
        if (max < best.number() && cell.config().schemes().contains(best)) {
            advise(
                    Finding.Part.PLUGINS,
                    "'" + command + " max' stops at " + max + ", although the BTS has " + best,
                    "Phones with a good signal are held back",
                    "In this PCU's file, under 'pcu': " + command + " max " + best.number());
        }
    }

    @SuppressWarnings("ReferenceEquality")
    private void systemInformation() {
        Finding.Part part = Finding.Part.SYSTEM_INFORMATION;
        if (cell.options() == Broadcast.UNTIL_SI13) {
            advise(
                    part,
                    "the BTS has passed on no SI13 that can be read",
                    "The PCU must guess the phones' timers; if none is broadcast, phones do not use GPRS at all",
                    "In osmo-bsc.cfg, under its 'bts', 'gprs mode' must not be none; then restart the BTS");
            return;
        }
        findings.add(Finding.ok(
                cell.bts,
                part,
                "SI13 is there, with T3168 " + cell.options().t3168Millis() + " ms and T3192 "
                        + cell.options().t3192Millis() + " ms"));
        if (cell.schemes().hasEgprs() && !cell.options().extensions().egprs()) {
            advise(
                    part,
                    "SI13 does not announce EGPRS",
                    "Phones stay with GPRS",
                    "In osmo-bsc.cfg, under its 'bts': gprs mode egprs");
        } else if (cell.schemes().hasEgprs() && !cell.options().extensions().egprsChannelRequest()) {
            advise(
                    part,
                    "SI13 does not offer the EGPRS Packet Channel Request",
                    "An EGPRS phone needs two steps for each access",
                    "In osmo-bsc.cfg, under its 'bts': gprs egprs-packet-channel-request");
        }
        if (cell.options().controlAckAsBursts()) {
            advise(
                    part,
                    "SI13 asks phones for control acks in access bursts",
                    "OsmoBTS does not pass those on, so assignments go unacknowledged",
                    "In osmo-bsc.cfg, under its 'bts': no gprs control-ack-type-rach");
        }
        if (!cell.options().extensions().extendedUplinkTbf()) {
            advise(
                    part,
                    "extended uplink TBF is off",
                    "A phone needs a new access after each pause, which delays pings and TCP",
                    "In osmo-bsc.cfg, under its 'bts', add the lines that this prints: pcu shell 'show bts si13 extended-uplink'");
        }
    }

    private void settings() {
        if (cell.shared.plugins.allocator.activeName().equals("a")) {
            advise(
                    Finding.Part.PLUGINS,
                    "allocator 'a' is active",
                    "It gives each phone one timeslot",
                    "In this PCU's file, under 'pcu': alloc-algorithm dynamic");
        }
        if (cell.settings.radio.forcesTwoPhaseAccess()) {
            advise(
                    Finding.Part.UPLINK,
                    "two-phase access is forced",
                    "Each access takes a further round trip",
                    "In this PCU's file, under 'pcu': no two-phase-access");
        }
        int window = cell.settings.radio.windowSize(USUAL_SLOTS);
        if (cell.schemes().hasEgprs() && window < LEAST_WINDOW) {
            advise(
                    Finding.Part.PLUGINS,
                    "the EGPRS window on four timeslots is " + window,
                    "A download stalls while it waits for acks",
                    "In this PCU's file, delete the line 'window-size'");
        }
    }

    private void advise(Finding.Part part, String saw, String cause, String fix) {
        findings.add(new Finding(cell.bts, part, Finding.Severity.ADVICE, saw, cause, fix));
    }
}
