package pcu.rig.targets;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import pcu.api.SlotSet;
import pcu.api.Tlli;
import pcu.api.gb.GbConfig;
import pcu.assembly.Assembly;
import pcu.io.VirtualLoop;
import pcu.rig.Logs;
import pcu.rig.Rig;
import pcu.sim.bts.BtsSpec;
import pcu.sim.phone.PhoneSpec;
import pcu.sim.sgsn.DownlinkProfile;
import pcu.sim.testbed.Handset;
import pcu.sim.testbed.TestCell;
import pcu.sim.testbed.Testbed;
import pcu.testing.Metrics;

/** Cells of 64 PDCHs, full of downloads, around a metered PCU. */
final class LoadedSite implements AutoCloseable {
    private static final int PDCHS = 64;
    private static final int BLOCKS_PER_SECOND = 50;
    private static final Duration ARRIVAL_GAP = Duration.ofMillis(100);
    private static final Duration SETTLING = Duration.ofSeconds(5);

    final Testbed bed;
    private final MeteredLoop meter;
    private final Assembly pcu;

    LoadedSite(Function<VirtualLoop, MeteredLoop> metering, int cells) {
        VirtualLoop loop = new VirtualLoop();
        new Logs(loop);
        meter = metering.apply(loop);
        pcu = new Assembly(meter, () -> 0);
        pcu.table.configure(List.of("ms-idle-time 7200"));
        pcu.table.load(Path.of("no-such-folder", "osmo-pcu.cfg"), false, false);
        bed = Testbed.onVirtualTime(loop, new BtsSpec(Rig.SOCKET));
        for (int i = 0; i < cells; i++) {
            bed.addCell(cell -> cell.trxs(8, SlotSet.range(0, 7)));
        }
        bed.start();
        bed.awaitService();
    }

    /** Lets phones arrive in every cell, each of which starts this traffic. */
    void load(int phonesPerCell, Consumer<Handset> traffic) {
        int number = 0;
        for (int i = 0; i < phonesPerCell; i++) {
            for (TestCell cell : bed.cells()) {
                traffic.accept(cell.addPhone(PhoneSpec.numbered(++number).twoPhaseAccess(true)));
            }
            bed.runFor(ARRIVAL_GAP);
        }
        bed.runFor(SETTLING);
    }

    /** Makes the PCU know phones that are not there, by a frame for each that expires at once. */
    void introduce(int phones) {
        GbConfig gb = bed.cells().get(0).gb();
        DownlinkProfile fleeting = DownlinkProfile.DEFAULT.withLifetimeCentis(1);
        for (int i = 0; i < phones; i++) {
            byte[] pdu = fleeting.encode(new Tlli(0xe0000000 + i), null, null, new byte[0], new byte[] {3, 0, 0, 0});
            bed.sgsn().sendBssgp(gb.nsei(), gb.bvci(), pdu);
            bed.runFor(Duration.ofMillis(5));
        }
        bed.runFor(Duration.ofMinutes(1));
    }

    long knownPhones() {
        return Metrics.of(pcu.scheduler).get("bts/ms.present");
    }

    /** What the meter counts for each downlink block during this time. */
    double perBlock(int seconds) {
        long before = meter.total();
        bed.runFor(Duration.ofSeconds(seconds));
        return (double) (meter.total() - before) / blocksIn(seconds);
    }

    int blocksIn(int seconds) {
        return seconds * BLOCKS_PER_SECOND * PDCHS * bed.cells().size();
    }

    long downlinkFrames() {
        return bed.phones().stream()
                .mapToLong(phone -> phone.subscriber().sentFrames())
                .sum();
    }

    long deliveredOctets() {
        return bed.phones().stream()
                .mapToLong(phone -> phone.downlink().deliveredOctets())
                .sum();
    }

    @Override
    public void close() {
        bed.close();
        pcu.stop();
    }
}
